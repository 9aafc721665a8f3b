package org.matchproof.core;

/** Whether larger or smaller values are better. */
public enum Sense {
  MAX,
  MIN;

  /** Whether {@code a} is strictly better than {@code b}. */
  public boolean prefers(Rational a, Rational b) {
    return this == MAX ? a.isAbove(b) : a.isBelow(b);
  }

  public Rational best(Interval range) {
    return this == MAX ? range.high() : range.low();
  }

  public Rational worst(Interval range) {
    return this == MAX ? range.low() : range.high();
  }

  /** Moves a bound on the optimum inwards, to the next multiple of {@code step}. */
  public Rational tighten(Rational bound, Rational step) {
    return this == MAX ? bound.floorTo(step) : bound.ceilTo(step);
  }
}
