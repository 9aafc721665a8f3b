package org.matchproof.robust.exact;

/**
 * How much fixing each decision has lifted the bound so far, for each unit that it moved. Safe for
 * any thread.
 */
final class PseudoCosts {
  private final double[] gains;
  private final int[] counts;
  private double totalGain;
  private long totalCount;

  PseudoCosts(int decisions) {
    this.gains = new double[2 * decisions];
    this.counts = new int[2 * decisions];
  }

  synchronized void record(int decision, boolean on, double from, double gain) {
    double rate = Math.max(0, gain) / Math.max(1e-3, on ? 1 - from : from);
    gains[slot(decision, on)] += rate;
    counts[slot(decision, on)]++;
    totalGain += rate;
    totalCount++;
  }

  synchronized int observations(int decision) {
    return Math.min(counts[slot(decision, false)], counts[slot(decision, true)]);
  }

  synchronized double score(int decision, double from) {
    return score(from * rate(slot(decision, false)), (1 - from) * rate(slot(decision, true)));
  }

  /** Ranks a branching by the gains of its two sides. */
  static double score(double down, double up) {
    return Math.max(down, 1e-6) * Math.max(up, 1e-6);
  }

  private double rate(int slot) {
    return counts[slot] > 0
        ? gains[slot] / counts[slot]
        : totalCount > 0 ? totalGain / totalCount : 1;
  }

  private static int slot(int decision, boolean on) {
    return 2 * decision + (on ? 1 : 0);
  }
}
