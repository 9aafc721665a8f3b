package org.matchproof.core;

import java.math.RoundingMode;
import java.util.Optional;
import org.matchproof.core.text.Decimals;

/**
 * A promise that a value is at least as good as {@code factor * optimum + offset}.
 *
 * @param statement the promise in a few words, for a table
 */
public record Guarantee(Rational factor, Rational offset, String statement) {
  public Guarantee {
    if (factor.signum() < 0) {
      throw new InputException("a guaranteed ratio must not be negative");
    }
  }

  /** Promises that value / optimum is at least this ratio, or at most it when minimising. */
  public static Guarantee ratio(Sense sense, Rational ratio) {
    return new Guarantee(
        ratio, Rational.ZERO, "ratio " + relation(sense) + Decimals.ratio(Interval.point(ratio)));
  }

  /** Promises a value within {@code loss} of the optimum. */
  public static Guarantee additive(Sense sense, Rational loss) {
    return new Guarantee(
        Rational.ONE,
        sense == Sense.MAX ? loss.negate() : loss,
        "loss <= " + Decimals.of(loss, RoundingMode.CEILING));
  }

  /** Promises a value at least as good as a number that does not depend on the optimum. */
  public static Guarantee threshold(Sense sense, Rational value) {
    return new Guarantee(Rational.ZERO, value, "value " + relation(sense) + Decimals.of(value));
  }

  /** Decides the promise only if every value and optimum in the two ranges agree on it. */
  public Verdict verdict(Sense sense, Interval value, Optional<Interval> optimum) {
    if (optimum.isEmpty() && factor.signum() != 0) {
      return Verdict.UNDECIDED;
    }
    Interval range = optimum.orElse(value);
    Interval required = new Interval(required(range.low()), required(range.high()));
    if (!sense.prefers(sense.best(required), sense.worst(value))) {
      return Verdict.HOLDS;
    }
    return sense.prefers(sense.worst(required), sense.best(value))
        ? Verdict.VIOLATED
        : Verdict.UNDECIDED;
  }

  private Rational required(Rational optimum) {
    return factor.multiply(optimum).add(offset);
  }

  private static String relation(Sense sense) {
    return sense == Sense.MAX ? ">= " : "<= ";
  }
}
