package org.matchproof.core;

import java.util.Optional;

/** A running search as a person watching it wants to see it. */
public record Progress(
    String activity, Optional<Rational> value, Optional<Rational> bound, double seconds) {
  public Optional<Rational> gap() {
    return value.flatMap(v -> bound.map(b -> gap(Interval.between(v, b))));
  }

  /** Returns the width of the range that holds the optimum, relative to its larger end. */
  public static Rational gap(Interval optimum) {
    return optimum.isPoint()
        ? Rational.ZERO
        : optimum
            .high()
            .subtract(optimum.low())
            .divide(optimum.high().abs().max(optimum.low().abs()));
  }
}
