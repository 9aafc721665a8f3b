package org.matchproof.robust.approx;

import java.util.stream.Stream;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** The approximation that stands in for the optimum of each variant. */
public final class Surrogate {
  private Surrogate() {}

  /** Returns the approximation that is made for the instance's variant. */
  public static Algorithm<RobustInstance, RobustSolution> suited(RobustInstance instance) {
    return Stream.<Algorithm<RobustInstance, RobustSolution>>of(
            new Threshold(), OneScenario.MEAN, OneScenario.WEIGHTED_MIDPOINT, OneScenario.MIDPOINT)
        .filter(algorithm -> algorithm.obstacle(instance).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Returns what that approximation would choose among, which takes no valuation. */
  public static Stream<RobustSolution> firstSolutions(RobustInstance instance, Context context) {
    return instance.isTwoStage()
        ? Threshold.candidates(instance, context.budget())
        : Stream.of(suited(instance).run(instance, context));
  }
}
