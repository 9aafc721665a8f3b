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

/** The cheapest matching at the middle of every range. */
public final class Midpoint implements Algorithm<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "midpoint";
  }

  @Override
  public String summary() {
    return "the optimum at the middle of each range";
  }

  @Override
  public String promise() {
    return "ratio <= 2 for regret, unless a budget binds";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isDiscrete() || instance.isTwoStage()
        ? Optional.of("needs min-max or regret over ranges")
        : Optional.empty();
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    Costs costs = instance.costs();
    return CertainCosts.solve(
        instance,
        costs.byEdge(edge -> costs.low().get(edge).add(costs.high().get(edge))),
        context.budget());
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    return instance.isRegret() && !instance.isBudgetBinding()
        ? Optional.of(Guarantee.ratio(Sense.MIN, Rational.of(2)))
        : Optional.empty();
  }
}
