package org.matchproof.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/**
 * The shortest-path distances of a connected graph with weights that are not negative.
 *
 * <p>Searches read the distances as 64-bit {@linkplain #steps steps} of a grid. If the grid is not
 * exact they are rounded up, which keeps the triangle inequality; the exact ones stay at hand.
 */
@Internal
public final class Metric {
  private final Graph graph;
  private final List<Rational> weights;
  private final Grid grid;
  private final long[][] steps;
  private final Rational @Nullable [][] wide;

  private Metric(
      Graph graph,
      List<Rational> weights,
      Grid grid,
      long[][] steps,
      Rational @Nullable [][] wide) {
    this.graph = graph;
    this.weights = weights;
    this.grid = grid;
    this.steps = steps;
    this.wide = wide;
  }

  public static Metric of(Graph graph, List<Rational> weights, Budget budget) {
    int n = graph.vertexCount();
    Budget.reserve(16.0 * n * n);
    Grid narrow = Grid.of(weights, Matcher.maxWeight(n) / (n + 1));
    if (narrow.isExact()) {
      return new Metric(
          graph, weights, narrow, ShortestPaths.all(graph, narrow.ceil(weights), budget), null);
    }
    Budget.reserve(150.0 * n * n);
    Rational[][] wide = ShortestPaths.all(graph, weights, budget);
    Grid grid = Grid.of(Arrays.stream(wide).flatMap(Arrays::stream).toList(), Matcher.maxWeight(n));
    long[][] steps =
        Arrays.stream(wide).map(row -> grid.ceil(Arrays.asList(row))).toArray(long[][]::new);
    return new Metric(graph, weights, grid, steps, wide);
  }

  public int size() {
    return steps.length;
  }

  public Grid grid() {
    return grid;
  }

  /** Returns a distance in steps of the grid. It is at most {@link Matcher#maxWeight}. */
  public long steps(int u, int v) {
    return steps[u][v];
  }

  public Rational distance(int u, int v) {
    return wide == null ? grid.value(steps[u][v]) : wide[u][v];
  }

  /** Compares the distance from a to b with that from c to d, exactly. */
  public int compare(int a, int b, int c, int d) {
    return wide == null ? Long.compare(steps[a][b], steps[c][d]) : wide[a][b].compareTo(wide[c][d]);
  }

  /**
   * Returns the ends of a cheapest spanning tree's edges, each edge from an old vertex to a new.
   */
  public int[] spanningTree() {
    long[] lengths = new long[graph.edgeCount()];
    Arrays.setAll(lengths, edge -> steps[graph.u(edge)][graph.v(edge)]);
    return Arrays.stream(SpanningTree.cheapest(graph, lengths, 0))
        .flatMap(arc -> IntStream.of(graph.tail(arc), graph.head(arc)))
        .toArray();
  }

  /** Returns the edges of a shortest path, in order. */
  public int[] path(int start, int end) {
    // Searching from the end lets the way back be read off from the start.
    int from = end;
    int to = start;
    int[] via = new int[size()];
    Arrays.fill(via, -1);
    IntList reached = new IntList();
    reached.add(from);
    for (int i = 0; to != from && via[to] < 0; i++) {
      int v = reached.get(i);
      for (int arc : graph.arcs(v)) {
        int w = graph.head(arc);
        if (w != from
            && via[w] < 0
            && steps[w][to] <= steps[v][to]
            && weights.get(arc >> 1).add(distance(w, to)).equals(distance(v, to))) {
          via[w] = arc;
          reached.add(w);
        }
      }
    }
    IntList path = new IntList();
    for (int v = to; v != from; v = graph.tail(via[v])) {
      path.add(via[v] >> 1);
    }
    return path.toArray();
  }

  /**
   * Returns a cheapest pairing of an even set of vertices by exact distance: positions 2i and 2i +
   * 1 of the answer are partners.
   */
  public int[] pair(int[] vertices, Budget budget) {
    Graph complete = Graph.complete(vertices.length);
    int[] edges =
        grid.isExact()
            ? new Matcher(complete, budget)
                .heaviestPerfect(negatedSteps(complete, vertices))
                .orElseThrow()
                .edges()
            : Matchings.cheapestPerfect(
                    complete,
                    IntStream.range(0, complete.edgeCount())
                        .mapToObj(e -> distance(vertices[complete.u(e)], vertices[complete.v(e)]))
                        .toList(),
                    budget)
                .orElseThrow()
                .edges();
    return Arrays.stream(edges)
        .flatMap(e -> IntStream.of(vertices[complete.u(e)], vertices[complete.v(e)]))
        .toArray();
  }

  /** Returns the exact cost of a pairing in the form that {@link #pair} gives. */
  public Rational cost(int[] pairing) {
    return Rational.sum(
        IntStream.range(0, pairing.length / 2)
            .mapToObj(i -> distance(pairing[2 * i], pairing[2 * i + 1]))
            .toList());
  }

  /** Returns, for each member of an odd set, the steps of a cheapest pairing of all the others. */
  public long[] pairWithoutEach(int[] vertices, Budget budget) {
    Graph complete = Graph.complete(vertices.length);
    return Arrays.stream(
            new Matcher(complete, budget).heaviestWithoutEach(negatedSteps(complete, vertices)))
        .map(weight -> -weight)
        .toArray();
  }

  private long[] negatedSteps(Graph complete, int[] vertices) {
    long[] negated = new long[complete.edgeCount()];
    for (int e = 0; e < negated.length; e++) {
      negated[e] = -steps[vertices[complete.u(e)]][vertices[complete.v(e)]];
    }
    return negated;
  }
}
