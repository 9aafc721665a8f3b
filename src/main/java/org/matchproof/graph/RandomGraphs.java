package org.matchproof.graph;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.matchproof.core.Internal;

/** Seeded simple graphs for the families. They draw the same numbers on every Java version. */
@Internal
public final class RandomGraphs {
  private RandomGraphs() {}

  /**
   * Returns a random tree with random edges added, up to this many in all or until it is complete.
   */
  public static Graph connected(int vertexCount, int edgeCount, Random random) {
    int[] tree =
        IntStream.range(1, vertexCount).flatMap(v -> IntStream.of(random.nextInt(v), v)).toArray();
    return extend(Graph.of(vertexCount, tree), edgeCount, random);
  }

  /** Adds random edges to a simple graph, up to this many in all or until it is complete. */
  public static Graph extend(Graph graph, int edgeCount, Random random) {
    long n = graph.vertexCount();
    Set<Long> edges = new TreeSet<>();

    for (int e = 0; e < graph.edgeCount(); e++) {
      edges.add(key(n, graph.u(e), graph.v(e)));
    }
    while (edges.size() < Math.min(edgeCount, n * (n - 1) / 2)) {
      int u = random.nextInt(graph.vertexCount());
      int v = random.nextInt(graph.vertexCount());
      if (u != v) {
        edges.add(key(n, u, v));
      }
    }
    return Graph.of(
        graph.vertexCount(),
        edges.stream()
            .flatMapToInt(key -> IntStream.of((int) (key / n), (int) (key % n)))
            .toArray());
  }

  private static long key(long n, int u, int v) {
    return Math.min(u, v) * n + Math.max(u, v);
  }
}
