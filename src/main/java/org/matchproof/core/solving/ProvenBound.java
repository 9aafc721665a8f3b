package org.matchproof.core.solving;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;

/**
 * A bound on the optimum and what it rests on.
 *
 * @param certificate present exactly when the evidence is a certificate
 * @param derivation present when a proof file can hold the bound
 */
public record ProvenBound(
    Rational bound,
    Evidence evidence,
    Optional<Node> certificate,
    Optional<Derivation> derivation) {
  /** Returns a bound that rests on a search or a solver. */
  public static ProvenBound of(Rational bound, Evidence evidence) {
    if (evidence == Evidence.CERTIFICATE || evidence == Evidence.PROOF) {
      throw new IllegalArgumentException("that evidence needs its data");
    }
    return new ProvenBound(bound, evidence, Optional.empty(), Optional.empty());
  }

  /** Returns the bound that the problem's own checker derives from a certificate. */
  public static <I> ProvenBound certified(
      Definition<I, ?> problem, I instance, Node certificate, Budget budget) {
    return certified(problem.checkBound(instance, certificate, budget), certificate);
  }

  /** Returns a bound that the caller has derived from a certificate, by the problem's checker. */
  public static ProvenBound certified(Rational bound, Node certificate) {
    return new ProvenBound(
        bound,
        Evidence.CERTIFICATE,
        Optional.of(certificate),
        Optional.of(Derivation.of(certificate)));
  }
}
