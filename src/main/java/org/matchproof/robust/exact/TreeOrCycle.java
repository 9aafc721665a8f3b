package org.matchproof.robust.exact;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Block;
import org.matchproof.graph.Components;
import org.matchproof.graph.Graph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.approx.CertainCosts;

/**
 * Graphs with a single perfect matching, such as paths and trees, and even cycles, which have two.
 */
public final class TreeOrCycle implements Method<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "tree-cycle";
  }

  @Override
  public String summary() {
    return "paths, trees, cycles and any graph with one perfect matching, in polynomial time";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    if (instance.isTwoStage() && instance.isDiscrete()) {
      return Optional.of("does not cover discrete two-stage, which is NP-hard on a path");
    }
    Graph graph = instance.graph();
    return isCycle(graph)
            || (mayHaveOneMatching(graph) && farthestPair(graph, Budget.unlimited()).size() <= 1)
        ? Optional.empty()
        : Optional.of("needs a cycle, or a graph with only one perfect matching");
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    Incumbent incumbent = new Incumbent(search);
    for (List<Integer> matching : farthestPair(instance.graph(), search.budget())) {
      incumbent.offer(
          instance.isTwoStage() ? bestPurchase(instance, matching) : new RobustSolution(matching));
    }
    if (instance.isTwoStage()) {
      // On a cycle any purchase fixes the matching, and only buying nothing keeps the choice.
      incumbent.offer(RobustSolution.of());
    }
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  private static boolean isCycle(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).allMatch(v -> graph.degree(v) == 2)
        && Components.of(graph).size() == 1;
  }

  /** By Kotzig's theorem a unique perfect matching holds a bridge. */
  private static boolean mayHaveOneMatching(Graph graph) {
    return Block.all(graph).stream().anyMatch(block -> block.part().graph().edgeCount() == 1);
  }

  /**
   * Returns a perfect matching, if any, and the one that shares least with it, if that is another.
   */
  private static List<List<Integer>> farthestPair(Graph graph, Budget budget) {
    WorkingCosts shared =
        new WorkingCosts(graph, Collections.nCopies(graph.edgeCount(), Rational.ZERO));
    return shared
        .find(budget)
        .map(
            one -> {
              one.edges().forEach(edge -> shared.set(edge, Rational.ONE));
              return Stream.of(one.edges(), shared.cheapest(budget).edges()).distinct().toList();
            })
        .orElse(List.of());
  }

  /**
   * Minimises budget * t + the sum of min(first, low + max(0, deviation - t)) over t. As t falls,
   * an edge's term starts to rise at its deviation, and stops once it has reached its first-stage
   * cost.
   */
  private static RobustSolution bestPurchase(RobustInstance instance, List<Integer> matching) {
    Costs costs = instance.costs();
    NavigableMap<Rational, Integer> slopeChanges = new TreeMap<>(Map.of(Rational.ZERO, 0));
    for (int edge : matching) {
      if (costs.low().get(edge).isBelow(costs.first().get(edge))) {
        slopeChanges.merge(costs.deviation().get(edge), 1, Integer::sum);
        slopeChanges.merge(
            costs.high().get(edge).subtract(costs.first().get(edge)).max(Rational.ZERO),
            -1,
            Integer::sum);
      }
    }
    Rational best = slopeChanges.lastKey();
    Rational previous = best;
    Rational excess = Rational.ZERO;
    long slope = -costs.budget();
    for (Map.Entry<Rational, Integer> change : slopeChanges.descendingMap().entrySet()) {
      excess = excess.add(previous.subtract(change.getKey()).multiply(slope));
      previous = change.getKey();
      slope += change.getValue();
      if (excess.signum() < 0) {
        best = previous;
        excess = Rational.ZERO;
      }
    }
    return CertainCosts.decide(instance, costs.beyond(best), matching);
  }
}
