package org.matchproof.search;

import java.math.BigInteger;
import org.matchproof.core.solving.Derivation;

/** Whoever a branch and bound searches for. It says what is still wanted. Safe for any thread. */
public interface Incumbent {
  /** Returns the largest objective that is still wanted. It never rises. */
  BigInteger cutoff();

  /** Whether the search may end although it has not shown that nothing is left. */
  default boolean isSatisfied() {
    return false;
  }

  /** Whether a solution short of the best may do, so that one is worth seeking at once. */
  default boolean settlesForLess() {
    return false;
  }

  /** Hears that no solution has an objective below this, unless it is no longer wanted. */
  default void prove(BigInteger least, Derivation derivation) {}
}
