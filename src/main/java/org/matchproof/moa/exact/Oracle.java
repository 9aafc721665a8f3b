package org.matchproof.moa.exact;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.moa.Trades;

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
    return new Keeper(goal, Rational.ZERO, next, true).search(budget);
  }

  /**
   * Returns a best matching of those that meet the goal's floors and are worth at least so much.
   */
  static Optional<Trades> best(Goal goal, Rational least, Budget budget) {
    return new Keeper(goal, least, goal.step()::add, false).search(budget);
  }

  /** Returns any matching that meets the goal's floors and is worth at least so much. */
  static Optional<Trades> any(Goal goal, Rational least, Budget budget) {
    Rational unreachable =
        goal.market().heaviest(budget).weight().add(goal.market().weightStep()).multiply(2);
    return new Keeper(goal, least, value -> unreachable, true).search(budget);
  }

  private static final class Keeper implements Incumbent {
    private final Goal goal;
    private final UnaryOperator<Rational> nextTarget;
    private final boolean settlesForLess;
    private Rational target;
    private Optional<Trades> best = Optional.empty();

    Keeper(Goal goal, Rational target, UnaryOperator<Rational> nextTarget, boolean settlesForLess) {
      this.settlesForLess = settlesForLess;
      this.goal = goal;
      this.target = target;
      this.nextTarget = nextTarget;
    }

    Optional<Trades> search(Budget budget) {
      budget.check();
      new Tree(goal, this, Effort.unlimited(budget)).run();
      return best;
    }

    @Override
    public Rational target() {
      return target;
    }

    @Override
    public boolean settlesForLess() {
      return settlesForLess;
    }

    @Override
    public void improve(Trades trades) {
      best = Optional.of(trades);
      target = nextTarget.apply(goal.value(trades));
    }
  }
}
