package org.matchproof.tjoin.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cost vectors, indexed to find one that reaches a given vector in every entry.
 *
 * <p>For a sample of the entries and a ladder of levels in each, a bit set marks the vectors that
 * reach the level. Intersecting a few of those sets rules out 64 vectors at a time.
 */
final class DominanceIndex {
  private static final int MOST_PROBES = 32;
  private static final int LEVELS = 32;

  /** Up to this many vectors are simply compared one by one. */
  private static final int FEW = 24;

  private final List<long[]> vectors = new ArrayList<>();
  private final int[] probes;
  private final long[] floor;
  private final int[] shift;

  private final long[][] reaching;

  /** Makes an empty index, with room and levels for these states. */
  DominanceIndex(List<State> candidates) {
    int length = candidates.get(0).costs.length;
    int capacity = candidates.size();
    probes = new int[capacity <= FEW ? 0 : Math.min(length, MOST_PROBES)];
    floor = new long[probes.length];
    shift = new int[probes.length];
    for (int p = 0; p < probes.length; p++) {
      // An odd multiplier spreads the probes over the entries without repeating one.
      probes[p] = p * 0x9E3779B1 & (length - 1);
      long low = Long.MAX_VALUE;
      long high = Long.MIN_VALUE;
      for (int i = 0; i < capacity; i += 1 + capacity / 256) {
        low = Math.min(low, candidates.get(i).costs[probes[p]]);
        high = Math.max(high, candidates.get(i).costs[probes[p]]);
      }
      floor[p] = low;
      shift[p] = Long.SIZE - Long.numberOfLeadingZeros((high - low) / LEVELS);
    }
    reaching = new long[probes.length * LEVELS][1];
  }

  void add(long[] vector) {
    int word = vectors.size() >> 6;
    if (probes.length > 0 && word == reaching[0].length) {
      Arrays.setAll(reaching, i -> Arrays.copyOf(reaching[i], 2 * word));
    }
    long bit = 1L << vectors.size();
    for (int p = 0; p < probes.length; p++) {
      for (int level = level(p, vector[probes[p]]); level >= 0; level--) {
        reaching[p * LEVELS + level][word] |= bit;
      }
    }
    vectors.add(vector);
  }

  /** Returns the position of the first vector that is nowhere more than the slack below, or -1. */
  int find(long[] vector, long slack) {
    if (vectors.size() <= FEW) {
      for (int i = 0; i < vectors.size(); i++) {
        if (reaches(vectors.get(i), vector, slack)) {
          return i;
        }
      }
      return -1;
    }
    long[][] filters = new long[probes.length][];
    for (int p = 0; p < probes.length; p++) {
      filters[p] = reaching[p * LEVELS + level(p, vector[probes[p]] - slack)];
    }
    for (int word = 0; word << 6 < vectors.size(); word++) {
      long left = -1;
      for (int p = 0; p < filters.length && left != 0; p++) {
        left &= filters[p][word];
      }
      for (; left != 0; left &= left - 1) {
        int i = word << 6 | Long.numberOfTrailingZeros(left);
        if (reaches(vectors.get(i), vector, slack)) {
          return i;
        }
      }
    }
    return -1;
  }

  private int level(int probe, long cost) {
    return (int) Math.max(0, Math.min(LEVELS - 1, (cost - floor[probe]) >> shift[probe]));
  }

  private static boolean reaches(long[] high, long[] low, long slack) {
    for (int i = 0; i < low.length; i++) {
      if (high[i] + slack < low[i]) {
        return false;
      }
    }
    return true;
  }
}
