package org.matchproof.fair.exact.branchandbound;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Utility;
import org.matchproof.graph.IntList;

/**
 * Splits a matching among identical agents as evenly as it can. Again and again the lightest part
 * and another one redivide some of their edges in the best way, which is found by meeting in the
 * middle. From about six edges a part, this nearly always ends with equal parts.
 */
final class Balancing {
  /** How many edges change sides at most, in each half of the meeting. */
  private static final int HALF = 7;

  private final long[] weights;
  private final int[] partOf;
  private final long[] loads;
  private final RandomGenerator random;

  private Balancing(long[] weights, int parts, RandomGenerator random) {
    this.weights = weights;
    this.partOf = new int[weights.length];
    this.loads = new long[parts];
    this.random = random;
    loads[0] = Arrays.stream(weights).sum();
    for (int edge = weights.length - 1; edge >= 0; edge--) {
      move(edge, edge % parts);
    }
  }

  /** Returns the split with the heaviest lightest part that so many steps have met. */
  static List<int[]> split(
      Utility utility, int[] matching, int parts, long steps, Context context) {
    int[] edges = utility.heaviestFirst(matching);
    Grid grid = Grid.of(utility.step(), utility.weight(edges), 1L << 44);
    int[] partOf =
        new Balancing(
                grid.floor(Arrays.stream(edges).mapToObj(utility::weight).toList()),
                parts,
                context.random())
            .best(steps, context.budget());
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                IntStream.range(0, edges.length)
                    .filter(i -> partOf[i] == part)
                    .map(i -> edges[i])
                    .toArray())
        .toList();
  }

  private int[] best(long steps, Budget budget) {
    long even = Arrays.stream(weights).sum() / loads.length;
    int[] best = partOf.clone();
    long record = loads[lightest()];
    int idle = 0;
    for (long step = 0; step < steps && record < even; step++) {
      budget.check();
      int poor = lightest();
      long before = loads[poor];
      int other = (poor + 1 + random.nextInt(loads.length - 1)) % loads.length;
      redivide(poor, other);
      idle = Math.min(loads[poor], loads[other]) > before ? 0 : idle + 1;
      if (loads[lightest()] > record) {
        record = loads[lightest()];
        best = partOf.clone();
      } else if (idle > loads.length) {
        move(random.nextInt(weights.length), random.nextInt(loads.length));
      }
    }
    return best;
  }

  private void redivide(int poor, int rich) {
    IntList held = new IntList();
    for (int edge = 0; edge < weights.length; edge++) {
      if (partOf[edge] == poor || partOf[edge] == rich) {
        held.add(edge);
      }
    }
    int[] edges = held.toArray();
    int count = Math.min(edges.length, 2 * HALF);
    for (int i = 0; i < count; i++) {
      int drawn = i + random.nextInt(edges.length - i);
      int edge = edges[drawn];
      edges[drawn] = edges[i];
      edges[i] = edge;
      move(edge, rich);
    }
    long[] left = doubledSums(edges, 0, count / 2);
    long[] right = doubledSums(edges, count / 2, count);
    long gap = loads[rich] - loads[poor];
    long least = Long.MAX_VALUE;
    long chosen = 0;
    for (int i = 0, j = right.length - 1; i < left.length && j >= 0; ) {
      long excess = (left[i] >> HALF) + (right[j] >> HALF) - gap;
      if (Math.abs(excess) < least) {
        least = Math.abs(excess);
        chosen = left[i] % (1 << HALF) + ((right[j] % (1 << HALF)) << (count / 2));
      }
      i += excess < 0 ? 1 : 0;
      j -= excess < 0 ? 0 : 1;
    }
    for (int i = 0; i < count; i++) {
      move(edges[i], (chosen >> i & 1) == 1 ? poor : rich);
    }
  }

  /** Returns twice the weight of each subset in rising order, with the subset in the low bits. */
  private long[] doubledSums(int[] edges, int from, int to) {
    long[] sums = new long[1 << (to - from)];
    for (int set = 1; set < sums.length; set++) {
      long weight = weights[edges[from + Integer.numberOfTrailingZeros(set)]];
      sums[set] = sums[set & (set - 1)] + (weight << (HALF + 1)) + (set & -set);
    }
    Arrays.sort(sums);
    return sums;
  }

  private void move(int edge, int part) {
    loads[partOf[edge]] -= weights[edge];
    loads[part] += weights[edge];
    partOf[edge] = part;
  }

  private int lightest() {
    int lightest = 0;
    for (int part = 1; part < loads.length; part++) {
      lightest = loads[part] < loads[lightest] ? part : lightest;
    }
    return lightest;
  }
}
