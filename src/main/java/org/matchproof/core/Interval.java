package org.matchproof.core;

/** A closed range that is known to hold some exact number. */
public record Interval(Rational low, Rational high) {
  public Interval {
    if (low.isAbove(high)) {
      throw new IllegalArgumentException("empty interval from " + low + " to " + high);
    }
  }

  public static Interval point(Rational value) {
    return new Interval(value, value);
  }

  /** Returns the interval between two numbers given in either order. */
  public static Interval between(Rational a, Rational b) {
    return new Interval(a.min(b), a.max(b));
  }

  public boolean isPoint() {
    return low.equals(high);
  }

  public boolean contains(Rational value) {
    return low.isAtMost(value) && value.isAtMost(high);
  }

  public boolean meets(Interval other) {
    return low.isAtMost(other.high) && other.low.isAtMost(high);
  }
}
