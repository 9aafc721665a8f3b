package org.matchproof.robust.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Uncertainty;

/**
 * The cheapest matching for (g + h) low + g deviation, where g of a matching's h edges can deviate.
 */
public final class WeightedMidpoint implements Algorithm<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "weighted-midpoint";
  }

  @Override
  public String summary() {
    return "the optimum at g/(g + h) of each range, where g of the h matched edges can deviate";
  }

  @Override
  public String promise() {
    return "ratio <= 1 + h/g";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isRegret() && instance.uncertainty() instanceof Uncertainty.Budgeted
        ? Optional.empty()
        : Optional.of("needs budgeted regret");
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    Costs costs = instance.costs();
    return CertainCosts.solve(
        instance,
        costs.byEdge(
            edge ->
                costs
                    .low()
                    .get(edge)
                    .multiply(instance.pairs())
                    .add(costs.high().get(edge).multiply(deviating(instance)))),
        context.budget());
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    int deviating = deviating(instance);
    return Optional.of(
        deviating == 0
            ? CertainCosts.optimal(instance)
            : Guarantee.ratio(
                Sense.MIN, Rational.of((long) deviating + instance.pairs(), deviating)));
  }

  private static int deviating(RobustInstance instance) {
    return Math.min(instance.costs().budget(), instance.pairs());
  }
}
