package org.matchproof.fair.check;

import java.util.Optional;
import org.matchproof.core.Evidence;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
import org.matchproof.graph.MatchingDual;

/** The certificates that bound the optimum: their form and their checker. */
public final class Certificates {
  private Certificates() {}

  private enum Kind {
    UNCONSTRAINED,
    CAP,
    ONE
  }

  /** States that no matching under {@link #weights} outweighs these duals. */
  public static Node unconstrained(FairInstance instance, MatchingDual dual) {
    return Node.object()
        .put("kind", Kind.UNCONSTRAINED)
        .putAll(dual.write(instance.network().names()))
        .build();
  }

  /**
   * States that with the {@link #weights} capped at a target, too little is there for every agent
   * to reach it.
   */
  public static Node cap(FairInstance instance, Rational target, MatchingDual dual) {
    return Node.object()
        .put("kind", Kind.CAP)
        .put("target", target)
        .putAll(dual.write(instance.network().names()))
        .build();
  }

  /** States that {@link #ratioIsOne}. */
  public static Node one() {
    return Node.object().put("kind", Kind.ONE).build();
  }

  /**
   * Whether the best ratio to the shares is 1 by definition: the agents are identical, or no share
   * is positive.
   */
  public static boolean ratioIsOne(FairInstance instance) {
    return instance.goal() == Goal.MMS
        && (instance.valuations().areIdentical() || new LeastRatio(instance).agents().isEmpty());
  }

  /** Returns each edge at the most that it can add to one agent's term of the objective. */
  public static Utility weights(FairInstance instance) {
    return instance.goal() == Goal.MMS
        ? new LeastRatio(instance).best()
        : instance.valuations().best();
  }

  /**
   * Returns what a certificate proves. A result that is called optimal also relies on the upper
   * ends of the shares, so the evidence is no stronger than theirs.
   */
  public static ProvenBound proof(FairInstance instance, Node certificate) {
    Rational bound = check(instance, certificate);
    Evidence evidence = evidence(instance, Evidence.CERTIFICATE);
    return evidence == Evidence.CERTIFICATE
        ? ProvenBound.certified(bound, certificate)
        : new ProvenBound(
            bound, evidence, Optional.empty(), Optional.of(Derivation.of(certificate)));
  }

  /** Returns the weakest of some evidence and that of the shares. */
  public static Evidence evidence(FairInstance instance, Evidence own) {
    return instance.shares().stream()
        .map(share -> share.ceiling().evidence())
        .reduce(own, Evidence::weaker);
  }

  public static Rational check(FairInstance instance, Node certificate) {
    Kind kind = certificate.get("kind").choice(Kind.class);
    if (kind == Kind.ONE) {
      Refuted.unless(ratioIsOne(instance), "the best ratio need not be 1 on this instance");
      return Rational.ONE;
    }
    MatchingDual dual = MatchingDual.read(certificate, instance.network().names());
    Utility best = weights(instance);
    if (instance.goal() == Goal.EF1) {
      Refuted.unless(kind == Kind.UNCONSTRAINED, "capped weights do not bound the welfare");
      return dual.checkBound(best.graph(), best.weights());
    }
    LeastRatio ratio = new LeastRatio(instance);
    int agents = ratio.agents().size();
    Refuted.unless(agents > 0, "no agent has a positive share");
    if (kind == Kind.UNCONSTRAINED) {
      return ratio.ceiling(dual.checkBound(best.graph(), best.weights()).divide(agents));
    }
    Rational target = certificate.get("target").nonNegative();
    Refuted.unless(
        dual.checkBound(best.graph(), best.capped(target).weights())
            .isBelow(target.multiply(agents)),
        "the capped weights may be enough for every agent to reach " + target);
    return ratio.ceiling(ratio.below(target));
  }
}
