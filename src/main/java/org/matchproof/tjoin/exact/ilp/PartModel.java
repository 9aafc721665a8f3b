package org.matchproof.tjoin.exact.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Metric;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.Variable;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;

/**
 * One part's variables and rows in the valid-subgraph program.
 *
 * <p>A sparse part keeps its own edges. A dense one, and any with {@code pairs}, takes its metric
 * closure, where the subgraph can be taken to be a matching. Either way a subgraph is valid exactly
 * when it is a cheapest join of its own odd vertices, so one matching finds the overfilled cycles.
 */
final class PartModel {
  private static final int SPARSE_EDGES_PER_VERTEX = 2;

  /** Beyond this size the n^4 conflicts are not listed, but found as they are violated. */
  private static final int MOST_FOR_CONFLICTS = 32;

  /** A sparse part starts with the cycles that so many random subgraphs overfill. */
  private static final int TRIAL_SUBGRAPHS = 30;

  final Region region;
  final List<Variable> taken;

  private final Model model;
  private final Budget budget;
  private final Metric metric;
  private final boolean closed;
  private final Graph graph;
  private final List<Rational> weights;
  private final Set<BitSet> cycles = new HashSet<>();
  private final Set<BitSet> forbidden = new HashSet<>();

  PartModel(TJoinInstance instance, Region region, Model model, Context context) {
    int n = region.size();
    this.region = region;
    this.model = model;
    this.budget = context.budget();
    this.metric = region.metric(budget);
    this.closed =
        instance.pairs().isPresent() || region.graph().edgeCount() > SPARSE_EDGES_PER_VERTEX * n;
    Budget.reserve(closed ? 600.0 * n * n : 0);
    this.graph = closed ? Graph.complete(n) : region.graph();
    this.weights =
        closed
            ? IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> metric.distance(graph.u(e), graph.v(e)))
                .toList()
            : region.weights();
    IntFunction<String> name = v -> instance.names().get(region.part().vertex(v));
    this.taken =
        model.binaries(
            graph.edgeCount(), e -> name.apply(graph.u(e)) + "_" + name.apply(graph.v(e)));
    if (closed) {
      addMatchingRows();
    } else {
      SplittableRandom random = context.random();
      for (int i = 0; i < TRIAL_SUBGRAPHS; i++) {
        separate(
            IntStream.range(0, graph.edgeCount()).filter(e -> random.nextInt(4) > 0).toArray());
      }
    }
  }

  void addWeightTo(Linear sum) {
    IntStream.range(0, taken.size()).forEach(e -> sum.plus(weights.get(e), taken.get(e)));
  }

  int[] oddVertices(int[] edges) {
    BitSet odd = new BitSet();
    Arrays.stream(edges).flatMap(e -> IntStream.of(graph.u(e), graph.v(e))).forEach(odd::flip);
    return odd.stream().toArray();
  }

  BitSet cheapestJoin(int[] vertices) {
    int[] pairing = metric.pair(vertices, budget);
    BitSet join = new BitSet();
    for (int i = 0; i < pairing.length; i += 2) {
      (closed
              ? graph.edgesBetween(pairing[i], pairing[i + 1])
              : Arrays.stream(metric.path(pairing[i], pairing[i + 1])))
          .forEach(join::flip);
    }
    return join;
  }

  /**
   * A subgraph and a cheapest join of its odd vertices differ by cycles; forbid those it overfills.
   */
  void separate(int[] edges) {
    BitSet subgraph = new BitSet();
    Arrays.stream(edges).forEach(subgraph::set);
    BitSet difference = cheapestJoin(oddVertices(edges));
    difference.xor(subgraph);
    while (!difference.isEmpty()) {
      budget.check();
      BitSet cycle = cycleIn(difference);
      difference.andNot(cycle);
      BitSet inside = (BitSet) cycle.clone();
      inside.and(subgraph);
      Rational half = weight(cycle).divide(2);
      if (weight(inside).isAbove(half)) {
        // The subgraph holds at most half of the cycle's weight.
        if (cycles.add(cycle)) {
          Linear held = new Linear();
          cycle.stream().forEach(e -> held.plus(weights.get(e), taken.get(e)));
          model.atMost(held, half);
        }
        // It does not take these edges again, which holds whatever a solver rounds.
        if (forbidden.add(inside)) {
          model.atMost(
              Linear.sum(inside.stream().mapToObj(taken::get).toList()), inside.cardinality() - 1L);
        }
      }
    }
  }

  /** Walks along edges of even degrees until it meets itself. */
  private BitSet cycleIn(BitSet even) {
    List<Integer> visited = new ArrayList<>();
    List<Integer> walk = new ArrayList<>();
    int at = graph.u(even.nextSetBit(0));
    while (!visited.contains(at)) {
      visited.add(at);
      int edge =
          graph.edgesAt(at).filter(e -> even.get(e) && !walk.contains(e)).findFirst().orElseThrow();
      walk.add(edge);
      at = graph.other(edge, at);
    }
    BitSet cycle = new BitSet();
    walk.subList(visited.indexOf(at), walk.size()).forEach(cycle::set);
    return cycle;
  }

  private Rational weight(BitSet edges) {
    return Rational.sum(edges.stream().mapToObj(weights::get).toList());
  }

  private void addMatchingRows() {
    for (int c = 0; c < graph.vertexCount(); c++) {
      budget.check();
      // Each vertex is in at most one pair.
      model.atMost(Linear.sum(graph.edgesAt(c).mapToObj(taken::get).toList()), 1);
      for (int edge = 0;
          edge < graph.edgeCount() && graph.vertexCount() <= MOST_FOR_CONFLICTS;
          edge++) {
        addConflicts(edge, c);
      }
    }
  }

  /** A pair excludes those pairs at another vertex with which swapping partners is cheaper. */
  private void addConflicts(int edge, int c) {
    int a = graph.u(edge);
    int b = graph.v(edge);
    List<Variable> rivals =
        graph
            .edgesAt(c)
            .filter(
                rival -> {
                  int d = graph.other(rival, c);
                  return a != c
                      && b != c
                      && a != d
                      && b != d
                      && metric
                          .cost(new int[] {a, b, c, d})
                          .isAbove(
                              metric
                                  .cost(new int[] {a, c, b, d})
                                  .min(metric.cost(new int[] {a, d, b, c})));
                })
            .mapToObj(taken::get)
            .toList();
    if (!rivals.isEmpty()) {
      model.atMost(Linear.sum(rivals).plus(taken.get(edge)), 1);
    }
  }
}
