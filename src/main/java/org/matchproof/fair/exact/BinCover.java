package org.matchproof.fair.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Effort;
import org.matchproof.core.Grid;
import org.matchproof.core.Rational;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.graph.Matcher;

/**
 * Decides whether identical agents can each get a matching that weighs a target, by filling one
 * bundle after another.
 *
 * <p>With weights capped at the target, the heaviest matching of the free vertices exceeds what is
 * still needed by some <em>surplus</em>. By its duals, a bundle uses up the reduced costs of its
 * edges and its own excess over the target. Near the optimum the surplus is small, and few bundles
 * fit into it.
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
            Matcher.maxWeight(graph.vertexCount() + valuations.agentCount()));
    this.exact = grid.isExact();
    this.weights = grid.ceil(utility.weights().stream().map(target::min).toList());
    this.full = grid.ceil(target);
    this.used = new boolean[graph.vertexCount()];
  }

  /** Returns a matching for each agent from among some edges, if there are such. */
  static Optional<List<int[]>> find(
      Valuations valuations, int[] edges, Rational target, Effort effort) {
    BinCover cover = new BinCover(valuations, target, effort);
    return cover.fill(cover.utility.heaviestFirst(edges), valuations.agentCount())
        ? Optional.of(cover.bundles)
        : Optional.empty();
  }

  /** The edges come heaviest first, and hold every edge that some solution of the rest uses. */
  private boolean fill(int[] edges, int count) {
    if (count == 0) {
      return true;
    }
    BitSet vertices = valuations.ends(edges);
    if (edges.length < count || hopeless.getOrDefault(vertices, Integer.MAX_VALUE) <= count) {
      return false;
    }
    effort.spend(300L * edges.length);
    if (new Round(edges, count).succeeds()) {
      return true;
    }
    if (hopeless.size() >= MOST_REMEMBERED) {
      hopeless.clear();
    }
    hopeless.put(vertices, count);
    return false;
  }

  /** The choice of the bundle that holds one vertex, or of leaving that vertex out. */
  private final class Round {
    private final int count;
    private final Graph free;
    private final long[] local;
    private final IntegerMatching matching;
    private final int[] heaviest;

    /** Doubled, like the duals. */
    private final long surplus;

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

    Round(int[] given, int count) {
      this.count = count;
      this.free = graph.withEdges(given);
      this.local = new long[given.length];
      Arrays.setAll(local, i -> weights[given[i]]);
      this.matching = new Matcher(free, effort.budget()).heaviest(local);
      this.heaviest = matching.edges();
      Arrays.setAll(heaviest, i -> given[heaviest[i]]);
      this.surplus = 2 * (matching.weight() - count * full);
      IntList kept = new IntList();
      this.costs = new long[given.length];
      for (int i = 0; i < given.length && surplus >= 0; i++) {
        costs[kept.size()] = matching.doubledSlack(i, local[i]);
        if (costs[kept.size()] <= surplus) {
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
      if (surplus < 0 || !hasEnoughEdges()) {
        return false;
      }
      if (count == 1 && isFull(heaviest)) {
        return bundles.add(heaviest);
      }
      int u = graph.u(heaviest[0]);
      int v = graph.v(heaviest[0]);
      int pivot = matching.doubledPrice(u) >= matching.doubledPrice(v) ? u : v;
      // Bundles that waste no more than their part of the surplus go first.
      for (long waste : new long[] {surplus / count / 2, surplus}) {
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
      return matching.doubledPrice(pivot) <= surplus && fill(without, count);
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
      long total = wasted + 2 * Math.max(0, loaded - full);
      if (total > allowed) {
        return false;
      }
      bundle.add(edge);
      mark(edge, true);
      boolean done =
          (loaded >= full && (exact || isFull(bundle.toArray())))
              ? total > tried && fill(unused(), count - 1) && bundles.add(bundle.toArray())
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
