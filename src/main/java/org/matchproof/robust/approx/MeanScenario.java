package org.matchproof.robust.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** The cheapest matching for the mean of the discrete scenarios. */
public final class MeanScenario implements Algorithm<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "mean-scenario";
  }

  @Override
  public String summary() {
    return "the optimum for the mean of the K scenarios";
  }

  @Override
  public String promise() {
    return "ratio <= K for regret, and for min-max if no cost is negative";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isDiscrete() && !instance.isTwoStage()
        ? Optional.empty()
        : Optional.of("needs discrete min-max or regret");
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    return CertainCosts.solve(
        instance, instance.costs().total(instance.costs().allListed()), context.budget());
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    return instance.isRegret()
            || (!instance.hasProfits() && instance.costs().span().low().signum() >= 0)
        ? Optional.of(Guarantee.ratio(Sense.MIN, Rational.of(instance.costs().listed().size())))
        : Optional.empty();
  }
}
