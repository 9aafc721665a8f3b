package org.matchproof.mip;

import org.jspecify.annotations.Nullable;
import org.matchproof.core.Rational;

/**
 * A variable of one {@link Model}. All variables are bounded, so that rows can be rounded safely.
 */
public record Variable(int index, String name, Domain domain, Rational low, Rational high) {
  /** The values that a variable takes between its bounds. */
  public enum Domain {
    INTEGER,
    /** Real, but whole in some optimal solution, so a solver may treat it either way. */
    IMPLIED_INTEGER,
    REAL
  }

  /** Returns the largest size that its value can have. */
  Rational reach() {
    return low.abs().max(high.abs());
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that && index == that.index;
  }
}
