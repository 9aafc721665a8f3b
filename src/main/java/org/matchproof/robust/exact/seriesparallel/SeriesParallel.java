package org.matchproof.robust.exact.seriesparallel;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.exact.Offers;

/** The label programs for regret and for two stages over ranges, on graphs without a K4 minor. */
public final class SeriesParallel implements Method<RobustInstance, RobustSolution> {
  private final long mostJoins;

  public SeriesParallel() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after so many joins of two labels. */
  public SeriesParallel(long mostJoins) {
    this.mostJoins = mostJoins;
  }

  @Override
  public String name() {
    return "series-parallel";
  }

  @Override
  public String summary() {
    return "undominated labels on a series-parallel graph, for regret and two stages over ranges";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    if (instance.isDiscrete() || instance.criterion() == Criterion.MIN_MAX) {
      return Optional.of("needs regret or two stages over ranges");
    }
    return SeriesParallelTree.of(instance.graph()).isPresent()
        ? Optional.empty()
        : Optional.of("needs a series-parallel graph of even order without isolated vertices");
  }

  @Override
  public boolean proves(RobustInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    solve(search, OrderedLabels.of(search.instance(), search.budget()));
  }

  private <L> void solve(Search<RobustInstance, RobustSolution> search, OrderedLabels<L> labels) {
    RobustInstance instance = search.instance();
    SeriesParallelTree tree = SeriesParallelTree.of(instance.graph()).orElseThrow();
    LabelSweep.Choice<L> best = new LabelSweep<>(labels, mostJoins, search.budget()).best(tree);
    search.prove(
        instance.value(labels.labels().value(best.label()).orElseThrow()),
        lines -> LabelSweep.write(OrderedLabels.of(instance, Budget.unlimited()), tree, lines));
    new Offers(search).offer(new RobustSolution(best.taken().edges()));
  }
}
