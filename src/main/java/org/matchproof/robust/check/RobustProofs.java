package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.BitSet;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.proof.Lines;
import org.matchproof.proof.tree.TreeChecker;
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
    } else if (lines.isAt("tree")) {
      checkTree(instance, least, lines);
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

  private static void checkTree(RobustInstance instance, Rational least, Lines lines) {
    Node opening = lines.next();
    Refuted.unless(
        instance.isDiscrete() || instance.criterion() != Criterion.MIN_MAX,
        "min-max over ranges has a certificate, and no tree");
    if (instance.isTwoStage() && !instance.isDiscrete()) {
      TreeChecker.check(new StageProgram(instance), below(least), lines);
      return;
    }
    MatchingProgram program =
        instance.isTwoStage()
            ? new CompletionProgram(instance, opening)
            : instance.isDiscrete()
                ? new ScenarioProgram(instance, opening)
                : new RivalProgram(instance, opening);
    TreeChecker.check(program, below(least.subtract(program.offset())), lines);
  }

  private static BigInteger below(Rational value) {
    return value.ceil().subtract(BigInteger.ONE);
  }

  private static void require(RobustInstance instance, Rational shown, Rational least) {
    Refuted.unless(shown.isAtLeast(least), "this proves only " + instance.value(shown));
  }
}
