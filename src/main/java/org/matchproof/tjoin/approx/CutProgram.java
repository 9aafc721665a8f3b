package org.matchproof.tjoin.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.graph.BestEdges;
import org.matchproof.graph.Components;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.MinimumCut;
import org.matchproof.graph.SpanningTree;
import org.matchproof.mip.LinearProgram;
import org.matchproof.tjoin.Region;

/**
 * The cut-covering linear program of one block, by row and column generation. The solver works in
 * doubles; its answer is rounded to fractions and divided by their exact minimum cut.
 */
final class CutProgram {
  /**
   * Divisible by every number up to 16, so that the usual vertices of the program come out exactly.
   */
  private static final long ONE = 720_720L << 10;

  private static final long NEARLY_ONE = ONE - ONE / 1_000_000;
  private static final int EDGES_EACH = 5;
  private static final double PRICE_UNIT = 1e-7;

  private final Graph graph;
  private final double[] costs;
  private final LinearProgram program;
  private final Budget budget;
  private final IntList columns = new IntList();
  private final BitSet included = new BitSet();

  /** The smaller side of each row's cut, starting with the single vertices. */
  private final List<BitSet> cuts = new ArrayList<>();

  private final Set<BitSet> known = new HashSet<>();

  private CutProgram(Region block, LinearProgram program, Budget budget) {
    this.graph = block.graph();
    this.program = program;
    this.budget = budget;
    long[] weights = block.roughWeights();
    int[] tree =
        Arrays.stream(SpanningTree.cheapest(graph, weights, 0)).map(arc -> arc >> 1).toArray();
    double unit =
        Math.max(
            1, Arrays.stream(tree).mapToDouble(edge -> (double) weights[edge]).average().orElse(1));
    // No edge dearer than the whole tree is of use, and its true cost would only upset the solver.
    costs =
        Arrays.stream(weights)
            .mapToDouble(weight -> Math.min((double) weight / unit, 2.0 * graph.vertexCount()))
            .toArray();
    for (int v = 0; v < graph.vertexCount(); v++) {
      BitSet single = new BitSet();
      single.set(v);
      cuts.add(single);
      known.add(single);
      program.row(1, Double.POSITIVE_INFINITY);
    }
    BestEdges lightest = new BestEdges(graph, EDGES_EACH);
    IntStream.range(0, weights.length).forEach(edge -> lightest.offer(edge, -weights[edge]));
    BitSet first = new BitSet();
    lightest.addTo(first);
    Arrays.stream(tree).forEach(first::set);
    first.stream().forEach(this::addColumn);
  }

  /**
   * An optimum of the program and of its dual.
   *
   * @param capacities the positive ones, by the block's own edge numbers
   * @param packing the positive weights of cuts, each given by one side, rounded and in no set unit
   */
  record Solution(Map<Integer, Rational> capacities, Map<BitSet, Long> packing) {}

  static Solution solve(Region block, Budget budget) {
    if (block.size() == 2) {
      return new Solution(
          Map.of(block.weights().indexOf(Collections.min(block.weights())), Rational.ONE),
          Map.of(BitSet.valueOf(new long[] {1}), 1L));
    }
    try (LinearProgram program = new LinearProgram()) {
      return new CutProgram(block, program, budget).generate();
    }
  }

  private Solution generate() {
    while (true) {
      LinearProgram.Solution solution =
          program
              .solve(budget)
              .orElseThrow(
                  () -> new Stopped(Stop.PRECISION, "the linear program's solver gave up"));
      int[] used =
          IntStream.range(0, columns.size())
              .filter(column -> solution.value(column) * ONE >= 1)
              .toArray();
      int[] edges = Arrays.stream(used).map(columns::get).toArray();
      long[] capacities =
          Arrays.stream(used)
              .mapToLong(column -> Math.round(solution.value(column) * ONE))
              .toArray();
      Graph support = graph.withEdges(edges);
      int rows = cuts.size();
      List<int[]> parts = Components.of(support);
      long least =
          parts.size() > 1
              ? cutApart(parts)
              : MinimumCut.of(support, capacities, budget, this::consider);
      if (cuts.size() == rows && !price(solution)) {
        if (least < NEARLY_ONE / 2) {
          throw new Stopped(Stop.PRECISION, "the linear program's solver broke a row");
        }
        Map<Integer, Rational> exact = new TreeMap<>();
        IntStream.range(0, edges.length)
            .forEach(i -> exact.put(edges[i], Rational.of(capacities[i], least)));
        Map<BitSet, Long> packing = new LinkedHashMap<>();
        IntStream.range(0, rows)
            .filter(row -> solution.dual(row) * ONE >= 1)
            .forEach(row -> packing.put(cuts.get(row), Math.round(solution.dual(row) * ONE)));
        return new Solution(exact, packing);
      }
    }
  }

  private long cutApart(List<int[]> parts) {
    for (int[] part : parts) {
      BitSet side = new BitSet();
      Arrays.stream(part).forEach(side::set);
      consider(0, side);
    }
    return 0;
  }

  private void consider(long capacity, BitSet side) {
    if (capacity >= NEARLY_ONE) {
      return;
    }
    BitSet smaller = (BitSet) side.clone();
    if (2 * smaller.cardinality() > graph.vertexCount()) {
      smaller.flip(0, graph.vertexCount());
    }
    if (known.add(smaller)) {
      cuts.add(smaller);
      int row = program.row(1, Double.POSITIVE_INFINITY);
      for (int column = 0; column < columns.size(); column++) {
        if (crosses(columns.get(column), smaller)) {
          program.set(row, column, 1);
        }
      }
    }
  }

  private void addColumn(int edge) {
    int column = program.column(costs[edge], 0, Double.POSITIVE_INFINITY);
    columns.add(edge);
    included.set(edge);
    for (int row = 0; row < cuts.size(); row++) {
      if (crosses(edge, cuts.get(row))) {
        program.set(row, column, 1);
      }
    }
  }

  private boolean crosses(int edge, BitSet side) {
    return side.get(graph.u(edge)) != side.get(graph.v(edge));
  }

  /**
   * Adds the edges that cost less than the cuts they cross are worth, and tells if there were any.
   */
  private boolean price(LinearProgram.Solution solution) {
    int[] tight = IntStream.range(0, cuts.size()).filter(row -> solution.dual(row) > 0).toArray();
    double[] around = new double[graph.vertexCount()];
    Arrays.stream(tight)
        .forEach(row -> cuts.get(row).stream().forEach(v -> around[v] += solution.dual(row)));
    BestEdges cheap = new BestEdges(graph, EDGES_EACH);
    for (int edge = included.nextClearBit(0);
        edge < costs.length;
        edge = included.nextClearBit(edge + 1)) {
      if (around[graph.u(edge)] + around[graph.v(edge)] > costs[edge]) {
        double gain = -costs[edge];
        for (int row : tight) {
          gain += crosses(edge, cuts.get(row)) ? solution.dual(row) : 0;
        }
        if (gain > PRICE_UNIT) {
          cheap.offer(edge, (long) (gain / PRICE_UNIT));
        }
      }
    }
    BitSet entering = new BitSet();
    cheap.addTo(entering);
    entering.stream().forEach(this::addColumn);
    return !entering.isEmpty();
  }
}
