package org.matchproof.tjoin.exact.frontier;

import java.util.BitSet;
import java.util.Comparator;

/**
 * One choice among the vertices seen so far, as all that the future needs to know of it.
 *
 * <p>For each set B of open vertices that makes the choice even, {@code costs} holds the cheapest
 * join of the choice with B toggled. B's index is its bit mask over the open vertices, in rising
 * order, less the lowest bit, which parity determines. So toggling a set is an exclusive or.
 */
final class State {
  static final Comparator<State> STRONGEST_FIRST = (a, b) -> Double.compare(b.total, a.total);

  final long[] costs;

  /** With {@code pairs}, how many closed vertices are chosen; otherwise 0. */
  final int count;

  final double total;
  private final BitSet chosen;

  State(long[] costs, int count, BitSet chosen) {
    this.costs = costs;
    this.count = count;
    this.chosen = chosen;
    double sum = 0;
    for (long cost : costs) {
      sum += (double) cost;
    }
    this.total = sum;
  }

  /** Returns the set with this index that has this parity. */
  static int mask(int index, int parity) {
    return index << 1 | ((Integer.bitCount(index) ^ parity) & 1);
  }

  State withCosts(long[] other) {
    return new State(other, count, chosen);
  }

  BitSet copyOfChoice() {
    return (BitSet) chosen.clone();
  }

  int[] chosen() {
    return chosen.stream().toArray();
  }
}
