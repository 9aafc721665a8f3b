package org.matchproof.tjoin.exact.frontier;

import java.util.Arrays;
import java.util.BitSet;
import org.matchproof.tjoin.check.Costs;

/** One choice among the vertices seen so far, with all that the future needs to know of it. */
final class State {
  final BitSet chosen;
  final Costs costs;
  final double total;

  State(BitSet chosen, Costs costs) {
    this.chosen = chosen;
    this.costs = costs;
    double sum = 0;
    for (long cost : costs.steps) {
      sum += (double) cost;
    }
    this.total = sum;
  }

  /** Orders by count, and then so that a state comes before those that it dominates. */
  static int strongestFirst(State a, State b) {
    int order = a.costs.count - b.costs.count;
    order = order != 0 ? order : Double.compare(b.total, a.total);
    return order != 0 ? order : Arrays.compare(b.costs.exact, a.costs.exact);
  }

  /** Returns by how much the entries exceed the other's, in total. */
  long excessOver(State other) {
    long excess = 0;
    for (int i = 0; i < costs.steps.length; i++) {
      excess += costs.steps[i] - Costs.min(costs.steps[i], other.costs.steps[i]);
    }
    return excess;
  }

  /** Whether no entry is more than the slack below the other's. Exact entries get no slack. */
  boolean reaches(State other, long slack) {
    for (int i = 0; i < costs.steps.length; i++) {
      if (costs.steps[i] + slack < other.costs.steps[i]) {
        return false;
      }
    }
    for (int i = 0; i < costs.exact.length; i++) {
      if (costs.exact[i].compareTo(other.costs.exact[i]) < 0) {
        return false;
      }
    }
    return true;
  }
}
