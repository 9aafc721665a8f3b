package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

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

  /** The bit sets: their full words, and apart from them the word that is being filled. */
  private final long[][] reaching;

  private final long[] filling;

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
    filling = new long[probes.length * LEVELS];
    reaching = new long[filling.length][];
    Arrays.fill(reaching, new long[0]);
  }

  void add(long[] vector) {
    long bit = 1L << vectors.size();
    for (int p = 0; p < probes.length; p++) {
      for (int set = setFor(p, vector[probes[p]]); set >= p * LEVELS; set--) {
        filling[set] |= bit;
      }
    }
    vectors.add(vector);
    if (vectors.size() % Long.SIZE == 0) {
      int word = vectors.size() / Long.SIZE - 1;
      for (int set = 0; set < filling.length; set++) {
        if (word == reaching[set].length) {
          reaching[set] = Arrays.copyOf(reaching[set], 2 * word + 4);
        }
        reaching[set][word] = filling[set];
      }
      Arrays.fill(filling, 0);
    }
  }

  /** Returns the position of the first vector that is nowhere more than the slack below, or -1. */
  int find(long[] vector, long slack) {
    return find(vector, slack, position -> true);
  }

  /** Finds the first such vector whose position passes a further test. */
  int find(long[] vector, long slack, IntPredicate test) {
    int full = vectors.size() / Long.SIZE;
    long[][] filters = new long[full == 0 ? 0 : probes.length][];
    long unfinished = (1L << vectors.size()) - 1;
    // High levels rule out the most, so they go first.
    for (int p = 0, front = 0, back = filters.length;
        p < probes.length && (full > 0 || unfinished != 0);
        p++) {
      int set = setFor(p, vector[probes[p]] - slack);
      unfinished &= filling[set];
      if (full > 0) {
        filters[set % LEVELS >= LEVELS / 2 ? front++ : --back] = reaching[set];
      }
    }
    for (int word = 0; word <= full; word++) {
      long left = word == full ? unfinished : filters[0][word] & filters[1 % filters.length][word];
      for (int p = 2; p < filters.length && left != 0 && word < full; p++) {
        left &= filters[p][word];
      }
      for (; left != 0; left &= left - 1) {
        int i = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        if (reaches(vectors.get(i), vector, slack) && test.test(i)) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Returns the number of the set for the highest level of a probe that a cost reaches. */
  private int setFor(int probe, long cost) {
    return probe * LEVELS
        + (int) Math.max(0, Math.min(LEVELS - 1, (cost - floor[probe]) >> shift[probe]));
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
