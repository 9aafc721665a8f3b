package org.matchproof.tjoin.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Metric;

/**
 * A connected graph's vertices in farthest-point order, and the costs of its even prefixes.
 * Alipour's greedy algorithm and her harmonic bound (Theorems 2.1 and 2.2) both follow from them.
 */
public final class FarthestFirst {
  private final Metric metric;
  private final int[] order;
  private final Map<Integer, Rational> costs = new ConcurrentHashMap<>();

  /** Starts at the first vertex; ties go to the earliest. */
  public FarthestFirst(Metric metric, Budget budget) {
    this.metric = metric;
    order = new int[metric.size()];
    int[] nearest = new int[order.length];
    BitSet left = new BitSet();
    left.set(1, order.length);
    for (int i = 1; i < order.length; i++) {
      budget.check();
      int farthest = left.nextSetBit(0);
      for (int v = farthest; v >= 0; v = left.nextSetBit(v + 1)) {
        nearest[v] = metric.compare(v, order[i - 1], v, nearest[v]) < 0 ? order[i - 1] : nearest[v];
        farthest = metric.compare(v, nearest[v], farthest, nearest[farthest]) > 0 ? v : farthest;
      }
      order[i] = farthest;
      left.clear(farthest);
    }
  }

  /** Returns 2(1 + H(k - 1)), where H is the harmonic number. */
  public static Rational factor(int pairs) {
    return Rational.sum(IntStream.range(1, pairs).mapToObj(i -> Rational.of(2, i)).toList())
        .add(Rational.of(2));
  }

  public int mostPairs() {
    return order.length / 2;
  }

  public int[] prefix(int pairs) {
    return Arrays.copyOf(order, 2 * pairs);
  }

  public Rational cost(int pairs, Budget budget) {
    Rational cost = costs.get(pairs);
    if (cost == null) {
      budget.check();
      cost = metric.cost(metric.pair(prefix(pairs), budget));
      costs.put(pairs, cost);
    }
    return cost;
  }

  /**
   * Returns the number of pairs, at most so many, in the costliest prefix; ties go to the shortest.
   */
  public int best(int mostPairs, Budget budget) {
    int best = Math.min(1, mostPairs);
    for (int pairs = 2; pairs <= mostPairs; pairs++) {
      best = cost(pairs, budget).isAbove(cost(best, budget)) ? pairs : best;
    }
    return best;
  }

  /** Returns the harmonic bound on the cost of any choice of at most so many pairs. */
  public Rational bound(int mostPairs, Budget budget) {
    return factor(mostPairs).multiply(cost(best(mostPairs, budget), budget));
  }
}
