package org.matchproof.tjoin.exact.frontier;

import java.util.Arrays;
import java.util.BitSet;
import org.matchproof.tjoin.exact.Piece;

/** What one event of a schedule does to a state. */
final class Transition {
  private final Piece piece;
  private final int vertex;

  /**
   * The vertices that are open both before and after, and the event's vertex's place among them.
   */
  private final int[] others;

  private final int place;

  Transition(Piece piece, Schedule schedule, int time) {
    this.piece = piece;
    this.vertex = schedule.vertex(time);
    this.others = schedule.openAfter(schedule.isOpening(time) ? time - 1 : time);
    this.place = -1 - Arrays.binarySearch(others, vertex);
  }

  /** The new vertex is either left alone, or joined to one of the open ones. */
  State open(State state) {
    long[] before = state.costs;
    long[] joined = new long[before.length];
    Arrays.fill(joined, Long.MAX_VALUE);
    for (int i = 0; i < others.length; i++) {
      long distance = piece.metric.steps(vertex, others[i]);
      int toggle = 1 << i >> 1;
      for (int index = 0; index < joined.length; index++) {
        joined[index] = Math.min(joined[index], before[index ^ toggle] + distance);
      }
    }
    long[] after = new long[2 * before.length];
    for (int index = 0; index < before.length; index++) {
      after[widen(index, state.count, 0)] = before[index];
      after[widen(index, state.count + 1, 1)] = joined[index];
    }
    return state.withCosts(after);
  }

  /** Closes the vertex as chosen (1) or not (0). */
  State close(State state, int taken) {
    long[] after = new long[state.costs.length / 2];
    int cheapest = 0;
    for (int index = 0; index < after.length; index++) {
      after[index] = state.costs[widen(index, state.count + taken, taken)];
      cheapest = after[index] < after[cheapest] ? index : cheapest;
    }
    BitSet chosen = state.copyOfChoice();
    if (taken == 1) {
      chosen.flip(vertex);
    }
    if (piece.pairs.isPresent()) {
      return new State(after, state.count + taken, chosen);
    }
    // Open vertices can still be toggled, so all shifts of a state are one. Keep the cheapest
    // first.
    long[] shifted = new long[after.length];
    for (int index = 0; index < after.length; index++) {
      shifted[index] = after[index ^ cheapest];
    }
    for (int rest = State.mask(cheapest, taken); rest != 0; rest &= rest - 1) {
      chosen.flip(others[Integer.numberOfTrailingZeros(rest)]);
    }
    return new State(shifted, 0, chosen);
  }

  /**
   * Returns the index of a set of the other vertices, once the event's vertex is given this bit.
   */
  private int widen(int index, int parity, int bit) {
    int mask = State.mask(index, parity);
    int below = mask & ((1 << place) - 1);
    return ((mask - below) << 1 | bit << place | below) >> 1;
  }
}
