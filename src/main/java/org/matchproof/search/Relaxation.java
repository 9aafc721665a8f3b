package org.matchproof.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.matchproof.proof.tree.Box;

/**
 * What a problem does at the nodes of a tree, on one thread. At each node the engine calls {@link
 * #screen}; then {@link #solve}, {@link #offer} and {@link #tighten} in rounds; and then {@link
 * #splits}. It stops as soon as a bound is above the cutoff, and fixes variables after each bound.
 *
 * <p>An <em>estimate</em> is an objective over 2 to the power {@link #bits}. Estimates only steer.
 *
 * @param <W> a warm start: the state at a node, from which any thread can solve the nodes below it
 */
public interface Relaxation<W> {
  /** A value this near to a whole number counts as whole. */
  double WHOLE = 1e-6;

  int bits();

  W save();

  /** Returns to a saved state, which must stay fit to be loaded again. */
  void load(W saved);

  /** Returns about how much memory a saved state holds. */
  long bytes(W saved);

  /** Returns bounds for the root that take no solving, each of which fixes what it can. */
  default List<NodeBound> presolve(Box box) {
    return List.of();
  }

  /** Returns a bound that takes no solving, if there is one. It comes before each trial too. */
  default Optional<NodeBound> screen(Box box, BigInteger cutoff) {
    return Optional.empty();
  }

  /** Bounds a box within the last one, and may stop once the bound is above the cutoff. */
  NodeBound solve(Box box, BigInteger cutoff);

  /** Returns the estimate of the last solve. */
  double estimate();

  /**
   * Hands the incumbent what solutions the last solve suggests.
   *
   * @param effort how much heuristics may do; a solve that is itself a solution is always handed on
   */
  void offer(Box box, Eagerness effort);

  /** Adds rows that the last solve breaks, and tells whether to solve again. */
  default boolean tighten(Box box, BigInteger cutoff, int round, boolean atRoot) {
    return false;
  }

  /** Returns the splits to choose from. Each must narrow the box on both sides. */
  List<Split> splits(Box box);

  /** Estimates a part of the last box with little work, and leaves the state as it was. */
  default double trial(Box part, BigInteger cutoff) {
    return estimate();
  }

  /**
   * Deals in exact arithmetic with a box for which there are no splits: hands on the solution that
   * it may hold, and returns a bound if it can. It must close a box that {@link #anySplit} cannot
   * split.
   */
  default Optional<NodeBound> settle(Box box, BigInteger cutoff) {
    return Optional.empty();
  }

  /** Returns the last resort for a box that could be neither closed nor split by its solve. */
  default Optional<Split> anySplit(Box box) {
    return box.free().stream().mapToObj(variable -> Split.of(variable, 0, 0.5)).findFirst();
  }

  /** How much the heuristics may do at a node. */
  enum Eagerness {
    NONE,
    /** What costs less than a solve. */
    CHEAP,
    /** What costs a few solves: at the root, early in the search, and now and then. */
    THOROUGH,
    /** Whatever helps: a dive starts here, because a good solution is overdue. */
    URGENT
  }
}
