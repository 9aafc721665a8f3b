package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Context;

/**
 * States in groups. One that is nowhere more than a slack above a stronger one joins that one's
 * group, so without slack only dominated states do.
 */
final class Groups {
  /** States look for their groups side by side, one for every so many groups that there are. */
  private static final int GROUPS_PER_BATCHED = 8;

  /** The state that stands for each group: by count, and the strongest first. */
  final List<State> leaders = new ArrayList<>();

  /** The group of each of the given states. */
  final int[] of;

  /** Whether some leader costs more than its own choice. */
  boolean overstated;

  private final long slack;
  private final boolean raising;

  /** Groups states, and if so told raises each leader to the entrywise maximum of its group. */
  Groups(List<State> states, long slack, boolean raise, Context context) {
    this.slack = slack;
    this.raising = raise && slack > 0;
    of = new int[states.size()];
    List<Integer> order =
        IntStream.range(0, of.length)
            .boxed()
            .sorted((a, b) -> State.strongestFirst(states.get(a), states.get(b)))
            .toList();
    List<State> sorted = order.stream().map(states::get).toList();
    for (int from = 0, to = 0; from < of.length; from = to) {
      while (to < of.length && sorted.get(to).costs.count == sorted.get(from).costs.count) {
        to++;
      }
      group(sorted.subList(from, to), order.subList(from, to), context);
    }
  }

  /** Groups sorted states of one count, which were given at these positions. */
  private void group(List<State> states, List<Integer> positions, Context context) {
    DominanceIndex index = new DominanceIndex(states);
    int first = leaders.size();
    for (int done = 0; done < states.size(); ) {
      int start = done;
      int known = leaders.size() - first;
      int[] found = new int[Math.min(states.size() - done, 1 + known / GROUPS_PER_BATCHED)];
      Tasks.forEach(
          found.length, context, i -> found[i] = closest(states.get(start + i), index, first, 0));
      for (int old : found) {
        State state = states.get(done);
        int group =
            old < 0 && leaders.size() > first + known ? closest(state, index, first, known) : old;
        of[positions.get(done++)] = group < 0 ? leaders.size() : group;
        if (group < 0) {
          index.add(state);
          leaders.add(state);
        } else if (raising && !leaders.get(group).reaches(state, 0)) {
          State leader = leaders.get(group);
          leaders.set(group, new State(leader.chosen, leader.costs.max(state.costs)));
          overstated = true;
        }
      }
    }
  }

  /** Returns the group, from a rank in the index on, that a state would raise least, or -1. */
  private int closest(State state, DominanceIndex index, int first, int from) {
    int closest = -1;
    long least = Long.MAX_VALUE;
    BitSet ranks = index.mayReach(state, slack, from);
    for (int rank = ranks.nextSetBit(from);
        rank >= 0 && least > 0;
        rank = ranks.nextSetBit(rank + 1)) {
      if (index.get(rank).reaches(state, slack)) {
        long excess = raising ? state.excessOver(leaders.get(first + rank)) : 0;
        closest = excess < least ? first + rank : closest;
        least = Math.min(least, excess);
      }
    }
    return closest;
  }
}
