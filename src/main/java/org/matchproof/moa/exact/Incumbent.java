package org.matchproof.moa.exact;

import org.matchproof.core.Rational;
import org.matchproof.moa.Trades;

/**
 * Whoever a {@link Tree} searches for: it keeps the best matching, and says what would be better.
 */
interface Incumbent {
  /** Returns the least value that is still wanted. It never falls. */
  Rational target();

  /** Takes a matching that meets the goal's floors and the target. */
  void improve(Trades trades);

  /**
   * Whether a matching short of the best may end the search, so that one is worth seeking at once.
   */
  boolean settlesForLess();

  /** Hears of a promising matching that may leave organizations below their floors. */
  default void suggest(Trades trades) {}

  /** Hears that no matching which reaches the target is worth more than this. */
  default void limit(Rational bound) {}
}
