package org.matchproof.fair.check;

/** A matching, and who is to get it: an agent, or any agent of a {@link Demand}. */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares the edges.
public record Bundle(int holder, int[] edges) {
  public long cost(long[] costs) {
    long sum = 0;
    for (int edge : edges) {
      sum += costs[edge];
    }
    return sum;
  }
}
