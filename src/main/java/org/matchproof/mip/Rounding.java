package org.matchproof.mip;

import org.matchproof.core.Progress;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;

/** The gap that a solver's tolerances may leave in a run that counts as complete. */
public final class Rounding {
  /** The largest such gap, relative to the optimum. */
  public static final Rational SIZE = Rational.of(1, 10_000);

  private Rounding() {}

  public static boolean explainsGap(Search<?, ?> search) {
    return search
        .standing()
        .optimum(search.sense())
        .filter(range -> Progress.gap(range).isAtMost(SIZE))
        .isPresent();
  }
}
