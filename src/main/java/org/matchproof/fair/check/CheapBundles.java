package org.matchproof.fair.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Utility;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * Lists the bundles that meet a demand at no more than some cost. A bundle is a matching whose
 * edges weigh at least the demand, but not without the lightest.
 *
 * <p>Edges are tried from the heaviest down. A knapsack table, which rounds weights up and ignores
 * that edges may meet, tells the least that the rest of a bundle will cost.
 */
public final class CheapBundles {
  /** The highest cost of an edge, so that no sum overflows. */
  public static final long DEAREST = 1L << 36;

  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;
  private static final int MOST_CELLS = 1 << 22;
  private static final int MOST_EDGES = 64;

  private final Utility utility;
  private final Graph graph;
  private final Rational demand;
  private final int[] edges;

  /** The demand and, by position, the weights: on a coarse scale, rounded up. */
  private final int full;

  private final int[] levels;

  /** From each position on: the least cost of edges that reach each level. */
  private final long[][] cheapest;

  /** Takes a bundle, and returns the most that the next ones may cost. */
  @FunctionalInterface
  public interface Visitor {
    long visit(int[] bundle, long cost);
  }

  /** The demand is positive. */
  public CheapBundles(Utility utility, Rational demand) {
    this.utility = utility;
    this.graph = utility.graph();
    this.demand = demand;
    this.edges = utility.heaviestFirst(utility.edgesInside(utility.everyVertex()));
    // The more edges a bundle has, the more roundings add up, and the more bundles lie within them.
    int size = 1;
    for (Rational sum = Rational.ZERO;
        size <= edges.length && size < MOST_EDGES && sum.isBelow(demand);
        size++) {
      sum = sum.add(utility.weight(edges[size - 1]));
    }
    Grid grid =
        Grid.of(
            utility.step(),
            demand,
            Math.min(24 * size * size * size, 1 + MOST_CELLS / (edges.length + 1)));
    this.full = (int) grid.ceil(demand);
    this.levels =
        Arrays.stream(edges)
            .map(edge -> (int) grid.ceil(utility.weight(edge).min(demand)))
            .toArray();
    this.cheapest = new long[edges.length + 1][full + 1];
    Arrays.fill(cheapest[edges.length], 1, full + 1, IMPOSSIBLE);
  }

  /**
   * Visits them in the order of their heaviest edges, then of their second, and so on.
   *
   * @param costs by edge, from 0 to {@link #DEAREST}
   */
  public void forEach(long[] costs, long limit, Effort effort, Visitor visitor) {
    effort.spend((long) edges.length * full);
    for (int at = edges.length - 1; at >= 0; at--) {
      long[] later = cheapest[at + 1];
      long[] here = cheapest[at];
      long cost = costs[edges[at]];
      for (int level = 1; level <= full; level++) {
        here[level] = Math.min(later[level], cost + later[Math.max(0, level - levels[at])]);
      }
    }
    new Walk(costs, Math.min(limit, IMPOSSIBLE - 1), effort, visitor).extend(0, demand, full, 0);
  }

  private final class Walk {
    private final long[] costs;
    private final Effort effort;
    private final Visitor visitor;
    private final IntList bundle = new IntList();
    private final boolean[] used = new boolean[graph.vertexCount()];

    /** The positions of the edges that some bundle can afford. */
    private final int[] affordable;

    private long limit;

    Walk(long[] costs, long limit, Effort effort, Visitor visitor) {
      this.costs = costs;
      this.limit = limit;
      this.effort = effort;
      this.visitor = visitor;
      this.affordable =
          IntStream.range(0, edges.length)
              .filter(at -> costs[edges[at]] + cheapest[0][full - levels[at]] <= limit)
              .toArray();
    }

    void extend(int from, Rational missing, int level, long cost) {
      if (missing.signum() <= 0) {
        limit = visitor.visit(bundle.toArray(), cost);
        return;
      }
      if (bundle.size() == MOST_EDGES) {
        throw new Stopped(Stop.WORK_LIMIT);
      }
      effort.spend(100L + affordable.length - from);
      for (int i = from;
          i < affordable.length && cost + cheapest[affordable[i]][level] <= limit;
          i++) {
        int at = affordable[i];
        int edge = edges[at];
        int rest = Math.max(0, level - levels[at]);
        if (!used[graph.u(edge)]
            && !used[graph.v(edge)]
            && cost + costs[edge] + cheapest[at + 1][rest] <= limit) {
          bundle.add(edge);
          used[graph.u(edge)] = used[graph.v(edge)] = true;
          extend(i + 1, missing.subtract(utility.weight(edge)), rest, cost + costs[edge]);
          used[graph.u(edge)] = used[graph.v(edge)] = false;
          bundle.pop();
        }
      }
    }
  }
}
