package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The states that a sweep from the other end had at one moment. Every choice that beats the best is
 * covered by one of them, so a state that beats the best with none of them can be dropped.
 */
final class Remainder {
  private final OptionalInt pairs;
  private final List<Group> groups = new ArrayList<>();

  /** States of one count, with their entrywise maximum. */
  private record Group(int count, DominanceIndex index, State ceiling, double strongest) {}

  Remainder(OptionalInt pairs, List<State> all) {
    this.pairs = pairs;
    for (List<State> states :
        all.stream().collect(Collectors.groupingBy(state -> state.count)).values()) {
      DominanceIndex index = new DominanceIndex(states);
      long[] ceiling = states.get(0).costs.clone();
      for (State state : states) {
        index.add(state.costs);
        Arrays.setAll(ceiling, i -> Math.max(ceiling[i], state.costs[i]));
      }
      groups.add(
          new Group(
              states.get(0).count,
              index,
              states.get(0).withCosts(ceiling),
              states.stream().mapToDouble(state -> state.total).max().orElseThrow()));
    }
  }

  /**
   * Whether some future state and some choice A among the open vertices cost more than {@code
   * toBeat} together with this state. They cost the least, over B, of past(B) + future(B xor A).
   */
  boolean canBeat(State state, long toBeat) {
    long[] past = state.costs;
    long[] needed = new long[past.length];
    for (Group group : groups) {
      int wanted = 2 * pairs.orElse(0) - state.count - group.count();
      // The least sum is at most the mean one. The margin covers the rounding of the totals.
      if ((state.total + group.strongest()) * (1 + 1e-9) < (double) toBeat * past.length) {
        continue;
      }
      for (int open = 0; open < past.length; open++) {
        boolean allowed = pairs.isEmpty() || Integer.bitCount(State.mask(open, wanted)) == wanted;
        if (allowed
            && fill(needed, past, open, toBeat, group.ceiling().costs)
            && group.index().find(needed, 0) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Computes what a future state must reach, and gives up once even the ceiling falls short. */
  private static boolean fill(long[] needed, long[] past, int open, long toBeat, long[] ceiling) {
    if (past[0] + ceiling[open] <= toBeat) {
      return false;
    }
    for (int i = 0; i < needed.length; i++) {
      needed[i] = toBeat + 1 - past[i ^ open];
      if (needed[i] > ceiling[i]) {
        return false;
      }
    }
    return true;
  }
}
