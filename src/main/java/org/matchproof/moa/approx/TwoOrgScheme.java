package org.matchproof.moa.approx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.StandAlone;
import org.matchproof.moa.Trades;
import org.matchproof.moa.exact.branchandcut.Goal;
import org.matchproof.moa.exact.branchandcut.Oracle;

/**
 * The paper's Algorithm 2: tries a geometric series of budgets for the second organization, and for
 * each gives the first nearly as much as possible. That budgeted matching is an integer program, so
 * the scheme is not polynomial.
 */
public final class TwoOrgScheme implements Algorithm<MoaInstance, Trades> {
  private static final Rational DEFAULT_EPSILON = Rational.of(1, 10);

  /** Returns the option {@code epsilon}, or fails if it is out of range. */
  public static Rational epsilon(Settings settings) {
    Optional<Node> option = settings.options().find("epsilon");
    Rational epsilon = option.map(Node::rational).orElse(DEFAULT_EPSILON);
    if (epsilon.signum() <= 0 || epsilon.isAtLeast(Rational.ONE)) {
      throw option.orElseThrow().error("must be above 0 and below 1");
    }
    return epsilon;
  }

  @Override
  public String name() {
    return "two-org-scheme";
  }

  @Override
  public String summary() {
    return "two organizations: budgeted matchings over a geometric series of budgets";
  }

  @Override
  public String promise() {
    return "ratio >= 1 - epsilon";
  }

  @Override
  public Optional<String> obstacle(MoaInstance market) {
    return market.organizations().size() == 2
        ? Optional.empty()
        : Optional.of("needs exactly two organizations");
  }

  @Override
  public Optional<Guarantee> guarantee(MoaInstance market, Context context) {
    return Optional.of(
        Guarantee.ratio(Sense.MAX, Rational.ONE.subtract(epsilon(context.settings()))));
  }

  @Override
  public Trades run(MoaInstance market, Context context) {
    Budget budget = context.budget();
    Rational epsilon = epsilon(context.settings());
    StandAlone alone = market.standAlone(budget);
    List<Trades> candidates = new ArrayList<>(List.of(alone.trades()));
    Oracle.maximise(Goal.budgeted(market, 1, alone.floors().get(0)), epsilon, budget)
        .ifPresent(candidates::add);
    Rational reached = Rational.ONE.negate();
    for (Rational least : budgets(market, epsilon, budget)) {
      // The answer for a lower budget also answers every budget that it happens to meet.
      if (least.isAbove(reached)) {
        Optional<Trades> answer = Oracle.maximise(Goal.budgeted(market, 0, least), epsilon, budget);
        if (answer.isEmpty()) {
          break;
        }
        candidates.add(answer.get());
        reached = market.profits(answer.get()).get(1);
      }
    }
    return candidates.stream()
        .filter(alone::accepts)
        .max(Comparator.comparing(market::weight))
        .orElseThrow();
  }

  /**
   * Returns the budgets in rising order. Rounding each to a possible profit keeps them short, and
   * finite if the floor is 0.
   */
  private static Deque<Rational> budgets(MoaInstance market, Rational epsilon, Budget budget) {
    Rational step = market.profitStep();
    Rational floor = market.standAlone(budget).floors().get(1);
    Deque<Rational> budgets = new ArrayDeque<>();
    Rational least = market.heaviest(budget).weight();
    while (least.isAbove(floor)) {
      budget.check();
      Budget.reserve(200.0 * budgets.size());
      budgets.push(least);
      least = least.subtract(least.multiply(epsilon).floorTo(step).max(step));
    }
    budgets.push(floor);
    return budgets;
  }
}
