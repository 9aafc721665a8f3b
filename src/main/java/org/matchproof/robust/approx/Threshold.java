package org.matchproof.robust.approx;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;

/** Buys an edge first where that is no dearer than an estimate of its later cost. */
public final class Threshold implements Algorithm<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "threshold";
  }

  @Override
  public String summary() {
    return "buys the edges that are no dearer now than an estimate of their later cost";
  }

  @Override
  public String promise() {
    return "optimal for intervals; otherwise no ratio is possible unless P = NP";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isTwoStage() ? Optional.empty() : Optional.of("needs two stages");
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    Budget budget = context.budget();
    if (isExact(instance)) {
      return CertainCosts.solve(instance, instance.costs().high(), budget);
    }
    RobustSolution best = RobustSolution.of();
    Optional<Rational> least = Optional.empty();
    for (RobustSolution candidate :
        Stream.concat(candidates(instance, budget), Stream.of(best)).distinct().toList()) {
      Rational value =
          new Adversary(instance, candidate).worst(Scrutiny.full(budget).until(least)).ceiling();
      budget.check();
      if (least.isEmpty() || value.isBelow(least.get())) {
        best = candidate;
        least = Optional.of(value);
      }
    }
    return best;
  }

  /** Returns the purchases that the estimates suggest, without valuing them. */
  static Stream<RobustSolution> candidates(RobustInstance instance, Budget budget) {
    if (!instance.isDiscrete()) {
      return Stream.of(ThresholdSweep.run(instance, budget, improved -> {}).solution());
    }
    Costs costs = instance.costs();
    List<Rational> mean =
        costs.total(costs.allListed()).stream()
            .map(sum -> sum.divide(costs.listed().size()))
            .toList();
    List<Rational> largest =
        costs.byEdge(
            edge ->
                Collections.max(
                    costs.listed().stream().map(scenario -> scenario.get(edge)).toList()));
    return Stream.concat(Stream.of(mean, largest), costs.listed().stream())
        .map(estimate -> CertainCosts.solve(instance, estimate, budget));
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    return isExact(instance) ? Optional.of(CertainCosts.optimal(instance)) : Optional.empty();
  }

  private static boolean isExact(RobustInstance instance) {
    return !instance.isDiscrete() && !instance.isBudgetBinding();
  }
}
