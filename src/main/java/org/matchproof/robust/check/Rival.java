package org.matchproof.robust.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Graph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;

/**
 * A perfect matching to which solutions are compared, with <em>swaps</em>: two of its edges, and
 * two others on the same four vertices. A solution that has one of the former has neither of the
 * latter, so the rival can always dodge that edge for what the swap costs.
 */
final class Rival {
  private final Costs costs;
  private final List<Integer> edges;

  /** For each of its edges, what raising it adds to the regret of a solution that has it. */
  private final Map<Integer, Rational> gains = new HashMap<>();

  Rival(RobustInstance instance, Node witness) {
    Graph graph = instance.graph();
    this.costs = instance.costs();
    this.edges = Witnesses.perfectMatching(instance, witness.get("rival"));
    int[] edgeAt = new int[graph.vertexCount()];
    edges.forEach(edge -> edgeAt[graph.u(edge)] = edgeAt[graph.v(edge)] = edge);
    for (Node swap : witness.get("swaps").items()) {
      int[] others = swap.indices(graph.edgeCount());
      Refuted.unless(others.length == 2, "a swap has two edges");
      int a = graph.u(others[0]);
      int b = graph.v(others[0]);
      List<Integer> own = List.of(edgeAt[a], edgeAt[b]);
      int c = graph.other(edgeAt[a], a);
      int d = graph.other(edgeAt[b], b);
      Refuted.unless(
          (graph.u(others[1]) == c && graph.v(others[1]) == d)
              || (graph.u(others[1]) == d && graph.v(others[1]) == c),
          "a swap does not cover the ends of two of the rival's edges");
      Rational extra =
          Costs.sum(costs.low(), List.of(others[0], others[1]))
              .subtract(Costs.sum(costs.low(), own))
              .max(Rational.ZERO);
      for (int edge : own) {
        Rational gain = costs.deviation().get(edge).subtract(extra).max(Rational.ZERO);
        Refuted.unless(gains.put(edge, gain) == null, "an edge of the rival is swapped twice");
      }
    }
    edges.forEach(edge -> gains.putIfAbsent(edge, Rational.ZERO));
  }

  List<Integer> edges() {
    return edges;
  }

  Rational cost() {
    return Costs.sum(costs.low(), edges);
  }

  /** Returns what raising an edge adds at least to the regret of a solution that has it. */
  Rational gain(int edge) {
    return gains.getOrDefault(edge, costs.deviation().get(edge));
  }
}
