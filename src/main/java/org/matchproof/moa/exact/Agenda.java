package org.matchproof.moa.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;

/** The open cases of a search: best bound first, and depth first while memory is short. */
final class Agenda {
  /** One side of a split. */
  record Branch(Split split, boolean upper) {}

  /** A state of the simplex, and the branch, if any, that is still to be taken from it. */
  record Case(double bound, Basis basis, Optional<Branch> branch) implements Comparable<Case> {
    @Override
    public int compareTo(Case other) {
      return Double.compare(other.bound, bound);
    }
  }

  private final PriorityQueue<Case> waiting = new PriorityQueue<>();
  private final Deque<Case> stacked = new ArrayDeque<>();
  private final long mostWaiting;

  Agenda(Network network) {
    mostWaiting =
        Runtime.getRuntime().maxMemory() / 8 / (1024L + network.arcCount() + 4L * network.root);
  }

  void add(Case open) {
    if (waiting.size() < mostWaiting) {
      waiting.add(open);
    } else {
      stacked.push(open);
    }
  }

  /**
   * Removes and returns the next case, after dropping those on the way that are below the target.
   */
  Optional<Case> next(double target) {
    while (!stacked.isEmpty() || !waiting.isEmpty()) {
      Case next = stacked.isEmpty() ? waiting.remove() : stacked.pop();
      if (next.bound() >= target) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }

  /** Returns the best bound of an open case. */
  double bound() {
    double bound = waiting.isEmpty() ? Double.NEGATIVE_INFINITY : waiting.element().bound();
    for (Case open : stacked) {
      bound = Math.max(bound, open.bound());
    }
    return bound;
  }

  boolean isFull() {
    return waiting.size() >= mostWaiting || !stacked.isEmpty();
  }
}
