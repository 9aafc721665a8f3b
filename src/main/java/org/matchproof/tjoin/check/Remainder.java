package org.matchproof.tjoin.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The states that a sweep from the other end had at one moment. Every choice that beats a level is
 * covered by one of them, so a state that beats the level with none of them can be dropped.
 */
public final class Remainder {
  /** Inner nodes are searched for a cheap entry only so far, since they mostly have none. */
  private static final int TRIES = 32;

  private static final int SAMPLE = 8;
  private static final int MOST_LEAVES = 4;

  /**
   * States of one count in a tree, each node with the entrywise maximum of those beneath it. Where
   * that maximum cannot beat a level, none of them can.
   */
  private record Ceiling(Costs most, List<Ceiling> branches) {}

  private final OptionalInt pairs;
  private final List<Ceiling> byCount = new ArrayList<>();
  private final long bytes;

  public Remainder(OptionalInt pairs, List<Costs> states) {
    this.pairs = pairs;
    this.bytes = 3 * Costs.bytes(states) / 2;
    for (List<Costs> own : states.stream().collect(Collectors.groupingBy(s -> s.count)).values()) {
      byCount.add(ceiling(own.toArray(Costs[]::new)));
    }
  }

  /** About how much memory the states and their tree take. */
  public long bytes() {
    return bytes;
  }

  private static Ceiling ceiling(Costs[] states) {
    List<Ceiling> branches =
        states.length <= MOST_LEAVES
            ? Arrays.stream(states).map(state -> new Ceiling(state, List.of())).toList()
            : halves(states);
    return new Ceiling(
        branches.stream().map(Ceiling::most).reduce(Costs::max).orElseThrow(), branches);
  }

  /** Halves the states by the entry in which a sample of them differs most. */
  private static List<Ceiling> halves(Costs[] states) {
    long[] spread = new long[states[0].steps.length];
    for (int s = 1; s < states.length; s += 1 + states.length / SAMPLE) {
      long[] one = states[s].steps;
      long[] other = states[s / 2].steps;
      for (int i = 0; i < spread.length; i++) {
        spread[i] += Math.abs(one[i] - other[i]);
      }
    }
    int widest = 0;
    for (int i = 1; i < spread.length; i++) {
      widest = spread[i] > spread[widest] ? i : widest;
    }
    int entry = widest;
    Arrays.sort(states, Comparator.comparingLong(state -> state.steps[entry]));
    return List.of(
        ceiling(Arrays.copyOfRange(states, states.length / 2, states.length)),
        ceiling(Arrays.copyOfRange(states, 0, states.length / 2)));
  }

  /**
   * Whether some future state and some choice A among the open vertices cost more than so many
   * steps together with this state. They cost the least, over B, of past(B) + future(B xor A).
   */
  public boolean canBeat(Costs past, long level) {
    int[] order = new int[past.steps.length];
    Arrays.setAll(order, i -> i);
    for (Ceiling futures : byCount) {
      int lacking = 2 * pairs.orElse(0) - past.count - futures.most().count;
      for (int chosen = 0; chosen < order.length; chosen++) {
        if ((pairs.isEmpty() || Integer.bitCount(Costs.mask(chosen, lacking)) == lacking)
            && beats(past.steps, futures, chosen, level, order)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tries the positions in an order, which it rearranges so that telling ones come first. */
  private static boolean beats(long[] past, Ceiling futures, int chosen, long level, int[] order) {
    long[] most = futures.most().steps;
    // Without pairs, a vector's first entry is its least.
    if (past[chosen] + most[0] <= level) {
      return false;
    }
    int tries = futures.branches().isEmpty() ? order.length : Math.min(order.length, TRIES);
    for (int rank = 0; rank < tries; rank++) {
      int i = order[rank];
      if (past[i] + most[i ^ chosen] <= level) {
        order[rank] = order[rank / 2];
        order[rank / 2] = i;
        return false;
      }
    }
    for (Ceiling branch : futures.branches()) {
      if (beats(past, branch, chosen, level, order)) {
        return true;
      }
    }
    return futures.branches().isEmpty();
  }
}
