package org.matchproof.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/** Exact numbers as people read them. A tilde marks every figure that was rounded. */
public final class Decimals {
  private static final int DIGITS = 9;
  private static final int EXACT_DIGITS = 18;

  private Decimals() {}

  /** Rounds to the nearest. */
  public static String of(Rational number) {
    return of(number, RoundingMode.HALF_EVEN);
  }

  /** Rounds in the given direction, so that a printed bound is still a bound. */
  public static String of(Rational number, RoundingMode direction) {
    BigDecimal full = number.toDecimal(new MathContext(EXACT_DIGITS));
    if (Rational.of(full).equals(number)) {
      return spell(full);
    }
    int wholeDigits = full.precision() - full.scale();
    int digits = wholeDigits < EXACT_DIGITS ? Math.max(DIGITS, wholeDigits + 2) : DIGITS;
    return "~" + spell(number.toDecimal(new MathContext(digits, direction)));
  }

  /** Rounds a bound on the optimum outwards. */
  public static String bound(Sense sense, Rational bound) {
    return of(bound, sense == Sense.MAX ? RoundingMode.CEILING : RoundingMode.FLOOR);
  }

  /** Rounds outwards. */
  public static String of(Interval range) {
    return range.isPoint()
        ? of(range.low())
        : of(range.low(), RoundingMode.FLOOR) + " to " + of(range.high(), RoundingMode.CEILING);
  }

  /** Gives a ratio to four places, outwards for a range. Only a ratio of exactly 1 reads "1". */
  public static String ratio(Interval range) {
    if (!range.isPoint()) {
      return places(range.low(), RoundingMode.FLOOR)
          + " to "
          + places(range.high(), RoundingMode.CEILING);
    }
    Rational ratio = range.low();
    String nearest = places(ratio, RoundingMode.HALF_EVEN);
    if (!nearest.equals("1.0000")) {
      return nearest;
    }
    return ratio.isBelow(Rational.ONE) ? "0.9999" : "1.0001";
  }

  /** Gives a share as a percentage with three digits, rounded up. */
  public static String percent(Rational share) {
    return spell(share.multiply(100).toDecimal(new MathContext(3, RoundingMode.CEILING))) + "%";
  }

  private static String places(Rational number, RoundingMode direction) {
    return number.isInteger()
        ? number.toString()
        : new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), 4, direction)
            .toPlainString();
  }

  private static String spell(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    int wholeDigits = plain.precision() - plain.scale();
    return wholeDigits > -6 && wholeDigits <= EXACT_DIGITS
        ? plain.toPlainString()
        : plain.toString().replace('E', 'e');
  }
}
