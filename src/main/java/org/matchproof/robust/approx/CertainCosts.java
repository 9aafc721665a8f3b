package org.matchproof.robust.approx;

import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorkingCosts;

/** Solves an instance as if its costs were certain. */
public final class CertainCosts {
  private CertainCosts() {}

  /**
   * Returns the best solution for these costs. With two stages it buys the edges that are no dearer
   * now.
   */
  public static RobustSolution solve(RobustInstance instance, List<Rational> costs, Budget budget) {
    return decide(
        instance,
        costs,
        new WorkingCosts(instance.graph(), instance.costs().orFirst(costs))
            .cheapest(budget)
            .edges());
  }

  /** Returns the solution that these costs make of a perfect matching. */
  public static RobustSolution decide(
      RobustInstance instance, List<Rational> costs, List<Integer> matching) {
    return new RobustSolution(
        matching.stream()
            .filter(
                edge ->
                    !instance.isTwoStage()
                        || instance.costs().first().get(edge).isAtMost(costs.get(edge)))
            .toList());
  }

  static Guarantee optimal(RobustInstance instance) {
    return Guarantee.additive(instance.sense(), Rational.ZERO);
  }
}
