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
    /** The same for a sum of the instance's numbers, counted in the model's steps. */
    AMOUNT,
    REAL
  }

  boolean isAmount() {
    return domain == Domain.AMOUNT;
  }

  /** Returns the same variable with another range. */
  Variable between(Rational least, Rational most) {
    return new Variable(index, name, domain, least, most);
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
