package org.matchproof.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/** All-pairs distances in a connected graph, in exact arithmetic, which JGraphT's are not. */
final class ShortestPaths {
  private static final long FAR = Long.MAX_VALUE / 2;

  private ShortestPaths() {}

  static long[][] all(Graph graph, long[] weights, Budget budget) {
    int n = graph.vertexCount();
    long[][] distances = new long[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(distances[v], FAR);
      distances[v][v] = 0;
    }
    if (graph.edgeCount() > (long) n * n / 16) {
      floydWarshall(graph, weights, distances, budget);
    } else {
      for (int v = 0; v < n; v++) {
        budget.check();
        dijkstra(graph, weights, v, distances[v]);
      }
    }
    return distances;
  }

  /** Works on the lower triangle alone, since distances are symmetric. */
  private static void floydWarshall(
      Graph graph, long[] weights, long[][] distances, Budget budget) {
    int n = distances.length;
    for (int edge = 0; edge < weights.length; edge++) {
      long[] row = distances[Math.max(graph.u(edge), graph.v(edge))];
      int column = Math.min(graph.u(edge), graph.v(edge));
      row[column] = Math.min(row[column], weights[edge]);
    }
    for (int via = 0; via < n; via++) {
      budget.check();
      long[] through = mirror(distances, via);
      for (int u = 0; u < n; u++) {
        relax(distances[u], through, u);
      }
    }
    for (int v = 0; v < n; v++) {
      mirror(distances, v);
    }
  }

  /** Completes a row from the lower triangle. */
  private static long[] mirror(long[][] distances, int row) {
    for (int v = row + 1; v < distances.length; v++) {
      distances[row][v] = distances[v][row];
    }
    return distances[row];
  }

  private static void relax(long[] row, long[] through, int u) {
    long first = through[u];
    for (int v = 0; v < u; v++) {
      // A minimum without a branch, which the compiler turns into vector instructions.
      long saving = first + through[v] - row[v];
      row[v] += saving & (saving >> 63);
    }
  }

  private static void dijkstra(Graph graph, long[] weights, int source, long[] distance) {
    MinHeap open = new MinHeap();
    open.push(0, source);
    while (!open.isEmpty()) {
      long reach = open.leastKey();
      int v = open.pop();
      if (reach == distance[v]) {
        for (int arc : graph.arcs(v)) {
          if (reach + weights[arc >> 1] < distance[graph.head(arc)]) {
            distance[graph.head(arc)] = reach + weights[arc >> 1];
            open.push(reach + weights[arc >> 1], graph.head(arc));
          }
        }
      }
    }
  }

  /** Dijkstra's algorithm in integers of any width. */
  static Rational[][] all(Graph graph, List<Rational> weights, Budget budget) {
    record Reach(BigInteger distance, int vertex) {}
    Rational unit = Grid.divisor(weights);
    List<BigInteger> lengths =
        weights.stream().map(weight -> weight.divide(unit).numerator()).toList();
    int n = graph.vertexCount();
    Rational[][] distances = new Rational[n][];
    for (int source = 0; source < n; source++) {
      budget.check();
      BigInteger[] best = new BigInteger[n];
      PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparing(Reach::distance));
      best[source] = BigInteger.ZERO;
      open.add(new Reach(BigInteger.ZERO, source));
      while (!open.isEmpty()) {
        Reach reach = open.remove();
        if (reach.distance().equals(best[reach.vertex()])) {
          for (int arc : graph.arcs(reach.vertex())) {
            BigInteger further = reach.distance().add(lengths.get(arc >> 1));
            if (best[graph.head(arc)] == null || further.compareTo(best[graph.head(arc)]) < 0) {
              best[graph.head(arc)] = further;
              open.add(new Reach(further, graph.head(arc)));
            }
          }
        }
      }
      distances[source] =
          Arrays.stream(best)
              .map(length -> Rational.of(length).multiply(unit))
              .toArray(Rational[]::new);
    }
    return distances;
  }
}
