package org.matchproof.search;

import java.math.BigInteger;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.matchproof.proof.tree.Box;

/** A node of the tree that is still to be searched. One thread at a time works on it. */
final class Subproblem<W> {
  private static final Comparator<@Nullable BigInteger> BY_BOUND =
      Comparator.nullsFirst(Comparator.<BigInteger>naturalOrder());

  final Box box;

  /** Where the proof is recorded, if one is asked for. */
  final @Nullable Trace trace;

  /** The split that made it, unless it is a root, and its side. */
  final @Nullable Split split;

  final boolean above;

  /** The parent's state, and what that holds in memory. */
  @Nullable W warm;

  long bytes;

  /** No solution in the box has an objective below this. Null while nothing is proven. */
  volatile @Nullable BigInteger least;

  double estimate = Double.NEGATIVE_INFINITY;

  Subproblem(Box box, @Nullable Trace trace, @Nullable Split split, boolean above) {
    this.box = box;
    this.trace = trace;
    this.split = split;
    this.above = above;
  }

  boolean isAbove(BigInteger cutoff) {
    BigInteger known = least;
    return box.isEmpty() || (known != null && known.compareTo(cutoff) > 0);
  }

  /** Returns a part of this node, or a copy of it, that starts from its bound and a saved state. */
  Subproblem<W> part(Box box, @Nullable Trace trace, @Nullable Split split, boolean above) {
    Subproblem<W> part = new Subproblem<>(box, trace, split, above);
    part.least = least;
    part.estimate = estimate;
    part.warm = warm;
    part.bytes = bytes;
    return part;
  }

  /** Orders nodes by their bounds, and then by their estimates. */
  static int compare(Subproblem<?> a, Subproblem<?> b) {
    int order = BY_BOUND.compare(a.least, b.least);
    return order != 0 ? order : Double.compare(a.estimate, b.estimate);
  }
}
