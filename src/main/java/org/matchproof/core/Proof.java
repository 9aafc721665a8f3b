package org.matchproof.core;

import java.util.Optional;

/**
 * A bound on the optimum and what it rests on, for callers who check certificates themselves. Proof
 * files are written by {@code Study} and read by {@code Verification}.
 *
 * @param certificate present exactly when the evidence is a certificate
 */
public record Proof(Rational bound, Evidence evidence, Optional<Node> certificate) {
  public Proof {
    if (certificate.isPresent() != (evidence == Evidence.CERTIFICATE)) {
      throw new IllegalArgumentException("evidence \"certificate\" and a certificate go together");
    }
  }

  /** Returns a bound that rests on a search or a solver. */
  public static Proof of(Rational bound, Evidence evidence) {
    return new Proof(bound, evidence, Optional.empty());
  }

  /** Returns the bound that the problem's own checker derives from a certificate. */
  public static <I> Proof certified(
      Problem<I, ?> problem, I instance, Node certificate, Budget budget) {
    return new Proof(
        problem.checkBound(instance, certificate, budget),
        Evidence.CERTIFICATE,
        Optional.of(certificate));
  }
}
