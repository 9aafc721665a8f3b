package org.matchproof.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.matchproof.core.Internal;

/** Cheapest spanning trees. */
@Internal
public final class SpanningTree {
  private SpanningTree() {}

  /**
   * Returns a connected graph's cheapest spanning tree as arcs, in the order Prim's algorithm adds
   * them.
   */
  public static int[] cheapest(Graph graph, long[] weights, int root) {
    long[] nearest = new long[graph.vertexCount()];
    Arrays.fill(nearest, Long.MAX_VALUE);
    BitSet inside = new BitSet();
    MinHeap leaving = new MinHeap();
    IntList tree = new IntList();
    for (int v = root; tree.size() + 1 < graph.vertexCount(); v = graph.head(tree.last())) {
      inside.set(v);
      for (int arc : graph.arcs(v)) {
        if (weights[arc >> 1] < nearest[graph.head(arc)] && !inside.get(graph.head(arc))) {
          nearest[graph.head(arc)] = weights[arc >> 1];
          leaving.push(weights[arc >> 1], arc);
        }
      }
      int arc = leaving.pop();
      while (inside.get(graph.head(arc))) {
        arc = leaving.pop();
      }
      tree.add(arc);
    }
    return tree.toArray();
  }
}
