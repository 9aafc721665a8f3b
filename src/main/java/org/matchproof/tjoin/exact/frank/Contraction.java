package org.matchproof.tjoin.exact.frank;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * Frank's algorithm on a 2-connected graph: contracts perfectly matched subgraphs until what is
 * left is factor-critical. The matched edges form a largest valid subgraph.
 */
final class Contraction {
  private static final int NONE = AlternatingForest.NONE;

  /** The odd vertices of the valid subgraph, in the first graph. */
  final BitSet chosen = new BitSet();

  /** One edge of each contraction. Subdividing these makes the first graph factor-critical. */
  final BitSet critical = new BitSet();

  private final Graph first;
  private Graph graph;
  private int[] original;
  private int[] mate;

  Contraction(Graph first, Budget budget) {
    this.first = first;
    graph = first;
    original = IntStream.range(0, first.edgeCount()).toArray();
    mate = new int[first.vertexCount()];
    Arrays.fill(mate, NONE);
    while (true) {
      budget.check();
      AlternatingForest forest = forest();
      int sink = sink(forest);
      if (sink == NONE) {
        IntStream.range(0, mate.length).forEach(this::takeMatchedEdge);
        return;
      }
      critical.set(matchedEdge(sink));
      BitSet inside = closure(forest, sink);
      inside.stream().forEach(this::takeMatchedEdge);
      contract(inside);
    }
  }

  /** Returns the forest of a largest matching, without vertex 0 if that matching is perfect. */
  private AlternatingForest forest() {
    AlternatingForest forest = AlternatingForest.enlarge(graph, mate, NONE);
    if (Arrays.stream(mate).anyMatch(partner -> partner == NONE)) {
      return forest;
    }
    int[] without = mate.clone();
    without[0] = without[mate[0]] = NONE;
    return AlternatingForest.enlarge(graph, without, 0);
  }

  /**
   * Returns an odd vertex that all in its {@link #closure} lead back to, or none if no vertex is
   * odd. Of searches against the arcs, the last to start does so at such a vertex.
   */
  private int sink(AlternatingForest forest) {
    boolean[] seen = new boolean[mate.length];
    IntList waiting = new IntList();
    int sink = NONE;
    for (int start = 0; start < mate.length; start++) {
      if (forest.isOdd(start) && !seen[start]) {
        sink = start;
        seen[start] = true;
        waiting.add(start);
      }
      while (!waiting.isEmpty()) {
        int to = waiting.pop();
        for (int arc : graph.arcs(to)) {
          int from = graph.head(arc);
          if (!seen[from] && leads(forest, from, to)) {
            seen[from] = true;
            waiting.add(from);
          }
        }
      }
    }
    return sink;
  }

  private BitSet closure(AlternatingForest forest, int start) {
    BitSet inside = new BitSet();
    IntList waiting = new IntList();
    inside.set(start);
    waiting.add(start);
    while (!waiting.isEmpty()) {
      int from = waiting.pop();
      for (int arc : graph.arcs(from)) {
        int to = graph.head(arc);
        if (!inside.get(to) && leads(forest, from, to)) {
          inside.set(to);
          waiting.add(to);
        }
      }
    }
    return inside;
  }

  /** An even vertex leads to all its neighbours, and an odd one to its mate. */
  private boolean leads(AlternatingForest forest, int from, int to) {
    return forest.isEven(from) || (forest.isOdd(from) && mate[from] == to);
  }

  private int matchedEdge(int vertex) {
    return original[graph.edgesBetween(vertex, mate[vertex]).findFirst().orElseThrow()];
  }

  private void takeMatchedEdge(int vertex) {
    if (mate[vertex] > vertex) {
      int edge = matchedEdge(vertex);
      chosen.flip(first.u(edge));
      chosen.flip(first.v(edge));
    }
  }

  /** Merges a set into the exposed vertex 0, and keeps one edge from there to each neighbour. */
  private void contract(BitSet inside) {
    int[] image = new int[mate.length];
    int size = 1;
    for (int v = inside.nextClearBit(0); v < mate.length; v = inside.nextClearBit(v + 1)) {
      image[v] = size++;
    }
    int[] partners = new int[size];
    for (int v = 0; v < mate.length; v++) {
      partners[image[v]] = image[v] == 0 || mate[v] == NONE ? NONE : image[mate[v]];
    }
    boolean[] attached = new boolean[size];
    attached[0] = true;
    IntList ends = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int low = Math.min(image[graph.u(edge)], image[graph.v(edge)]);
      int high = Math.max(image[graph.u(edge)], image[graph.v(edge)]);
      if (low > 0 || !attached[high]) {
        attached[high] |= low == 0;
        original[ends.size() / 2] = original[edge];
        ends.add(low);
        ends.add(high);
      }
    }
    graph = Graph.of(size, ends.toArray());
    mate = partners;
  }
}
