package org.matchproof.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Packings;

/**
 * The work at a node, on one thread: bound, offer, fix, tighten, and split. Doubles only steer it.
 * A node is closed by a proven bound or by an empty box, and is otherwise split.
 */
final class Explorer<W> {
  private static final int EAGER_NODES = 100;
  private static final int EAGER_PERIOD = 10;

  /** The two sides of a split, in the order in which a dive takes them. */
  record Sides<W>(Subproblem<W> first, Subproblem<W> second) {}

  private final Relaxation<W> relaxation;
  private final Packings packings;
  private final Brancher brancher;
  private final boolean heuristics;
  private long visits;

  Explorer(Relaxation<W> relaxation, Packings packings, Brancher brancher, boolean heuristics) {
    this.relaxation = relaxation;
    this.packings = packings;
    this.brancher = brancher;
    this.heuristics = heuristics;
  }

  int bits() {
    return relaxation.bits();
  }

  /** Takes up a node other than a side of the last split. */
  void resume(Subproblem<W> node) {
    W warm = node.warm;
    if (warm != null) {
      relaxation.load(warm);
    }
  }

  /** Keeps the state with a node that was just bounded. */
  void save(Subproblem<W> node) {
    W warm = relaxation.save();
    node.warm = warm;
    node.bytes = relaxation.bytes(warm) + node.box.bytes();
  }

  /** Bounds a node and splits it, unless it can be closed. */
  Optional<Sides<W>> expand(Subproblem<W> node, Supplier<BigInteger> cutoff) {
    return bound(node, cutoff, false, () -> {}) ? split(node, cutoff) : Optional.empty();
  }

  /** Bounds a node in rounds, and tells whether it stays open. */
  boolean bound(
      Subproblem<W> node, Supplier<BigInteger> cutoff, boolean atRoot, Runnable afterRound) {
    double before = node.estimate;
    boolean isOpen = isOpen(node, cutoff);
    if (isOpen && atRoot) {
      isOpen = relaxation.presolve(node.box).stream().allMatch(known -> apply(known, node, cutoff));
    }
    if (isOpen) {
      isOpen =
          relaxation
              .screen(node.box, cutoff.get())
              .map(known -> apply(known, node, cutoff))
              .orElse(true);
      double after = Double.POSITIVE_INFINITY;
      visits++;
      for (int round = 0; isOpen; round++) {
        NodeBound bound = relaxation.solve(node.box, cutoff.get());
        after = relaxation.estimate();
        node.estimate = Math.max(node.estimate, after);
        if (!isAbove(bound, cutoff.get())) {
          relaxation.offer(node.box, eagerness(round, atRoot));
        }
        isOpen = apply(bound, node, cutoff);
        afterRound.run();
        if (isOpen && !relaxation.tighten(node.box, cutoff.get(), round, atRoot)) {
          break;
        }
      }
      if (node.split != null) {
        brancher.learn(node.split, node.above, before, after, cutoff.get());
      }
    }
    return isOpen;
  }

  private Relaxation.Eagerness eagerness(int round, boolean atRoot) {
    boolean isDue =
        atRoot
            ? round % 4 == 0
            : round == 0 && (visits < EAGER_NODES || visits % EAGER_PERIOD == 0);
    return !heuristics
        ? Relaxation.Eagerness.NONE
        : isDue ? Relaxation.Eagerness.THOROUGH : Relaxation.Eagerness.CHEAP;
  }

  /** Lets the heuristics do their utmost with the last solve. */
  void urge(Subproblem<W> node) {
    relaxation.offer(node.box, Relaxation.Eagerness.URGENT);
  }

  private static boolean isAbove(NodeBound bound, BigInteger cutoff) {
    BigInteger least = bound.least();
    return least != null && least.compareTo(cutoff) > 0;
  }

  /** Takes a bound and its fixings for the node, and tells whether that stays open. */
  private boolean apply(NodeBound bound, Subproblem<W> node, Supplier<BigInteger> cutoff) {
    BigInteger least = bound.least();
    if (least != null) {
      BigInteger wanted = cutoff.get();
      boolean fixes = !isAbove(bound, wanted) && bound.fix(node.box, packings, wanted);
      boolean improves = !node.isAbove(least.subtract(BigInteger.ONE));
      if (node.trace != null && (fixes || improves)) {
        node.trace.add(new Trace.Step(least, bound.reason(), fixes));
      }
      if (improves) {
        node.least = least;
      }
    }
    return isOpen(node, cutoff);
  }

  private boolean isOpen(Subproblem<W> node, Supplier<BigInteger> cutoff) {
    if (node.box.isEmpty() && node.trace != null) {
      node.trace.add(new Trace.Step(null, Reason.Multipliers.NONE, false));
    }
    return !node.isAbove(cutoff.get());
  }

  /** Splits the node that was just bounded, unless exact arithmetic closes it. */
  Optional<Sides<W>> split(Subproblem<W> node, Supplier<BigInteger> cutoff) {
    List<Split> splits = relaxation.splits(node.box);
    while (splits.isEmpty()) {
      int free = node.box.free().cardinality();
      Optional<NodeBound> exact = relaxation.settle(node.box, cutoff.get());
      if (!exact.map(bound -> apply(bound, node, cutoff)).orElseGet(() -> isOpen(node, cutoff))) {
        return Optional.empty();
      }
      splits = relaxation.anySplit(node.box).stream().toList();
      if (splits.isEmpty() && free == node.box.free().cardinality()) {
        throw new IllegalStateException("a node can be neither closed nor split");
      }
    }
    Brancher.Choice choice = brancher.choose(splits, node.box, cutoff.get());
    Split split = choice.split();
    Trace.Fork fork = node.trace == null ? null : node.trace.split(split);
    save(node);
    Subproblem<W> below = side(node, split, false, fork == null ? null : fork.below());
    Subproblem<W> above = side(node, split, true, fork == null ? null : fork.above());
    return Optional.of(
        brancher.startsAbove(choice) ? new Sides<>(above, below) : new Sides<>(below, above));
  }

  private Subproblem<W> side(
      Subproblem<W> node, Split split, boolean above, @Nullable Trace trace) {
    Box box = new Box(node.box);
    packings.split(box, split.variables(), split.threshold(), above);
    return node.part(box, trace, split, above);
  }
}
