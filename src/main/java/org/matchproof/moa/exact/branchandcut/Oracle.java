package org.matchproof.moa.exact.branchandcut;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Effort;
import org.matchproof.moa.Trades;
import org.matchproof.search.Incumbent;

/** Answers the side questions about a market by branch and cut. */
public final class Oracle {
  private Oracle() {}

  /**
   * Returns a matching that meets the goal's floors and is worth at least 1 - loss of the best, if
   * any meets them.
   */
  public static Optional<Trades> maximise(Goal goal, Rational loss, Budget budget) {
    UnaryOperator<Rational> next =
        value -> value.add(goal.step()).max(value.divide(Rational.ONE.subtract(loss)));
    return new Keeper(goal, Rational.ZERO, Optional.of(next), true).search(budget);
  }

  /**
   * Returns a best matching of those that meet the goal's floors and are worth at least so much.
   */
  public static Optional<Trades> best(Goal goal, Rational least, Budget budget) {
    return new Keeper(goal, least, Optional.of(goal.step()::add), false).search(budget);
  }

  /** Returns any matching that meets the goal's floors and is worth at least so much. */
  public static Optional<Trades> any(Goal goal, Rational least, Budget budget) {
    return new Keeper(goal, least, Optional.empty(), true).search(budget);
  }

  private static final class Keeper implements Incumbent, MarketRelaxation.Finder {
    private final Goal goal;

    /** What is wanted after a matching of some value, if anything. */
    private final Optional<UnaryOperator<Rational>> next;

    private final boolean settlesForLess;
    private BigInteger cutoff;
    private Optional<Trades> best = Optional.empty();

    Keeper(
        Goal goal, Rational least, Optional<UnaryOperator<Rational>> next, boolean settlesForLess) {
      this.goal = goal;
      this.next = next;
      this.settlesForLess = settlesForLess;
      this.cutoff = objective(least);
    }

    private BigInteger objective(Rational least) {
      return least.divide(goal.step()).ceil().negate();
    }

    Optional<Trades> search(Budget budget) {
      budget.check();
      MarketRelaxation.search(
          goal, this, this, Settings.defaults().withThreads(1), Effort.unlimited(budget));
      return best;
    }

    @Override
    public BigInteger cutoff() {
      return cutoff;
    }

    @Override
    public boolean isSatisfied() {
      return next.isEmpty() && best.isPresent();
    }

    @Override
    public boolean settlesForLess() {
      return settlesForLess;
    }

    @Override
    public void found(Trades trades) {
      Rational value = goal.value(trades);
      if (objective(value).compareTo(cutoff) <= 0) {
        best = Optional.of(trades);
        cutoff = objective(next.orElse(goal.step()::add).apply(value));
      }
    }
  }
}
