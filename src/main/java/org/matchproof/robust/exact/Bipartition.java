package org.matchproof.robust.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchproof.graph.Graph;

/** Two sides for a graph's vertices. */
public final class Bipartition {
  private final Graph graph;
  private final int[] parent;
  private final int[] size;

  /** Whether a vertex is on the other side than its parent. */
  private final boolean[] opposite;

  /**
   * Puts the ends of each edge, in this order, on different sides, unless earlier edges prevent it.
   */
  public Bipartition(Graph graph, IntStream edges) {
    this.graph = graph;
    this.parent = IntStream.range(0, graph.vertexCount()).toArray();
    this.size = new int[parent.length];
    this.opposite = new boolean[parent.length];
    Arrays.fill(size, 1);
    edges.forEachOrdered(this::separate);
  }

  public static boolean isBipartite(Graph graph) {
    Bipartition sides = new Bipartition(graph, IntStream.range(0, graph.edgeCount()));
    return IntStream.range(0, graph.edgeCount())
        .allMatch(edge -> graph.isLoop(edge) || sides.crosses(edge));
  }

  public boolean side(int vertex) {
    return parent[vertex] != vertex && (opposite[vertex] ^ side(parent[vertex]));
  }

  public boolean crosses(int edge) {
    return side(graph.u(edge)) != side(graph.v(edge));
  }

  private void separate(int edge) {
    int a = root(graph.u(edge));
    int b = root(graph.v(edge));
    if (a != b) {
      int small = size[a] < size[b] ? a : b;
      opposite[small] = !crosses(edge);
      parent[small] = a ^ b ^ small;
      size[parent[small]] += size[small];
    }
  }

  private int root(int vertex) {
    return parent[vertex] == vertex ? vertex : root(parent[vertex]);
  }
}
