package org.matchproof.tjoin.check;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.graph.Metric;

/**
 * The cost of every even set, from the table of the sets that are two smaller: the last vertex
 * pairs with one of the others. Only two sizes are held at a time, indexed by colexicographic rank.
 * Costs are in steps of the metric's grid, and so rounded up if the distances are too wide.
 */
public final class EvenSets {
  /** Counts stop growing here. */
  private static final long COUNTLESS = 1L << 40;

  private static final int LARGEST_TABLE = 1 << 30;

  private final Metric metric;
  private final int vertices;
  private final int[] set;

  /** Binomial coefficients; those that overflow belong to no set that is looked up. */
  private final int[][] choose;

  /** Starts on the sets of one size among the first vertices. */
  private EvenSets(Metric metric, int vertices, int size) {
    this.metric = metric;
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

  /**
   * Hands over every even set, of so many pairs if that is given, that might cost more than a
   * level.
   *
   * @param level in steps; it is read again after each set that was handed over
   * @param sink gets an array that is valid during the call only
   */
  public static void forEachAbove(
      Metric metric, OptionalInt pairs, LongSupplier level, Consumer<int[]> sink, Budget budget) {
    int n = metric.size();
    int most = pairs.orElse(n / 2);
    if (pairs.orElse(0) == 0 && level.getAsLong() < 0) {
      sink.accept(new int[0]);
    }
    if (2 * pairs.orElse(0) == n) {
      sink.accept(IntStream.range(0, n).toArray());
      return;
    }
    long largest = layers(n, pairs).limit(Math.max(0, most - 1)).max().orElse(0);
    if (largest > LARGEST_TABLE) {
      throw new Stopped(Stop.MEMORY, "the table of even sets is too large");
    }
    Budget.reserve(2 * Long.BYTES * largest);
    long[] smaller = {0};
    for (int k = 1; k <= most; k++) {
      EvenSets layer = new EvenSets(metric, reach(n, pairs, k), 2 * k);
      smaller =
          layer.fill(
              smaller, k < most, pairs.orElse(k) == k ? level : () -> Long.MAX_VALUE, sink, budget);
    }
  }

  /** Returns how many sets the table has, or a number beyond all reach. */
  public static long count(int vertices, OptionalInt pairs) {
    return layers(vertices, pairs).sum();
  }

  private static LongStream layers(int vertices, OptionalInt pairs) {
    int most = Math.min(vertices / 2, pairs.orElse(vertices));
    OptionalInt wanted = pairs.isPresent() ? OptionalInt.of(most) : pairs;
    return IntStream.rangeClosed(1, most)
        .mapToLong(k -> binomial(reach(vertices, wanted, k), 2 * k));
  }

  /** Each step down to {@code k} pairs drops the last vertex, so small sets lie among the first. */
  private static int reach(int vertices, OptionalInt pairs, int k) {
    return vertices - (pairs.orElse(k) - k);
  }

  private static long binomial(int n, int k) {
    long count = 1;
    for (int i = 1; i <= Math.min(k, n - k) && count < COUNTLESS; i++) {
      count = count * (n + 1 - i) / i;
    }
    return Math.min(count, COUNTLESS);
  }

  private long[] fill(
      long[] smaller, boolean keep, LongSupplier level, Consumer<int[]> sink, Budget budget) {
    long[] costs = new long[keep ? choose[set.length][vertices] : 0];
    long toBeat = level.getAsLong();
    int rank = 0;
    do {
      long cost = cost(smaller, keep ? Long.MIN_VALUE : toBeat);
      if (keep) {
        costs[rank] = cost;
      }
      if (cost > toBeat) {
        sink.accept(set);
        toBeat = level.getAsLong();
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
    long least = smaller[rank] + metric.steps(set[last], set[last - 1]);
    for (int partner = last - 2; partner >= 0 && least > lowEnough; partner--) {
      rank += choose[partner + 1][set[partner + 1]] - choose[partner + 1][set[partner]];
      least = Math.min(least, smaller[rank] + metric.steps(set[last], set[partner]));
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
