package org.matchproof.robust;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/**
 * How hard to look for a solution's worst case.
 *
 * @param matchings the most matchings that a search may solve beyond its first bounds
 * @param enough a value, in whole units, at which the solution is of no further interest
 */
@Internal
public record Effort(Budget budget, long matchings, Optional<Rational> enough) {
  private static final int BRIEF = 200;

  /** Looks until the value is exact or the time is up. */
  public static Effort full(Budget budget) {
    return new Effort(budget, Long.MAX_VALUE, Optional.empty());
  }

  /** Does a fixed amount of work, which makes easy values exact. */
  public static Effort brief(Budget budget) {
    return new Effort(budget, BRIEF, Optional.empty());
  }

  public Effort until(Optional<Rational> value) {
    return new Effort(budget, matchings, value);
  }

  boolean isMetBy(Rational value) {
    return enough.isPresent() && value.isAtLeast(enough.get());
  }
}
