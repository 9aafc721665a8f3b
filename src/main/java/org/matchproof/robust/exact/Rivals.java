package org.matchproof.robust.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;

/**
 * Finds good rival matchings quickly, among the edges that rivals have used or that are cheap at a
 * vertex. Safe for any thread.
 */
final class Rivals {
  private static final int CHEAP_EDGES = 3;

  private final Graph graph;
  private final Budget budget;
  private final Part whole;
  private final BitSet used = new BitSet();
  private volatile Part core;

  private static final class Part {
    final int[] edges;
    final Graph graph;

    Part(Graph whole, int[] edges) {
      this.edges = edges;
      this.graph = whole.withEdges(edges);
    }
  }

  Rivals(Graph graph, double[] low, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.whole = new Part(graph, IntStream.range(0, graph.edgeCount()).toArray());
    for (int v = 0; v < graph.vertexCount(); v++) {
      graph
          .edgesAt(v)
          .boxed()
          .sorted(Comparator.comparingDouble(edge -> low[edge]))
          .limit(CHEAP_EDGES)
          .forEach(used::set);
    }
    Arrays.stream(cheapest(whole, edge -> low[edge])).forEach(used::set);
    this.core = new Part(graph, used.stream().toArray());
  }

  /** Returns a rival that is cheap at these scaled costs. */
  int[] good(IntToDoubleFunction cost) {
    return cheapest(core, cost);
  }

  /** Returns the cheapest rival, up to rounding. */
  int[] best(IntToDoubleFunction cost) {
    int[] rival = cheapest(whole, cost);
    note(rival);
    return rival;
  }

  synchronized void note(int[] rival) {
    Arrays.stream(rival).forEach(used::set);
    if (used.cardinality() > core.edges.length) {
      core = new Part(graph, used.stream().toArray());
    }
  }

  private int[] cheapest(Part part, IntToDoubleFunction cost) {
    long[] gains = new long[part.edges.length];
    for (int i = 0; i < gains.length; i++) {
      gains[i] =
          (long)
              (-MatchingFormulation.RESOLUTION
                  * Math.max(0, Math.min(2, cost.applyAsDouble(part.edges[i]))));
    }
    int[] rival = new Matcher(part.graph, budget).heaviestPerfect(gains).orElseThrow().edges();
    for (int i = 0; i < rival.length; i++) {
      rival[i] = part.edges[rival[i]];
    }
    return rival;
  }
}
