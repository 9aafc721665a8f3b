package org.matchproof.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;

/**
 * An immutable undirected multigraph on the vertices 0 to n - 1. Weights are kept beside it, in
 * arrays indexed by edge.
 *
 * <p>Edge {@code e} has two <em>arcs</em>: {@code 2e} from {@code u(e)} to {@code v(e)}, and {@code
 * 2e + 1} back. So {@code arc >> 1} is an arc's edge and {@code arc ^ 1} its reverse.
 */
public final class Graph {
  private final int vertexCount;
  private final int[] ends;
  private volatile int @Nullable [][] arcs;

  private Graph(int vertexCount, int[] ends) {
    this.vertexCount = vertexCount;
    this.ends = ends;
  }

  /** Returns the graph whose edge {@code e} joins {@code ends[2e]} and {@code ends[2e + 1]}. */
  public static Graph of(int vertexCount, int... ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("every edge has two ends");
    }
    for (int end : ends) {
      Objects.checkIndex(end, vertexCount);
    }
    return new Graph(vertexCount, ends.clone());
  }

  /** Returns the complete graph, with edges in the order 0-1, 0-2, ..., 1-2, ... */
  public static Graph complete(int vertexCount) {
    Budget.reserve(4.0 * vertexCount * vertexCount);
    int[] ends = new int[Math.multiplyExact(vertexCount, Math.max(0, vertexCount - 1))];
    int next = 0;
    for (int u = 0; u < vertexCount; u++) {
      for (int v = u + 1; v < vertexCount; v++) {
        ends[next++] = u;
        ends[next++] = v;
      }
    }
    return new Graph(vertexCount, ends);
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return ends.length / 2;
  }

  public int u(int edge) {
    return ends[2 * edge];
  }

  public int v(int edge) {
    return ends[2 * edge + 1];
  }

  /** Returns the end of an edge that is not {@code end}. */
  public int other(int edge, int end) {
    return u(edge) ^ v(edge) ^ end;
  }

  public boolean isLoop(int edge) {
    return u(edge) == v(edge);
  }

  @Internal
  public int tail(int arc) {
    return ends[arc];
  }

  @Internal
  public int head(int arc) {
    return ends[arc ^ 1];
  }

  /** Returns the arcs that leave a vertex, loops excepted. The caller must not change the array. */
  @Internal
  public int[] arcs(int vertex) {
    return allArcs()[vertex];
  }

  /** Returns the edges at a vertex in rising order, loops excepted. */
  public IntStream edgesAt(int vertex) {
    return Arrays.stream(arcs(vertex)).map(arc -> arc >> 1);
  }

  public int degree(int vertex) {
    return arcs(vertex).length;
  }

  /** Returns the edges that join two different vertices, in rising order. */
  public IntStream edgesBetween(int a, int b) {
    int from = degree(a) <= degree(b) ? a : b;
    return edgesAt(from).filter(edge -> other(edge, from) == (a ^ b ^ from));
  }

  /** Returns the edges, loops excepted, that have both ends among these distinct vertices. */
  @Internal
  public int[] edgesInside(int[] vertices) {
    BitSet inside = new BitSet();
    for (int vertex : vertices) {
      inside.set(vertex);
    }
    IntList edges = new IntList();
    for (int vertex : vertices) {
      for (int arc : arcs(vertex)) {
        if (arc % 2 == 0 && inside.get(head(arc))) {
          edges.add(arc >> 1);
        }
      }
    }
    return edges.toArray();
  }

  /** Returns the graph on the same vertices whose edge {@code i} is this one's {@code edges[i]}. */
  @Internal
  public Graph withEdges(int[] edges) {
    int[] kept = new int[2 * edges.length];
    for (int i = 0; i < edges.length; i++) {
      kept[2 * i] = u(edges[i]);
      kept[2 * i + 1] = v(edges[i]);
    }
    return new Graph(vertexCount, kept);
  }

  int[][] allArcs() {
    int[][] known = arcs;
    if (known == null) {
      int[] degree = new int[vertexCount];
      for (int arc = 0; arc < ends.length; arc++) {
        degree[tail(arc)] += isLoop(arc >> 1) ? 0 : 1;
      }
      known = new int[vertexCount][];
      Arrays.setAll(known, vertex -> new int[degree[vertex]]);
      for (int arc = ends.length - 1; arc >= 0; arc--) {
        if (!isLoop(arc >> 1)) {
          known[tail(arc)][--degree[tail(arc)]] = arc;
        }
      }
      arcs = known;
    }
    return known;
  }
}
