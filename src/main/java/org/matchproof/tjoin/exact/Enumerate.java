package org.matchproof.tjoin.exact;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/**
 * The cost of every even set, from the table of the sets that are two smaller: the last vertex
 * pairs with one of the others. Only two sizes are held at a time, indexed by colexicographic rank.
 *
 * <p>Distances are rounded up if they are too wide. Every set that then seems to beat the best is
 * valued exactly, so the answer is exact all the same.
 */
public final class Enumerate implements Method<TJoinInstance, Selection> {
  private static final double QUICK_SETS = 40_000;
  private static final double QUICK_SETS_WITH_PAIRS = 1e8;
  private static final double FEASIBLE_SETS = 2e9;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "a table of all even sets; blocks of up to about 30 vertices, more with few pairs";
  }

  static boolean isQuick(int vertices, OptionalInt pairs) {
    return sets(vertices, pairs) <= (pairs.isPresent() ? QUICK_SETS_WITH_PAIRS : QUICK_SETS);
  }

  static boolean isFeasible(int vertices, OptionalInt pairs) {
    return sets(vertices, pairs) <= FEASIBLE_SETS;
  }

  private static double sets(int vertices, OptionalInt pairs) {
    int most = Math.min(vertices / 2, pairs.orElse(vertices));
    return IntStream.rangeClosed(1, most)
        .mapToDouble(k -> binomial(reach(vertices, pairs.isPresent() ? most : k, k), 2 * k))
        .sum();
  }

  /**
   * Each step down to {@code k} pairs drops the last vertex, so small sets lie among the first
   * ones.
   */
  private static int reach(int vertices, int wanted, int k) {
    return vertices - (wanted - k);
  }

  private static double binomial(int n, int k) {
    double count = 1;
    for (int i = 1; i <= k; i++) {
      count = count * (n - k + i) / i;
    }
    return count;
  }

  @Override
  public void solve(Search<TJoinInstance, Selection> search) {
    Pieces pieces = new Pieces(search);
    pieces.forEachOpen(piece -> WarmUp.run(piece, search.budget()));
    pieces.forEachOpen(piece -> solve(piece, search.budget()));
  }

  static void solve(Piece piece, Budget budget) {
    int most = piece.pairs.orElse(piece.size() / 2);
    IntUnaryOperator reach = k -> reach(piece.size(), piece.pairs.orElse(k), k);
    double largest =
        IntStream.range(1, most)
            .mapToDouble(k -> binomial(reach.applyAsInt(k), 2 * k))
            .max()
            .orElse(0);
    Budget.reserve(2 * Long.BYTES * largest);
    if (largest > 1 << 30) {
      throw new Stopped(Stop.MEMORY);
    }
    long[] smaller = {0};
    for (int k = 1; k <= most; k++) {
      smaller = new Layer(piece, reach.applyAsInt(k), 2 * k).fill(smaller, k < most, budget);
    }
    piece.proveOptimal();
  }

  /** The sets of one size among the first vertices. */
  private static final class Layer {
    private final Piece piece;
    private final int vertices;
    private final int[] set;

    /** Binomial coefficients; those that overflow belong to no set that is looked up. */
    private final int[][] choose;

    Layer(Piece piece, int vertices, int size) {
      this.piece = piece;
      this.vertices = vertices;
      this.set = IntStream.range(0, size).toArray();
      this.choose = new int[size + 1][vertices + 1];
      Arrays.fill(choose[0], 1);
      for (int k = 1; k <= size; k++) {
        for (int n = 1; n <= vertices; n++) {
          choose[k][n] = choose[k][n - 1] + choose[k - 1][n - 1];
        }
      }
    }

    long[] fill(long[] smaller, boolean keep, Budget budget) {
      long[] costs = new long[keep ? choose[set.length][vertices] : 0];
      boolean allowed = piece.pairs.orElse(set.length / 2) == set.length / 2;
      long toBeat = piece.toBeat();
      int rank = 0;
      do {
        long cost = cost(smaller, keep ? Long.MIN_VALUE : toBeat);
        if (keep) {
          costs[rank] = cost;
        }
        if (allowed && cost > toBeat) {
          piece.offer(set, budget);
          toBeat = piece.toBeat();
        }
        if (++rank % 4096 == 0) {
          budget.check();
        }
      } while (advance());
      return costs;
    }

    /** Returns the set's cost, or as soon as one is found any cost that is low enough. */
    private long cost(long[] smaller, long lowEnough) {
      int last = set.length - 1;
      int rank = 0;
      for (int i = 0; i < last - 1; i++) {
        rank += choose[i + 1][set[i]];
      }
      long least = smaller[rank] + piece.metric.steps(set[last], set[last - 1]);
      for (int partner = last - 2; partner >= 0 && least > lowEnough; partner--) {
        rank += choose[partner + 1][set[partner + 1]] - choose[partner + 1][set[partner]];
        least = Math.min(least, smaller[rank] + piece.metric.steps(set[last], set[partner]));
      }
      return least;
    }

    private boolean advance() {
      int i = 0;
      for (; i + 1 < set.length && set[i] + 1 == set[i + 1]; i++) {
        set[i] = i;
      }
      return ++set[i] < vertices;
    }
  }
}
