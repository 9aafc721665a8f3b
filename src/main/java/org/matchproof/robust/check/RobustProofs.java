package org.matchproof.robust.check;

import java.util.BitSet;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.proof.Lines;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.RobustInstance;

/** Checks the claims of a proof, by the shape that their lines have. */
public final class RobustProofs {
  private RobustProofs() {}

  /** Throws {@link Refuted} unless the lines show that no solution is better than the bound. */
  public static void checkBound(
      RobustInstance instance, Rational bound, Lines lines, Budget budget) {
    Rational least = instance.units(bound);
    if (lines.isAt("matchings")) {
      require(instance, FewMatchings.least(instance, lines.next(), budget), least);
    } else {
      lines.next("sweep");
      Refuted.unless(
          !instance.isDiscrete() && instance.criterion() != Criterion.MIN_MAX,
          "a sweep bounds only regret and two stages over ranges");
      Labels<?> labels =
          instance.isRegret() ? new RegretLabels(instance) : PurchaseLabels.of(instance, budget);
      require(
          instance, SweepCheck.least(labels, instance.graph(), new BitSet(), lines, budget), least);
    }
  }

  private static void require(RobustInstance instance, Rational shown, Rational least) {
    Refuted.unless(shown.isAtLeast(least), "this proves only " + instance.value(shown));
  }
}
