package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * States, indexed to find one that reaches a given state in every entry.
 *
 * <p>For a sample of the entries and a ladder of levels in each, a bit set marks the states that
 * reach the level. Intersecting a few of those sets rules out 64 states at a time.
 */
final class DominanceIndex {
  private static final int MOST_PROBES = 32;
  private static final int LEVELS = 32;

  /** Up to this many states are simply compared one by one. */
  private static final int FEW = 24;

  private final List<State> states = new ArrayList<>();
  private final int[] probes;

  private final long[] floor;
  private final int[] shift;

  /** The bit sets: their full words, and apart from them the word that is being filled. */
  private final long[][] reaching;

  private final long[] filling;

  /** Makes an empty index, with room and levels for these states. */
  DominanceIndex(List<State> candidates) {
    int length = candidates.get(0).costs.steps.length;
    int capacity = candidates.size();
    probes = new int[capacity <= FEW ? 0 : Math.min(length, MOST_PROBES)];
    floor = new long[probes.length];
    shift = new int[probes.length];
    for (int p = 0; p < probes.length; p++) {
      // An odd multiplier spreads the probes over the entries without repeating one.
      probes[p] = p * ((int) (0.618 * length) | 1) & (length - 1);
      long low = Long.MAX_VALUE;
      long high = Long.MIN_VALUE;
      for (int i = 0; i < capacity; i += 1 + capacity / 256) {
        low = Math.min(low, candidates.get(i).costs.steps[probes[p]]);
        high = Math.max(high, candidates.get(i).costs.steps[probes[p]]);
      }
      floor[p] = low;
      shift[p] = Long.SIZE - Long.numberOfLeadingZeros((high - low) / LEVELS);
    }
    filling = new long[probes.length * LEVELS];
    reaching = new long[filling.length][];
    Arrays.fill(reaching, new long[0]);
  }

  State get(int rank) {
    return states.get(rank);
  }

  void add(State state) {
    long bit = 1L << states.size();
    for (int p = 0; p < probes.length; p++) {
      for (int set = setFor(p, state.costs.steps[probes[p]]); set >= p * LEVELS; set--) {
        filling[set] |= bit;
      }
    }
    states.add(state);
    if (states.size() % Long.SIZE == 0) {
      int word = states.size() / Long.SIZE - 1;
      for (int set = 0; set < filling.length; set++) {
        if (word == reaching[set].length) {
          reaching[set] = Arrays.copyOf(reaching[set], 2 * word + 4);
        }
        reaching[set][word] = filling[set];
      }
      Arrays.fill(filling, 0);
    }
  }

  /** Marks at least those states, from a rank on, that are nowhere more than the slack below. */
  BitSet mayReach(State state, long slack, int from) {
    int full = states.size() / Long.SIZE;
    long[] left = new long[full + 1];
    Arrays.fill(left, from / Long.SIZE, full, -1);
    left[full] = (1L << states.size()) - 1;
    for (int p = 0; p < probes.length; p++) {
      int set = setFor(p, state.costs.steps[probes[p]] - slack);
      long[] filter = reaching[set];
      for (int word = from / Long.SIZE; word < full; word++) {
        left[word] &= filter[word];
      }
      left[full] &= filling[set];
    }
    return BitSet.valueOf(left);
  }

  /** Returns the number of the set for the highest level of a probe that a cost reaches. */
  private int setFor(int probe, long cost) {
    return probe * LEVELS
        + (int) Math.max(0, Math.min(LEVELS - 1, (cost - floor[probe]) >> shift[probe]));
  }
}
