package org.matchproof.robust.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** Ignores the uncertainty. */
public final class Nominal implements Algorithm<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "nominal";
  }

  @Override
  public String summary() {
    return "the optimum when no edge deviates, or in the first scenario";
  }

  @Override
  public String promise() {
    return "optimal if there is only one scenario";
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    return CertainCosts.solve(
        instance, instance.costs().in(instance.costs().nominal()), context.budget());
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    return instance.costs().isCertain()
        ? Optional.of(CertainCosts.optimal(instance))
        : Optional.empty();
  }
}
