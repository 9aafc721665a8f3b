package org.matchproof.robust.approx;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Uncertainty;

/** The approximations that take the optimum of a single scenario, real or made up. */
public record OneScenario(
    String name,
    String summary,
    String promise,
    Function<RobustInstance, Optional<String>> needs,
    Function<RobustInstance, List<Rational>> scenario,
    Function<RobustInstance, Optional<Guarantee>> bound)
    implements Algorithm<RobustInstance, RobustSolution> {
  public static final OneScenario NOMINAL =
      new OneScenario(
          "nominal",
          "the optimum when no edge deviates, or in the first scenario",
          "optimal if there is only one scenario",
          instance -> Optional.empty(),
          instance -> instance.costs().in(instance.costs().nominal()),
          instance -> when(instance.costs().isCertain(), CertainCosts.optimal(instance)));

  public static final OneScenario MIDPOINT =
      new OneScenario(
          "midpoint",
          "the optimum at the middle of each range",
          "ratio <= 2 for regret, unless a budget binds",
          instance ->
              when(
                  instance.isDiscrete() || instance.isTwoStage(),
                  "needs min-max or regret over ranges"),
          instance -> weighted(instance.costs(), 1, 1),
          instance -> when(instance.isRegret() && !instance.isBudgetBinding(), ratio(2, 1)));

  public static final OneScenario WEIGHTED_MIDPOINT =
      new OneScenario(
          "weighted-midpoint",
          "the optimum at g/(g + h) of each range, where g of the h matched edges can deviate",
          "ratio <= 1 + h/g",
          instance ->
              when(
                  !instance.isRegret() || !(instance.uncertainty() instanceof Uncertainty.Budgeted),
                  "needs budgeted regret"),
          instance -> weighted(instance.costs(), instance.pairs(), deviating(instance)),
          instance ->
              Optional.of(
                  deviating(instance) == 0
                      ? CertainCosts.optimal(instance)
                      : ratio((long) deviating(instance) + instance.pairs(), deviating(instance))));

  public static final OneScenario MEAN =
      new OneScenario(
          "mean-scenario",
          "the optimum for the mean of the K scenarios",
          "ratio <= K for regret, and for min-max if no cost is negative",
          instance ->
              when(
                  !instance.isDiscrete() || instance.isTwoStage(),
                  "needs discrete min-max or regret"),
          instance -> instance.costs().total(instance.costs().allListed()),
          instance ->
              when(
                  instance.isRegret()
                      || (!instance.hasProfits() && instance.costs().span().low().signum() >= 0),
                  ratio(instance.costs().listed().size(), 1)));

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return needs.apply(instance);
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    return CertainCosts.solve(instance, scenario.apply(instance), context.budget());
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    return bound.apply(instance);
  }

  private static List<Rational> weighted(Costs costs, int low, int high) {
    return costs.byEdge(
        edge -> costs.low().get(edge).multiply(low).add(costs.high().get(edge).multiply(high)));
  }

  private static int deviating(RobustInstance instance) {
    return Math.min(instance.costs().budget(), instance.pairs());
  }

  private static Guarantee ratio(long numerator, long denominator) {
    return Guarantee.ratio(Sense.MIN, Rational.of(numerator, denominator));
  }

  private static <T> Optional<T> when(boolean holds, T value) {
    return holds ? Optional.of(value) : Optional.empty();
  }
}
