package org.matchproof.teamorder.check;

import java.math.BigInteger;
import org.matchproof.core.Rational;

/**
 * An interval that holds a real number, with ends that are integers over 2^48. Every operation
 * rounds outwards, and throws {@link ArithmeticException} where an end would not fit.
 */
public record Span(long low, long high) {
  private static final int BITS = 48;

  /** The end that stands for 1. */
  public static final long UNIT = 1L << BITS;

  static final Span ZERO = of(0);
  static final Span ONE = of(1);

  static Span of(int whole) {
    return at(Math.multiplyExact(UNIT, whole));
  }

  static Span at(long end) {
    return new Span(end, end);
  }

  static Span of(BigInteger numerator, BigInteger positive) {
    BigInteger[] quotient = numerator.shiftLeft(BITS).divideAndRemainder(positive);
    long end = quotient[0].longValueExact();
    int rest = quotient[1].signum();
    return at(end).plus(new Span(Math.min(rest, 0), Math.max(rest, 0)));
  }

  static Rational exactly(long end) {
    return Rational.of(end, UNIT);
  }

  public long middle() {
    return (low >> 1) + (high >> 1);
  }

  /** No point is further from 0. */
  long size() {
    return Math.max(Math.absExact(low), Math.absExact(high));
  }

  Span meet(Span other) {
    return new Span(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** Rounds inwards, for a number that is whole. */
  Span wholes() {
    return new Span(Math.addExact(low, UNIT - 1) & -UNIT, high & -UNIT);
  }

  Span plus(Span other) {
    return new Span(Math.addExact(low, other.low), Math.addExact(high, other.high));
  }

  Span minus(Span other) {
    return new Span(Math.subtractExact(low, other.high), Math.subtractExact(high, other.low));
  }

  Span times(int whole) {
    long one = Math.multiplyExact(low, whole);
    long other = Math.multiplyExact(high, whole);
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  Span times(Span other) {
    long a = floorOfProduct(low, other.low);
    long b = floorOfProduct(low, other.high);
    long c = floorOfProduct(high, other.low);
    long d = floorOfProduct(high, other.high);
    return new Span(
        Math.min(Math.min(a, b), Math.min(c, d)),
        Math.incrementExact(Math.max(Math.max(a, b), Math.max(c, d))));
  }

  private static long floorOfProduct(long one, long other) {
    return Math.multiplyExact(Math.multiplyHigh(one, other), 1L << (Long.SIZE - BITS))
        | (one * other) >>> BITS;
  }

  Span over(long positive) {
    return new Span(Math.floorDiv(low, positive), -Math.floorDiv(Math.negateExact(high), positive));
  }

  Span over(Span positive) {
    if (positive.low <= 0) {
      throw new ArithmeticException("a divisor may be 0");
    }
    return new Span(
        quotient(low, low < 0 ? positive.low : positive.high).low,
        quotient(high, high < 0 ? positive.high : positive.low).high);
  }

  private static Span quotient(long end, long positive) {
    return of(BigInteger.valueOf(end), BigInteger.valueOf(positive));
  }
}
