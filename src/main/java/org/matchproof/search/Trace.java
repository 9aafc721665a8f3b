package org.matchproof.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a proving search has found at one node, and below it. One thread adds to it, while another
 * may already write the proof of an earlier bound, which needs nothing that came later.
 */
final class Trace {
  /** A bound, which is null for an empty box, and whether it fixed anything. */
  record Step(@Nullable BigInteger least, Reason reason, boolean fixes) {}

  /** A node's split, with its two sides. */
  record Fork(Split split, Trace below, Trace above) {}

  private volatile List<Step> steps = List.of();
  private volatile @Nullable Fork fork;

  /** Adds a step. It takes the place of the last one if that is weaker and fixed nothing. */
  void add(Step step) {
    List<Step> longer = new ArrayList<>(steps);
    longer.removeIf(old -> !old.fixes() && isAtMost(old.least(), step.least()));
    longer.add(step);
    steps = List.copyOf(longer);
  }

  private static boolean isAtMost(@Nullable BigInteger a, @Nullable BigInteger b) {
    return b == null || (a != null && a.compareTo(b) <= 0);
  }

  Fork split(Split split) {
    Fork made = new Fork(split, new Trace(), new Trace());
    fork = made;
    return made;
  }

  /** Returns a trace with the same steps, from which another search of the node can go on. */
  Trace restart() {
    Trace copy = new Trace();
    copy.steps = steps;
    return copy;
  }

  List<Step> steps() {
    return steps;
  }

  Fork fork() {
    return Objects.requireNonNull(fork, "a node was neither closed nor split");
  }
}
