package org.matchproof.teamorder.approx;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/**
 * A count of elementary steps with a limit, so that a run ends at the same point on every machine.
 */
final class Work {
  private final Budget budget;
  private final double limit;
  private double spent;

  Work(Budget budget, double limit) {
    this.budget = budget;
    this.limit = limit;
  }

  static Work unlimited(Budget budget) {
    return new Work(budget, Double.POSITIVE_INFINITY);
  }

  void spend(double steps) {
    budget.check();
    spent += steps;
    if (spent > limit) {
      throw new Stopped(Stop.WORK_LIMIT, "reached its work limit; --ptas-work raises it");
    }
  }

  /** Solves an assignment problem, and counts it. */
  Optional<int[]> heaviest(Pairings pairings, Pairings.Weight weight) {
    spend((double) pairings.matchCount() * pairings.matchCount() * pairings.playerCount());
    return pairings.heaviest(weight, budget).map(PricedLineUp::lineUp);
  }
}
