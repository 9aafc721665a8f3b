package org.matchproof.robust.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorkingCosts;

/** The first stage that goes with a set of vertices. The second stage sees only that set. */
public final class Purchases {
  private Purchases() {}

  /**
   * Returns the cheapest edges that cover exactly these vertices, if both they and the others can
   * be matched.
   */
  public static Optional<RobustSolution> cheapest(
      RobustInstance instance, BitSet vertices, Budget budget) {
    Graph graph = instance.graph();
    int[] uncut =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> vertices.get(graph.u(edge)) == vertices.get(graph.v(edge)))
            .toArray();
    List<Rational> prices =
        Arrays.stream(uncut)
            .mapToObj(
                edge ->
                    vertices.get(graph.u(edge))
                        ? instance.costs().first().get(edge)
                        : Rational.ZERO)
            .toList();
    return new WorkingCosts(graph.withEdges(uncut), prices)
        .find(budget)
        .map(
            matching ->
                new RobustSolution(
                    matching.edges().stream()
                        .map(i -> uncut[i])
                        .filter(edge -> vertices.get(graph.u(edge)))
                        .toList()));
  }
}
