package org.matchproof.robust.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.SeriesParallelTree;

/**
 * The paper's series-parallel recurrence for regret, which is a lower bound and not the optimum.
 */
public final class PrintedBound implements Bound<RobustInstance> {
  @Override
  public String name() {
    return "sp-printed";
  }

  @Override
  public String summary() {
    return "the regret recurrence of the paper's Theorem 6, which can fall short of the optimum";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    if (!instance.isRegret() || instance.isDiscrete()) {
      return Optional.of("needs regret over ranges");
    }
    return SeriesParallelTree.of(instance.graph()).isPresent()
        ? Optional.empty()
        : Optional.of("needs a series-parallel graph");
  }

  @Override
  public ProvenBound prove(
      Definition<RobustInstance, ?> problem, RobustInstance instance, Context context) {
    return ProvenBound.of(
        instance.value(
            RegretLabels.printed(
                instance, SeriesParallelTree.of(instance.graph()).orElseThrow(), context.budget())),
        Evidence.EXACT_SEARCH);
  }
}
