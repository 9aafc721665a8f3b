package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.robust.Costs;
import org.matchproof.robust.EdgeTrail;
import org.matchproof.robust.Outcomes;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.SeriesParallelTree;

/**
 * The label program for two stages on a series-parallel graph: one label for each undominated
 * purchase.
 */
final class PurchaseLabels implements SeriesParallelTree.Fold<List<PurchaseLabels.Label>> {
  record Label(EdgeTrail bought, Outcomes outcomes) {}

  private final Costs costs;
  private final Ranges ranges;
  private final Budget budget;
  private long joinsLeft;

  private PurchaseLabels(RobustInstance instance, long mostJoins, Budget budget) {
    this.costs = instance.costs();
    this.ranges =
        instance.isBudgetBinding()
            ? new Ranges(instance.graph(), costs.low(), costs.high(), costs.budget())
            : new Ranges(instance.graph(), costs.high(), costs.high(), 0);
    this.budget = budget;
    this.joinsLeft = mostJoins;
  }

  /**
   * Returns an optimal first stage and its value, or throws {@link Stopped} after so many joins of
   * labels.
   */
  static PricedMatching optimum(
      RobustInstance instance, SeriesParallelTree tree, long mostJoins, Budget budget) {
    Label best =
        tree.fold(new PurchaseLabels(instance, mostJoins, budget)).stream()
            .filter(label -> label.outcomes().worstCost().isPresent())
            .min(Comparator.comparing(label -> label.outcomes().worstCost().orElseThrow()))
            .orElseThrow();
    return new PricedMatching(
        best.bought().edges().stream().sorted().toList(),
        best.outcomes().worstCost().orElseThrow());
  }

  @Override
  public List<Label> edge(int edge) {
    return List.of(
        new Label(EdgeTrail.EMPTY, Outcomes.waiting(ranges, edge)),
        new Label(EdgeTrail.of(edge), Outcomes.bought(costs.first().get(edge))));
  }

  @Override
  public List<Label> gap() {
    return List.of(new Label(EdgeTrail.EMPTY, Outcomes.GAP));
  }

  @Override
  public List<Label> join(
      List<Label> left, List<Label> right, List<SeriesParallelTree.Split> splits) {
    List<Label> kept = new ArrayList<>();
    for (Label a : left) {
      for (Label b : right) {
        joinsLeft -= 1 + kept.size() / 64;
        if (joinsLeft < 0) {
          throw new Stopped(Stop.WORK_LIMIT, "the series-parallel labels grow too many");
        }
        Outcomes joined = a.outcomes().join(b.outcomes(), splits, ranges.budget(), budget);
        if (joined.isPossible()
            && kept.stream().noneMatch(known -> known.outcomes().isNoWorseThan(joined))) {
          kept.removeIf(known -> joined.isNoWorseThan(known.outcomes()));
          kept.add(new Label(a.bought().plus(b.bought()), joined));
        }
      }
    }
    return kept;
  }
}
