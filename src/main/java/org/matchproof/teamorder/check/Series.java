package org.matchproof.teamorder.check;

import java.math.BigInteger;
import org.matchproof.core.Rational;

/**
 * The elementary functions of a narrow {@link Span}. Each reduces its argument and sums a power
 * series by Horner's rule, starting from an interval that holds the series' tail.
 */
final class Series {
  static final Span PI = new Span(884279719003555L, 884279719003556L);
  static final Span LOG_2 = new Span(195103586505167L, 195103586505168L);

  private static final int TERMS = 20;
  private static final Span TAIL = new Span(0, 2 * Span.UNIT);

  private Series() {}

  static Span exp(Span x) {
    int twos = (int) (x.middle() / LOG_2.low());
    Span rest = within(x.minus(LOG_2.times(twos)), Span.UNIT);
    Span sum = TAIL;
    for (int term = TERMS; term > 0; term--) {
      sum = Span.ONE.plus(sum.times(rest).over(term));
    }
    // From 2^15 on the product overflows, as it should.
    return twos < 0
        ? new Span(sum.low() >> Math.min(-twos, 63), (sum.high() >> Math.min(-twos, 63)) + 1)
        : sum.times(1 << Math.min(twos, 30));
  }

  static Span cos(Span x) {
    int halfTurns = (int) Math.floorDiv(x.plus(PI.over(2)).middle(), PI.low());
    Span rest = within(x.minus(PI.times(halfTurns)), 2 * Span.UNIT);
    Span square = rest.times(rest);
    Span sum = TAIL;
    for (long term = TERMS; term > 0; term -= 2) {
      sum = Span.ONE.minus(sum.times(square).over(term * (term - 1)));
    }
    return sum.times(halfTurns % 2 == 0 ? 1 : -1);
  }

  static Span sin(Span x) {
    return cos(x.minus(PI.over(2)));
  }

  static Span log(Rational positive) {
    return log(positive.numerator(), positive.denominator());
  }

  static Span log(Span positive) {
    BigInteger unit = BigInteger.valueOf(Span.UNIT);
    return new Span(
        log(BigInteger.valueOf(positive.low()), unit).low(),
        log(BigInteger.valueOf(positive.high()), unit).high());
  }

  /** The logarithm of a / b is 2 artanh((a - b) / (a + b)). */
  static Span log(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() <= 0) {
      throw new ArithmeticException("the logarithm of a number that may be 0");
    }
    int twos = numerator.bitLength() - denominator.bitLength();
    BigInteger a = numerator.shiftLeft(Math.max(0, -twos));
    BigInteger b = denominator.shiftLeft(Math.max(0, twos));
    return oddPowers(Span.of(a.subtract(b), a.add(b)), 1).times(2).plus(LOG_2.times(twos));
  }

  static Span atan(Span x) {
    if (x.size() < Span.UNIT * 3 / 7) {
      return oddPowers(x, -1);
    }
    if (x.high() < 0) {
      return atan(x.times(-1)).times(-1);
    }
    return x.low() > Span.UNIT * 12 / 5
        ? PI.over(2).minus(oddPowers(Span.ONE.over(x), -1))
        : PI.over(4).plus(oddPowers(Span.ONE.minus(Span.of(2).over(x.plus(Span.ONE))), -1));
  }

  /** Sums {@code sign^j x^(2j + 1) / (2j + 1)}. */
  private static Span oddPowers(Span x, int sign) {
    Span ratio = within(x, Span.UNIT / 2).times(x).times(sign);
    Span sum = TAIL;
    // Any number of terms is sound, and a small ratio needs few.
    int gainedBits =
        Long.numberOfLeadingZeros(ratio.size()) - Long.numberOfLeadingZeros(Span.UNIT) - 1;
    for (int term = 2 * Math.min(TERMS, 50 / Math.max(1, gainedBits) + 1) - 1;
        term > 0;
        term -= 2) {
      sum = Span.ONE.over(term).plus(sum.times(ratio));
    }
    return sum.times(x);
  }

  private static Span within(Span x, long size) {
    if (x.size() > size) {
      throw new ArithmeticException("an interval is too wide for its series");
    }
    return x;
  }
}
