package org.matchproof.moa.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.moa.Frontier;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.exact.branchandcut.Goal;
import org.matchproof.moa.exact.branchandcut.Oracle;

/**
 * The Pareto frontier of two organizations' profits, by raising the second one's budget past each
 * point found.
 */
public final class Pareto {
  private Pareto() {}

  /** Returns the whole frontier, or as much as the budget allows. Every point returned is on it. */
  public static Frontier of(MoaInstance market, Budget budget) {
    List<Trades> points = new ArrayList<>();
    try {
      Optional<Trades> next =
          Oracle.best(Goal.budgeted(market, 0, Rational.ZERO), Rational.ZERO, budget);
      while (next.isPresent()) {
        List<Rational> profits = market.profits(next.get());
        Trades point =
            Oracle.best(
                    Goal.budgeted(market, 1, profits.get(0)),
                    profits.get(1).add(market.profitStep()),
                    budget)
                .orElse(next.get());
        points.add(point);
        next =
            Oracle.best(
                Goal.budgeted(market, 0, market.profits(point).get(1).add(market.profitStep())),
                Rational.ZERO,
                budget);
      }
      return new Frontier(points, true);
    } catch (Stopped stopped) {
      return new Frontier(points, false);
    }
  }
}
