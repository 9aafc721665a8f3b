package org.matchproof.search;

import java.util.HashMap;
import java.util.Map;

/**
 * How much each kind of split has lifted the estimate, for each unit moved. Safe for any thread.
 */
final class PseudoCosts {
  /** The means of the side below and the side above. */
  private static final class Means {
    final double[] sums = new double[2];
    final int[] counts = new int[2];

    void add(int side, double rate) {
      sums[side] += rate;
      counts[side]++;
    }
  }

  private static final Means UNKNOWN = new Means();

  private final Map<Integer, Means> byKind = new HashMap<>();

  /** What a new kind is taken for: splits of counts, and of binaries. */
  private final Means[] overall = {new Means(), new Means()};

  private final int binaries;

  PseudoCosts(int binaries) {
    this.binaries = binaries;
  }

  synchronized void learn(Split split, boolean above, double gain) {
    if (Double.isFinite(gain)) {
      double rate = Math.max(0, gain) / split.distance(above);
      byKind.computeIfAbsent(split.kind(), kind -> new Means()).add(above ? 1 : 0, rate);
      likes(split).add(above ? 1 : 0, rate);
    }
  }

  synchronized int observations(Split split) {
    int[] counts = byKind.getOrDefault(split.kind(), UNKNOWN).counts;
    return Math.min(counts[0], counts[1]);
  }

  synchronized double gain(Split split, boolean above) {
    int side = above ? 1 : 0;
    Means own = byKind.getOrDefault(split.kind(), UNKNOWN);
    Means means = own.counts[side] > 0 ? own : likes(split);
    return split.distance(above)
        * (means.counts[side] > 0 ? means.sums[side] / means.counts[side] : 1);
  }

  private Means likes(Split split) {
    return overall[split.variables()[0] < binaries ? 1 : 0];
  }
}
