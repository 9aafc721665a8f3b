package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Subgraph;
import org.matchproof.robust.RobustInstance;
import org.matchproof.search.Estimates;

/**
 * Finds good rivals quickly, among the edges that rivals have used or that are cheap at a vertex.
 * Its costs are capped and scaled to lie from 0 to 1. Safe for any thread.
 */
final class Rivals {
  private static final int CHEAP_EDGES = 3;

  final Graph graph;
  final double[] low;
  final double[] deviation;
  private final Budget budget;
  private final BitSet used = new BitSet();
  private volatile Subgraph core;

  Rivals(RobustInstance instance, BigInteger cap, Budget budget) {
    Rational least = instance.costs().span().low();
    ToDoubleFunction<Rational> scale =
        cost -> Estimates.of(cost.subtract(least).numerator().min(cap), cap.bitLength());
    this.graph = instance.graph();
    this.budget = budget;
    this.low = instance.costs().low().stream().mapToDouble(scale).toArray();
    this.deviation = instance.costs().high().stream().mapToDouble(scale).toArray();
    Arrays.setAll(deviation, edge -> deviation[edge] - low[edge]);
    for (int v = 0; v < graph.vertexCount(); v++) {
      graph
          .edgesAt(v)
          .boxed()
          .sorted(Comparator.comparingDouble(edge -> low[edge]))
          .limit(CHEAP_EDGES)
          .forEach(used::set);
    }
    Arrays.stream(cheapest(edge -> low[edge])).forEach(used::set);
    this.core = new Subgraph(graph, used.stream().toArray());
  }

  /** Returns a rival that is cheap at these costs. */
  int[] good(IntToDoubleFunction cost) {
    Subgraph part = core;
    return Arrays.stream(cheapest(part.graph(), edge -> cost.applyAsDouble(part.edge(edge))))
        .map(part::edge)
        .toArray();
  }

  /** Returns the cheapest rival, up to rounding. */
  int[] best(IntToDoubleFunction cost) {
    int[] rival = cheapest(cost);
    note(rival);
    return rival;
  }

  synchronized void note(int[] rival) {
    Arrays.stream(rival).forEach(used::set);
    if (used.cardinality() > core.graph().edgeCount()) {
      core = new Subgraph(graph, used.stream().toArray());
    }
  }

  /** Returns the cheapest perfect matching, up to rounding. */
  int[] cheapest(IntToDoubleFunction cost) {
    return cheapest(graph, cost);
  }

  private int[] cheapest(Graph part, IntToDoubleFunction cost) {
    long[] gains = new long[part.edgeCount()];
    Arrays.setAll(
        gains,
        edge ->
            (long)
                (-MatchingRelaxation.RESOLUTION
                    * Math.max(0, Math.min(2, cost.applyAsDouble(edge)))));
    return new Matcher(part, budget).heaviestPerfect(gains).orElseThrow().edges();
  }
}
