package org.matchproof.tjoin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Matchings;

/**
 * Cheapest joins in a sparse graph, without the distances between all its vertices.
 *
 * <p>Each edge becomes two ports, which a perfect matching pairs for nothing unless the edge is in
 * the join. Then each port costs the edge's weight, and pairs at its vertex: with another port, or
 * with the one node that a chosen vertex has for itself.
 */
final class SparseJoin {
  /** The ports at a vertex form a chain of cliques of this size, linked by edges of no weight. */
  private static final int CLIQUE = 5;

  private final IntList ends = new IntList();
  private final List<Rational> costs = new ArrayList<>();

  /** What each node costs when it pairs at its vertex. The first are the arcs' ports. */
  private final List<Rational> tolls = new ArrayList<>();

  private SparseJoin(Graph graph, List<Rational> weights, int[] chosen) {
    weights.forEach(this::addPorts);
    for (int v = 0; v < graph.vertexCount(); v++) {
      IntList clique = new IntList();
      for (int arc : graph.arcs(v)) {
        if (clique.size() == CLIQUE - 1) {
          int link = addPorts(Rational.ZERO);
          enlarge(clique, link);
          clique.clear();
          clique.add(link + 1);
        }
        enlarge(clique, arc);
      }
    }
    for (int v : chosen) {
      tolls.add(Rational.ZERO);
      for (int arc : graph.arcs(v)) {
        connect(tolls.size() - 1, arc, tolls.get(arc));
      }
    }
  }

  /**
   * Returns the cheapest edges whose odd vertices are these, an even number, in a connected graph
   * with no loop and no negative weight.
   */
  static int[] of(Graph graph, List<Rational> weights, int[] chosen, Budget budget) {
    SparseJoin gadgets = new SparseJoin(graph, weights, chosen);
    Graph ported = Graph.of(gadgets.tolls.size(), gadgets.ends.toArray());
    int[] matched = Matchings.cheapestPerfect(ported, gadgets.costs, budget).orElseThrow().edges();
    return IntStream.range(0, weights.size())
        .filter(edge -> Arrays.binarySearch(matched, edge) < 0)
        .toArray();
  }

  /** Adds the two ports of an edge, and returns the first. */
  private int addPorts(Rational weight) {
    int first = tolls.size();
    tolls.addAll(List.of(weight, weight));
    connect(first, first + 1, Rational.ZERO);
    return first;
  }

  private void enlarge(IntList clique, int port) {
    for (int other : clique.toArray()) {
      connect(other, port, tolls.get(other).add(tolls.get(port)));
    }
    clique.add(port);
  }

  private void connect(int a, int b, Rational cost) {
    ends.add(a);
    ends.add(b);
    costs.add(cost);
  }
}
