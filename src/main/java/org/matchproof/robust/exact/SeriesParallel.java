package org.matchproof.robust.exact;

import java.util.Optional;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.SeriesParallelTree;
import org.matchproof.robust.approx.RegretLabels;

/** The label programs for regret and for two stages over ranges, on graphs without a K4 minor. */
public final class SeriesParallel implements Method<RobustInstance, RobustSolution> {
  private final long mostJoins;

  public SeriesParallel() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after so many joins of two labels. */
  SeriesParallel(long mostJoins) {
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
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    SeriesParallelTree tree = SeriesParallelTree.of(instance.graph()).orElseThrow();
    PricedMatching optimum;
    if (instance.isRegret()) {
      RegretLabels.Label label = RegretLabels.optimum(instance, tree, mostJoins, search.budget());
      optimum = new PricedMatching(label.matching(), label.regret());
    } else {
      optimum = PurchaseLabels.optimum(instance, tree, mostJoins, search.budget());
    }
    search.prove(instance.value(optimum.cost()), Evidence.EXACT_SEARCH);
    new Incumbent(search).offer(new RobustSolution(optimum.edges()));
  }
}
