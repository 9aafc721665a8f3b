package org.matchproof.robust.approx;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.check.Piece;
import org.matchproof.robust.check.RegretLabels;
import org.matchproof.robust.exact.seriesparallel.SeriesParallelTree;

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
    RegretLabels labels = new RegretLabels(instance);
    Rational printed =
        SeriesParallelTree.of(instance.graph())
            .orElseThrow()
            .fold(new Recurrence(labels, context.budget()))
            .stream()
            .flatMap(label -> labels.value(label).stream())
            .findFirst()
            .orElseThrow();
    return ProvenBound.of(instance.value(printed), Evidence.EXACT_SEARCH);
  }

  /** Keeps for each state the least of each entry, whichever matching has it. */
  private record Recurrence(RegretLabels labels, Budget budget)
      implements SeriesParallelTree.Fold<List<RegretLabels.Label>> {
    @Override
    public List<RegretLabels.Label> edge(int edge) {
      return labels.edge(edge);
    }

    @Override
    public List<RegretLabels.Label> gap(int first, int second) {
      return List.of(labels.gap());
    }

    @Override
    public List<RegretLabels.Label> join(
        List<RegretLabels.Label> left, List<RegretLabels.Label> right, List<Piece.Split> splits) {
      budget.check();
      return List.copyOf(
          left.stream()
              .flatMap(a -> right.stream().flatMap(b -> labels.join(a, b, splits).stream()))
              .collect(
                  Collectors.toMap(RegretLabels.Label::state, label -> label, Recurrence::least))
              .values());
    }

    private static RegretLabels.Label least(RegretLabels.Label a, RegretLabels.Label b) {
      @Nullable Rational[] least = a.regrets().clone();
      Arrays.setAll(least, i -> (a.compareAt(b, i) <= 0 ? a : b).regrets()[i]);
      return new RegretLabels.Label(a.state(), least);
    }
  }
}
