package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Matcher;

/**
 * Decides whether identical agents can each get a matching that weighs a target, by filling one
 * bundle after another.
 *
 * <p>With weights capped at the target, every bundle wastes a part of the {@link Surplus}. Near the
 * optimum the surplus is small, and few bundles fit into it. Where only a few bundles are as short
 * as can be, those are tried first; after that every bundle needs one more edge.
 *
 * <p>Weights too wide for 64 bits are rounded up, which only weakens the pruning: whether a bundle
 * is full is decided exactly.
 */
final class BinCover {
  private static final int MOST_REMEMBERED = 1_000_000;
  private static final int POLL_STEPS = 1 << 12;

  private final Valuations valuations;
  private final Utility utility;
  private final Graph graph;
  private final Rational target;
  private final Effort effort;
  private final boolean exact;
  private final long[] weights;
  private final long full;
  private final boolean[] used;
  private final List<int[]> bundles = new ArrayList<>();

  /** For sets of vertices: the fewest bundles that they are known not to fill. */
  private final Map<BitSet, Integer> hopeless = new HashMap<>();

  /** The vertices of bundles that no solution of the rest has. */
  private final Set<BitSet> refuted = new HashSet<>();

  private int steps;

  /** The target is a positive multiple of the utility's step. */
  private BinCover(Valuations valuations, Rational target, Effort effort) {
    this.valuations = valuations;
    this.utility = valuations.of(0);
    this.graph = valuations.graph();
    this.target = target;
    this.effort = effort;
    Grid grid =
        Grid.of(
            utility.step(),
            target,
            Matcher.maxWeight(graph.vertexCount() + valuations.agentCount()) / 2);
    this.exact = grid.isExact();
    this.weights = grid.ceil(utility.weights().stream().map(target::min).toList());
    this.full = grid.ceil(target);
    this.used = new boolean[graph.vertexCount()];
  }

  /** Returns a matching for each agent from among some edges, if there are such. */
  static Optional<List<int[]>> find(
      Valuations valuations, int[] edges, Rational target, Effort effort) {
    BinCover cover = new BinCover(valuations, target, effort);
    return cover.fill(cover.utility.heaviestFirst(edges), valuations.agentCount(), 1)
        ? Optional.of(cover.bundles)
        : Optional.empty();
  }

  /**
   * @param edges heaviest first; every edge that some solution of the rest uses
   * @param fewest no solution of the rest has a bundle of fewer edges
   */
  private boolean fill(int[] edges, int count, int fewest) {
    if (count == 0) {
      return true;
    }
    BitSet vertices = valuations.ends(edges);
    int size = shortest(edges, fewest);
    if (vertices.cardinality() < 2L * count * size
        || hopeless.getOrDefault(vertices, Integer.MAX_VALUE) <= count) {
      return false;
    }
    if (new Round(edges, count, size).succeeds()) {
      return true;
    }
    if (hopeless.size() >= MOST_REMEMBERED) {
      hopeless.clear();
    }
    hopeless.put(vertices, count);
    return false;
  }

  /** Raises the fewest edges of a bundle until so many of the heaviest would fill it. */
  private int shortest(int[] edges, int fewest) {
    int size = 0;
    for (long load = 0; size < edges.length && load < full; size++) {
      load += weights[edges[size]];
    }
    return Math.max(size, fewest);
  }

  /** The choice of one bundle. */
  private final class Round {
    private final int count;
    private final int fewest;
    private final int[] given;
    private final Graph free;
    private final long[] local;
    private final Surplus surplus;
    private final int[] heaviest;

    /**
     * The edges whose reduced cost fits into the surplus, with that cost and the weight from each
     * on.
     */
    private final int[] edges;

    private final long[] costs;
    private final long[] supply;
    private final IntList bundle = new IntList();

    /** This pass takes the bundles whose waste is above the first and at most the second. */
    private long tried = -1;

    private long allowed;

    Round(int[] given, int count, int fewest) {
      this.count = count;
      this.fewest = fewest;
      this.given = given;
      this.free = graph.withEdges(given);
      this.local = new long[given.length];
      Arrays.setAll(local, i -> weights[given[i]]);
      this.surplus = Surplus.of(free, local, new Surplus.Need(count, full, fewest), effort);
      this.heaviest = Arrays.stream(surplus.edges()).map(i -> given[i]).toArray();
      IntList kept = new IntList();
      this.costs = new long[given.length];
      for (int i = 0; i < given.length && surplus.amount() >= 0; i++) {
        costs[kept.size()] = surplus.ofEdge(i);
        if (costs[kept.size()] <= surplus.amount()) {
          kept.add(given[i]);
        }
      }
      this.edges = kept.toArray();
      this.supply = new long[edges.length + 1];
      for (int i = edges.length - 1; i >= 0; i--) {
        supply[i] = Math.min(full, supply[i + 1] + weights[edges[i]]);
      }
    }

    boolean succeeds() {
      if (surplus.amount() < 0 || !hasEnoughEdges()) {
        return false;
      }
      if (count == 1 && isFull(heaviest)) {
        return bundles.add(heaviest);
      }
      return surplus.edges().length < count * (fewest + 1L)
          ? ShortBundles.of(free, local, surplus, effort)
              .map(this::tryShort)
              .orElseGet(this::tryPivot)
          : tryPivot();
    }

    /** Either some bundle is one of these, or all have more edges. */
    private boolean tryShort(List<List<Integer>> shortest) {
      List<BitSet> failed = new ArrayList<>();
      for (List<Integer> positions : shortest) {
        int[] chosen = positions.stream().mapToInt(i -> given[i]).toArray();
        BitSet taken = valuations.ends(chosen);
        if ((exact || isFull(chosen)) && refuted.add(taken)) {
          failed.add(taken);
          int[] rest =
              Arrays.stream(edges)
                  .filter(edge -> !taken.get(graph.u(edge)) && !taken.get(graph.v(edge)))
                  .toArray();
          if (fill(rest, count - 1, fewest)) {
            return bundles.add(chosen);
          }
        }
      }
      failed.forEach(refuted::remove);
      return fill(edges, count, fewest + 1);
    }

    /** Either some bundle holds a vertex of the heaviest edge, or none does. */
    private boolean tryPivot() {
      int u = graph.u(heaviest[0]);
      int v = graph.v(heaviest[0]);
      int pivot = surplus.ofVertex(u) >= surplus.ofVertex(v) ? u : v;
      // Bundles that waste no more than their part of the surplus go first.
      for (long waste : new long[] {surplus.amount() / count / 2, surplus.amount()}) {
        allowed = waste;
        for (int i = 0; i < edges.length && allowed > tried; i++) {
          if ((graph.u(edges[i]) == pivot || graph.v(edges[i]) == pivot) && add(i, 0, 0, 0)) {
            return true;
          }
        }
        tried = allowed;
      }
      used[pivot] = true;
      int[] without = unused();
      used[pivot] = false;
      return surplus.ofVertex(pivot) <= surplus.amount() && fill(without, count, fewest);
    }

    /** A bundle without a full edge needs so many of the others, and a matching must have them. */
    private boolean hasEnoughEdges() {
      long lighter = 1;
      for (int edge : edges) {
        if (weights[edge] < full) {
          lighter = weights[edge];
          break;
        }
      }
      long each = Math.min((full + lighter - 1) / lighter, graph.vertexCount());
      long matched = 0;
      for (int edge : heaviest) {
        matched += weights[edge] < full ? 1 : each;
      }
      return matched >= each * count
          || new Matcher(free, effort.budget())
                  .heaviest(Arrays.stream(local).map(weight -> weight < full ? 1 : each).toArray())
                  .weight()
              >= each * count;
    }

    /**
     * Adds the edge at a position, and then closes the bundle or goes on with the edges from {@code
     * next}.
     */
    private boolean add(int position, int next, long load, long waste) {
      int edge = edges[position];
      long loaded = load + weights[edge];
      long wasted = waste + costs[position];
      long total = wasted + surplus.ofExcess(loaded, bundle.size() + 1);
      if (total > allowed) {
        return false;
      }
      bundle.add(edge);
      mark(edge, true);
      boolean done =
          (loaded >= full && (exact || isFull(bundle.toArray())))
              ? total > tried
                  && bundle.size() >= fewest
                  && fill(unused(), count - 1, fewest)
                  && bundles.add(bundle.toArray())
              : extend(next, loaded, wasted);
      mark(bundle.pop(), false);
      return done;
    }

    private boolean extend(int from, long load, long waste) {
      steps += edges.length - from + 1;
      if (steps > POLL_STEPS) {
        effort.spend(3L * steps);
        steps = 0;
      }
      for (int i = from; i < edges.length && load + supply[i] >= full; i++) {
        if (waste + costs[i] <= allowed && isUnused(edges[i]) && add(i, i + 1, load, waste)) {
          return true;
        }
      }
      return false;
    }

    private int[] unused() {
      IntList rest = new IntList();
      for (int edge : edges) {
        if (isUnused(edge)) {
          rest.add(edge);
        }
      }
      return rest.toArray();
    }
  }

  private boolean isFull(int[] edges) {
    return utility.weight(edges).isAtLeast(target);
  }

  private boolean isUnused(int edge) {
    return !used[graph.u(edge)] && !used[graph.v(edge)];
  }

  private void mark(int edge, boolean taken) {
    used[graph.u(edge)] = taken;
    used[graph.v(edge)] = taken;
  }
}
