package org.matchproof.moa.exact;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.moa.Trades;

/** Answers the side questions about a market by branch and cut. */
public final class Oracle {
  private Oracle() {}

  /**
   * Returns a matching that meets the goal's floors and is worth at least 1 - loss of the best, if
   * any meets them.
   */
  public static Optional<Trades> maximise(Goal goal, Rational loss, Budget budget) {
    return search(
        goal,
        Rational.ZERO,
        value -> value.add(goal.step()).max(value.divide(Rational.ONE.subtract(loss))),
        budget);
  }

  /**
   * Returns a best matching of those that meet the goal's floors and are worth at least so much.
   */
  static Optional<Trades> best(Goal goal, Rational least, Budget budget) {
    return search(goal, least, goal.step()::add, budget);
  }

  /** Returns any matching that meets the goal's floors and is worth at least so much. */
  static Optional<Trades> any(Goal goal, Rational least, Budget budget) {
    Rational unreachable =
        goal.market().heaviest(budget).weight().add(goal.market().weightStep()).multiply(2);
    return search(goal, least, value -> unreachable, budget);
  }

  private static Optional<Trades> search(
      Goal goal, Rational least, UnaryOperator<Rational> nextTarget, Budget budget) {
    budget.check();
    Keeper keeper = new Keeper(goal, least, nextTarget);
    new Tree(goal, keeper, budget).run(Long.MAX_VALUE);
    return keeper.best;
  }

  private static final class Keeper implements Incumbent {
    private final Goal goal;
    private final UnaryOperator<Rational> nextTarget;
    private Rational target;
    private Optional<Trades> best = Optional.empty();

    Keeper(Goal goal, Rational target, UnaryOperator<Rational> nextTarget) {
      this.goal = goal;
      this.target = target;
      this.nextTarget = nextTarget;
    }

    @Override
    public Rational target() {
      return target;
    }

    @Override
    public void improve(Trades trades) {
      best = Optional.of(trades);
      target = nextTarget.apply(goal.value(trades));
    }
  }
}
