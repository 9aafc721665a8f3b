package org.matchproof.tjoin.exact.frontier;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One choice among the vertices seen so far, as all that the future needs to know of it.
 *
 * <p>For each set B of open vertices that makes the choice even, {@code costs} holds the cheapest
 * join of the choice with B toggled. B's index is its bit mask over the open vertices, in rising
 * order, less the lowest bit, which parity determines. So toggling a set is an exclusive or.
 */
final class State {
  static final BigInteger[] NOT_EXACT = {};

  final long[] costs;

  /** In an exact sweep, the costs that {@link #costs} rounds up. Otherwise it is empty. */
  final BigInteger[] exact;

  /** With {@code pairs}, how many closed vertices are chosen; otherwise 0. */
  final int count;

  final double total;
  private final BitSet chosen;

  State(long[] costs, BigInteger[] exact, int count, BitSet chosen) {
    this.costs = costs;
    this.exact = exact;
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

  /** Orders by count, and then so that a state comes before those that it dominates. */
  static int strongestFirst(State a, State b) {
    int order = a.count != b.count ? a.count - b.count : Double.compare(b.total, a.total);
    return order != 0 ? order : Arrays.compare(b.exact, a.exact);
  }

  boolean reachesExactly(State other) {
    for (int i = 0; i < exact.length; i++) {
      if (exact[i].compareTo(other.exact[i]) < 0) {
        return false;
      }
    }
    return true;
  }

  State withCosts(long[] other) {
    return new State(other, NOT_EXACT, count, chosen);
  }

  State withCosts(long[] other, BigInteger[] otherExact) {
    return new State(other, otherExact, count, chosen);
  }

  BitSet copyOfChoice() {
    return (BitSet) chosen.clone();
  }
}
