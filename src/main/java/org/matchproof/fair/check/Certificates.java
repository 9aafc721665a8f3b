package org.matchproof.fair.check;

import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
import org.matchproof.graph.MatchingDual;

/** The certificates that bound the optimum. */
public final class Certificates {
  private Certificates() {}

  private enum Kind {
    UNCONSTRAINED,
    CAP,
    ONE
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

  /** Returns the bound that a certificate proves, or throws {@link Refuted}. */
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
