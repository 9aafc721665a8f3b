package org.matchproof.fair.exact.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Subgraph;

/**
 * One utility for every subset of a few vertices. It holds the rank of each value among the
 * distinct ones, so that comparisons are quick and exact whatever the numbers.
 */
final class SubsetTable {
  private static final int POLL_MASK = 0xFFF;
  private static final int LOWER_ENDS = 0x55555555;

  private final int[] ranks;
  private final List<Rational> levels;

  /**
   * Bit {@code k} of a subset stands for vertex {@code k} of the subgraph, which must have all the
   * edges.
   */
  SubsetTable(Subgraph active, Utility utility, Budget budget) {
    Graph graph = active.graph();
    ranks = new int[1 << graph.vertexCount()];
    Rational step = utility.step();
    Grid grid = Grid.of(step, utility.heaviest(), Long.MAX_VALUE / Integer.SIZE);
    levels =
        grid.isExact()
            ? rank(values(graph, grid.floor(utility.weights()), budget))
                .mapToObj(grid::value)
                .toList()
            : rank(
                    values(
                        graph,
                        utility.weights().stream().map(weight -> weight.divide(step)).toList(),
                        budget),
                    budget)
                .stream()
                .map(step::multiply)
                .toList();
  }

  /** Returns the graph without its isolated vertices, which no utility depends on. */
  static Subgraph active(Valuations valuations) {
    return new Subgraph(
        valuations.graph(), IntStream.range(0, valuations.graph().edgeCount()).toArray());
  }

  /** Returns one table for each agent. Agents with equal weights share theirs. */
  static List<SubsetTable> ofAgents(Subgraph active, Valuations valuations, Budget budget) {
    Map<Utility, SubsetTable> tables = new HashMap<>();
    return IntStream.range(0, valuations.agentCount())
        .mapToObj(
            agent ->
                tables.computeIfAbsent(
                    valuations.of(agent), utility -> new SubsetTable(active, utility, budget)))
        .toList();
  }

  /** Returns the vertices of the whole graph that a subset stands for. */
  static BitSet vertices(Subgraph active, int subset) {
    BitSet vertices = new BitSet();
    BitSet.valueOf(new long[] {subset}).stream().map(active::vertex).forEach(vertices::set);
    return vertices;
  }

  /** Whether a subset holds both ends of an item, or neither. */
  static boolean isWhole(FairInstance instance, int subset) {
    return !instance.isAdditive() || ((subset ^ (subset >> 1)) & LOWER_ENDS) == 0;
  }

  /** The rank of each subset's utility. The caller must not change the array. */
  int[] ranks() {
    return ranks;
  }

  /** The distinct utilities in rising order. */
  List<Rational> levels() {
    return levels;
  }

  Rational of(int subset) {
    return levels.get(ranks[subset]);
  }

  /** A set's lowest vertex is either unmatched or matched to a neighbour in the set. */
  private static long[] values(Graph graph, long[] weights, Budget budget) {
    long[] values = new long[1 << graph.vertexCount()];
    for (int set = 1; set < values.length; set++) {
      if ((set & POLL_MASK) == 0) {
        budget.check();
      }
      int rest = set & (set - 1);
      long best = values[rest];
      for (int arc : graph.arcs(Integer.numberOfTrailingZeros(set))) {
        int partner = 1 << graph.head(arc);
        if ((rest & partner) != 0) {
          best = Math.max(best, weights[arc >> 1] + values[rest ^ partner]);
        }
      }
      values[set] = best;
    }
    return values;
  }

  private static List<Rational> values(Graph graph, List<Rational> weights, Budget budget) {
    List<Rational> values = new ArrayList<>(List.of(Rational.ZERO));
    for (int set = 1; set < 1 << graph.vertexCount(); set++) {
      budget.check();
      int rest = set & (set - 1);
      Rational best = values.get(rest);
      for (int arc : graph.arcs(Integer.numberOfTrailingZeros(set))) {
        int partner = 1 << graph.head(arc);
        if ((rest & partner) != 0) {
          best = best.max(weights.get(arc >> 1).add(values.get(rest ^ partner)));
        }
      }
      values.add(best);
    }
    return values;
  }

  private LongStream rank(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (long value : sorted) {
      if (value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    for (int set = 0; set < ranks.length; set++) {
      ranks[set] = Arrays.binarySearch(sorted, 0, count, values[set]);
    }
    return Arrays.stream(sorted, 0, count);
  }

  private List<Rational> rank(List<Rational> values, Budget budget) {
    List<Rational> sorted = values.stream().distinct().sorted().toList();
    for (int set = 0; set < ranks.length; set++) {
      budget.check();
      ranks[set] = Collections.binarySearch(sorted, values.get(set));
    }
    return sorted;
  }
}
