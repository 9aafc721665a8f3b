package org.matchproof.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.text.Words;

/** An exact fraction of any size, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The most digits that a parsed number may have, and its largest exponent. */
  public static final int MAX_DIGITS = 100_000;

  private static final int LONG_DIGITS = 18;

  private static final Rational[] SMALL = new Rational[4096];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = new Rational(BigInteger.valueOf(i), BigInteger.ONE);
    }
  }

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational HALF = of(1, 2);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return value >= 0 && value < SMALL.length ? SMALL[(int) value] : of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    // Small parts are shared, which halves the memory of a million prices.
    long divisor = ArithmeticUtils.gcd(numerator, denominator);
    return new Rational(of(numerator / divisor).numerator, of(denominator / divisor).numerator);
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return of(BigFraction.of(numerator, denominator));
  }

  public static Rational of(BigDecimal value) {
    if (value.scale() > 0 && Math.max(value.scale(), value.precision()) <= LONG_DIGITS) {
      return of(
          value.movePointRight(value.scale()).longValue(), ArithmeticUtils.pow(10L, value.scale()));
    }
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  private static Rational of(BigFraction value) {
    BigInteger size = value.getNumerator().abs();
    return new Rational(value.signum() < 0 ? size.negate() : size, value.getDenominator().abs());
  }

  /** Returns the exact value of a finite double, which for 0.1 is not 1/10. */
  public static Rational exactly(double value) {
    return of(new BigDecimal(value));
  }

  /**
   * Reads a decimal such as {@code 2.5e-3}, or a fraction such as {@code 1/3}.
   *
   * @throws NumberFormatException with a message for the user
   */
  public static Rational parse(String text) {
    return parse(text, MAX_DIGITS);
  }

  static Rational parse(String text, int maxDigits) {
    if (isShortInteger(text)) {
      return of(Long.parseLong(text));
    }
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text, text, maxDigits);
    }
    Rational divisor = decimal(text.substring(slash + 1), text, maxDigits);
    if (divisor.signum() == 0) {
      throw new NumberFormatException(Words.quote(text) + " divides by zero");
    }
    return decimal(text.substring(0, slash), text, maxDigits).divide(divisor);
  }

  private static boolean isShortInteger(String text) {
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    return digits == text.length() && digits > 0 && digits <= LONG_DIGITS;
  }

  private static Rational decimal(String part, String whole, int maxDigits) {
    if (part.length() <= maxDigits) {
      BigDecimal value;
      try {
        value = new BigDecimal(part.strip());
      } catch (NumberFormatException e) {
        throw new NumberFormatException(Words.quote(whole) + " is not a number");
      }
      if (Math.abs((long) value.scale()) <= maxDigits) {
        return of(value);
      }
    }
    throw new NumberFormatException(Words.quote(whole) + " has more than " + maxDigits + " digits");
  }

  public static Rational sum(Iterable<Rational> terms) {
    Rational sum = ZERO;
    for (Rational term : terms) {
      sum = sum.add(term);
    }
    return sum;
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public int signum() {
    return numerator.signum();
  }

  public Rational add(Rational other) {
    return isInteger() && other.isInteger()
        ? of(numerator.add(other.numerator))
        : of(fraction().add(other.fraction()));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    return isInteger() && other.isInteger()
        ? of(numerator.multiply(other.numerator))
        : times(other.numerator, other.denominator);
  }

  /** Cancels crosswise first, so that a long number times a short one takes linear time. */
  private Rational times(BigInteger top, BigInteger bottom) {
    BigInteger first = numerator.gcd(bottom);
    BigInteger second = top.gcd(denominator);
    return new Rational(
        numerator.divide(first).multiply(top.divide(second)),
        denominator.divide(second).multiply(bottom.divide(first)));
  }

  public Rational multiply(long factor) {
    return multiply(of(factor));
  }

  public Rational divide(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger top = other.signum() < 0 ? other.denominator.negate() : other.denominator;
    return other.equals(ONE) ? this : times(top, other.numerator.abs());
  }

  public Rational divide(long divisor) {
    return divide(of(divisor));
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational min(Rational other) {
    return isAtMost(other) ? this : other;
  }

  public Rational max(Rational other) {
    return isAtLeast(other) ? this : other;
  }

  /** Returns the largest number of which both are whole multiples; 0 if both are 0. */
  public Rational gcd(Rational other) {
    if (equals(ONE) && other.isInteger()) {
      return ONE;
    }
    BigInteger lcm =
        denominator.divide(denominator.gcd(other.denominator)).multiply(other.denominator);
    return new Rational(numerator.gcd(other.numerator), lcm);
  }

  public BigInteger floor() {
    return isInteger()
        ? numerator
        : numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  public BigInteger ceil() {
    return isInteger() ? numerator : floor().add(BigInteger.ONE);
  }

  /** Returns the largest multiple of the positive {@code step} that does not exceed this. */
  public Rational floorTo(Rational step) {
    return of(divide(step).floor()).multiply(step);
  }

  /** Returns the least multiple of the positive {@code step} that is not below this. */
  public Rational ceilTo(Rational step) {
    return of(divide(step).ceil()).multiply(step);
  }

  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  public boolean isAbove(Rational other) {
    return compareTo(other) > 0;
  }

  public boolean isAtMost(Rational other) {
    return compareTo(other) <= 0;
  }

  public boolean isAtLeast(Rational other) {
    return compareTo(other) >= 0;
  }

  /** Returns the nearest double. */
  public double doubleValue() {
    return isInteger() ? numerator.doubleValue() : fraction().doubleValue();
  }

  public BigDecimal toDecimal(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  private BigFraction fraction() {
    return BigFraction.of(numerator, denominator);
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns {@code 17/2} or {@code 3721}, as {@link #parse} reads them. */
  @Override
  public String toString() {
    if (!isInteger()) {
      return numerator + "/" + denominator;
    }
    return numerator.bitLength() < Long.SIZE
        ? Long.toString(numerator.longValue())
        : numerator.toString();
  }
}
