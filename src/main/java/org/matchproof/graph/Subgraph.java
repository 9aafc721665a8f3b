package org.matchproof.graph;

import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Internal;

/** Some of a graph's edges and their ends, numbered anew in their old order. */
@Internal
public final class Subgraph {
  private final int[] vertices;
  private final int[] edges;
  private final Graph graph;

  /** Takes the edges and their ends. */
  public Subgraph(Graph whole, int[] edges) {
    this.edges = edges.clone();
    Arrays.sort(this.edges);
    int[] ends = new int[2 * edges.length];
    Arrays.setAll(ends, arc -> whole.tail(2 * this.edges[arc >> 1] + arc % 2));
    this.vertices = Arrays.stream(ends).distinct().sorted().toArray();
    Arrays.setAll(ends, arc -> localVertex(ends[arc]));
    this.graph = Graph.of(vertices.length, ends);
  }

  public Graph graph() {
    return graph;
  }

  /** Returns the whole graph's number for a vertex of this one. */
  public int vertex(int local) {
    return vertices[local];
  }

  /** Returns the whole graph's number for an edge of this one. */
  public int edge(int local) {
    return edges[local];
  }

  /** Returns this graph's number for a vertex of the whole, or a negative one if it is not here. */
  public int localVertex(int vertex) {
    return Arrays.binarySearch(vertices, vertex);
  }

  /** Picks this graph's entries from a list that is indexed by the edges of the whole. */
  public <T> List<T> restrict(List<T> byEdge) {
    return Arrays.stream(edges).mapToObj(byEdge::get).toList();
  }
}
