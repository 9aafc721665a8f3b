package org.matchproof.robust.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Components;
import org.matchproof.graph.Graph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustEvaluator;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** Graphs with a single perfect matching, and even cycles, which have two. */
public final class FewMatchings {
  private FewMatchings() {}

  /** The best two-stage value within one perfect matching, and the threshold that decides it. */
  public record Purchase(Rational threshold, Rational value) {}

  public static boolean isCycle(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).allMatch(v -> graph.degree(v) == 2)
        && Components.of(graph).size() == 1;
  }

  /** Returns costs under which only this perfect matching costs as much as it has edges. */
  public static List<Rational> overlap(Graph graph, List<Integer> matching) {
    List<Rational> costs = new ArrayList<>(Collections.nCopies(graph.edgeCount(), Rational.ZERO));
    matching.forEach(edge -> costs.set(edge, Rational.ONE));
    return costs;
  }

  /** Returns a value, in whole units, that the line shows no solution to be below. */
  static Rational least(RobustInstance instance, Node line, Budget budget) {
    Graph graph = instance.graph();
    List<List<Integer>> matchings =
        line.get("matchings").map(edges -> Witnesses.perfectMatching(instance, edges));
    Refuted.unless(
        matchings.size() == 1
            ? Witnesses.leastCost(
                    instance, graph, overlap(graph, matchings.get(0)), line.get("dual"))
                .isAtLeast(Rational.of(instance.pairs()))
            : matchings.size() == 2 && !matchings.get(0).equals(matchings.get(1)) && isCycle(graph),
        "the graph may have another perfect matching");
    List<Rational> values = new ArrayList<>();
    List<List<Integer>> attacked = matchings;
    if (instance.isTwoStage()) {
      Refuted.unless(!instance.isDiscrete(), "a threshold decides a purchase only over ranges");
      matchings.forEach(matching -> values.add(bestPurchase(instance.costs(), matching).value()));
      // On a cycle any purchase fixes the matching, and only buying nothing keeps the choice.
      attacked = matchings.size() == 2 ? List.of(List.of()) : List.of();
    }
    List<Node> scenarios = line.get("scenarios").items(attacked.size());
    for (int i = 0; i < attacked.size(); i++) {
      values.add(
          new RobustEvaluator(instance, new RobustSolution(attacked.get(i)))
              .in(RobustFormat.readScenario(instance, scenarios.get(i)), budget)
              .attained());
    }
    return Collections.min(values);
  }

  /**
   * Minimises budget * t + the sum of min(first, low + max(0, deviation - t)) over t. As t falls,
   * an edge's term starts to rise at its deviation, and stops once it has reached its first-stage
   * cost.
   */
  public static Purchase bestPurchase(Costs costs, List<Integer> matching) {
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
    Rational top = slopeChanges.lastKey();
    Purchase at =
        new Purchase(
            top, top.multiply(costs.budget()).add(Costs.sum(costs.orFirst(costs.low()), matching)));
    Purchase best = at;
    long slope = -costs.budget();
    for (Map.Entry<Rational, Integer> change : slopeChanges.descendingMap().entrySet()) {
      at =
          new Purchase(
              change.getKey(),
              at.value().add(at.threshold().subtract(change.getKey()).multiply(slope)));
      slope += change.getValue();
      best = at.value().isBelow(best.value()) ? at : best;
    }
    return best;
  }
}
