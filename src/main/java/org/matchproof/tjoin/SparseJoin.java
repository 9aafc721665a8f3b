package org.matchproof.tjoin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
 * <p>Each edge becomes two ports, which a perfect matching pairs if the edge is in the join. The
 * other ports at a vertex pair among themselves for nothing, with one extra where parity needs it.
 */
final class SparseJoin {
  /** The ports at a vertex form a chain of cliques of this size, which must be even. */
  private static final int CLIQUE = 6;

  private final IntList ends = new IntList();
  private int ports;

  private SparseJoin(Graph graph, BitSet odd) {
    ports = 2 * graph.edgeCount();
    IntStream.range(0, ports).forEach(ends::add);
    for (int v = 0; v < graph.vertexCount(); v++) {
      IntList clique = new IntList();
      for (int arc : graph.arcs(v)) {
        if (clique.size() == CLIQUE - 1) {
          join(clique, ports++);
          clique.clear();
          clique.add(ports++);
          ends.add(ports - 2);
          ends.add(ports - 1);
        }
        join(clique, arc);
      }
      if (odd.get(v) != (graph.degree(v) % 2 == 1)) {
        join(clique, ports++);
      }
    }
  }

  /**
   * Returns the cheapest edges whose odd vertices are these, an even number, in a connected graph
   * with no loop and no negative weight.
   */
  static int[] of(Graph graph, List<Rational> weights, int[] vertices, Budget budget) {
    BitSet odd = new BitSet();
    Arrays.stream(vertices).forEach(odd::set);
    SparseJoin gadgets = new SparseJoin(graph, odd);
    Graph ported = Graph.of(gadgets.ports, gadgets.ends.toArray());
    List<Rational> costs = new ArrayList<>(weights);
    costs.addAll(Collections.nCopies(ported.edgeCount() - weights.size(), Rational.ZERO));
    return Arrays.stream(Matchings.cheapestPerfect(ported, costs, budget).orElseThrow().edges())
        .filter(edge -> edge < weights.size())
        .toArray();
  }

  private void join(IntList clique, int port) {
    for (int i = 0; i < clique.size(); i++) {
      ends.add(clique.get(i));
      ends.add(port);
    }
    clique.add(port);
  }
}
