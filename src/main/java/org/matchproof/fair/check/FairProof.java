package org.matchproof.fair.check;

import java.math.BigInteger;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Valuations;
import org.matchproof.proof.Lines;
import org.matchproof.proof.tree.TreeChecker;

/** The steps of proofs that are this problem's own, as docs/proofs/fair.md defines them. */
public final class FairProof {
  /** The most work that listing a proof's bundles may take. */
  public static final long MOST_STEPS = 1L << 33;

  private FairProof() {}

  /** Checks that no allocation is better than the bound. */
  public static void check(FairInstance instance, Rational bound, Lines lines, Budget budget) {
    Valuations valuations = instance.valuations();
    if (instance.goal() == Goal.EF1) {
      BigInteger better = bound.divide(valuations.step()).floor().add(BigInteger.ONE);
      TreeChecker.check(new WelfareProgram(valuations, budget), better.negate(), lines);
      return;
    }
    boolean onEdges = lines.isAt("edges");
    Node line = onEdges ? lines.next() : lines.next("bundles");
    Rational target = line.get("target").rational();
    LeastRatio ratio = new LeastRatio(instance);
    Refuted.unless(
        target.signum() > 0 && !ratio.agents().isEmpty(), "every allocation reaches the target");
    Rational shown = ratio.ceiling(ratio.below(target));
    Refuted.unless(shown.isAtMost(bound), "missing the target proves only " + shown);
    List<Demand> demands = Demand.of(instance, target);
    if (onEdges) {
      TreeChecker.check(TargetProgram.onEdges(valuations, demands), TargetProgram.MET, lines);
      return;
    }
    Prices prices = Prices.read(line, demands, instance.network().names());
    List<Bundle> bundles = list(prices, budget);
    if (prices.surplus() >= 0) {
      TreeChecker.check(TargetProgram.onBundles(demands, bundles), TargetProgram.MET, lines);
    }
  }

  private static List<Bundle> list(Prices prices, Budget budget) {
    try {
      return prices
          .bundles(Prices.MOST_BUNDLES, new Effort(budget, MOST_STEPS))
          .orElseThrow(() -> new Refuted("the prices leave too many bundles"));
    } catch (Stopped stopped) {
      budget.check();
      throw new Refuted("listing the bundles takes too many steps");
    }
  }
}
