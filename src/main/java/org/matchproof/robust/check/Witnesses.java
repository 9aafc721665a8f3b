package org.matchproof.robust.check;

import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.MatchingDual;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** Reads and checks what several kinds of lines hold. */
final class Witnesses {
  private Witnesses() {}

  /** Returns edges that a line lists by position, in rising order. */
  static List<Integer> edges(RobustInstance instance, Node positions) {
    return RobustSolution.of(positions.indices(instance.graph().edgeCount())).edges();
  }

  static List<Integer> perfectMatching(RobustInstance instance, Node positions) {
    List<Integer> edges = edges(instance, positions);
    RobustFormat.checkPerfect(instance, edges, "a list of edges");
    return edges;
  }

  /**
   * Returns what Edmonds' duals show no perfect matching to cost less than, in a graph on the
   * instance's vertices.
   */
  static Rational leastCost(RobustInstance instance, Graph graph, List<Rational> costs, Node dual) {
    return MatchingDual.read(dual, instance.network().names())
        .checkPerfectBound(graph, costs.stream().map(Rational::negate).toList())
        .negate();
  }
}
