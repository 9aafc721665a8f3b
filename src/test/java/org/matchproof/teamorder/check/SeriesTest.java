package org.matchproof.teamorder.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each interval must hold the true value, which is summed here to 60 digits. */
class SeriesTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal UNIT = BigDecimal.valueOf(Span.UNIT);

  private static BigDecimal real(long end) {
    return BigDecimal.valueOf(end).divide(UNIT);
  }

  private static void assertHolds(Span span, BigDecimal truth) {
    assertThat(truth).isBetween(real(span.low()), real(span.high()));
    assertThat(real(span.high() - span.low()).doubleValue())
        .isLessThan(1e-12 * (1 + truth.abs().doubleValue()));
  }

  /** Sums every so-manyth term of the exponential series, with this change of sign. */
  private static BigDecimal series(long end, int first, int stride, int sign) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (int power = 0; power < 140; power++) {
      if (power % stride == first) {
        sum = sum.add(sign < 0 && power / stride % 2 == 1 ? term.negate() : term, DIGITS);
      }
      term = term.multiply(real(end)).divide(BigDecimal.valueOf(power + 1), DIGITS);
    }
    return sum;
  }

  private static BigDecimal exp(long end) {
    return series(end, 0, 1, 1);
  }

  private static BigDecimal tan(long end) {
    return series(end, 1, 2, -1).divide(series(end, 0, 2, -1), DIGITS);
  }

  @Property(seed = "1", tries = 60)
  void everyFunctionHoldsItsTrueValue(@ForAll long seed) {
    Random random = new Random(seed);
    long x = (long) (Span.UNIT * (30 * random.nextDouble() - 20)) >> (random.nextInt(3) * 4);
    assertHolds(Series.exp(Span.at(x)), exp(x));
    assertHolds(Series.cos(Span.at(x)), series(x, 0, 2, -1));
    assertHolds(Series.sin(Span.at(x)), series(x, 1, 2, -1));
    Span angle = Series.atan(Span.at(x));
    assertThat(real(x)).isBetween(tan(angle.low()), tan(angle.high()));
    Span log = Series.log(Span.at(Math.abs(x)));
    assertThat(real(x).abs()).isBetween(exp(log.low()), exp(log.high()));
    assertThat(List.of(angle, log)).allMatch(span -> span.high() - span.low() < 100);
  }

  @Test
  void theConstantsHoldTheirTrueValues() {
    assertThat(BigDecimal.ZERO).isBetween(tan(Series.PI.low()), tan(Series.PI.high()));
    assertThat(BigDecimal.valueOf(2)).isBetween(exp(Series.LOG_2.low()), exp(Series.LOG_2.high()));
  }

  @Property(seed = "2", tries = 300)
  void productsAndQuotientsHoldThoseOfTheEnds(@ForAll long seed) {
    Random random = new Random(seed);
    long[] a = random.longs(2, -9 * Span.UNIT, 9 * Span.UNIT).sorted().toArray();
    long[] b = random.longs(2, -9 * Span.UNIT, 9 * Span.UNIT).sorted().toArray();
    Span product = new Span(a[0], a[1]).times(new Span(b[0], b[1]));
    Span quotient = new Span(a[0], a[1]).over(new Span(b[0], b[1]).plus(Span.of(10)));
    for (long x : a) {
      for (long y : b) {
        assertThat(real(x).multiply(real(y))).isBetween(real(product.low()), real(product.high()));
        assertThat(real(x).divide(real(y).add(BigDecimal.TEN), DIGITS))
            .isBetween(real(quotient.low()), real(quotient.high()));
      }
    }
  }

  @Test
  void whatDoesNotFitIsRefused() {
    List<Runnable> attempts =
        List.of(
            () -> Span.of(200).times(Span.of(-200)),
            () -> Series.exp(Span.of(11)),
            () -> Series.exp(Span.of(30_000)),
            () -> Series.log(new Span(0, 1)),
            () -> Span.ONE.over(new Span(0, 1)),
            () -> Series.cos(new Span(0, 9 * Span.UNIT)));
    attempts.forEach(
        attempt -> assertThatThrownBy(attempt::run).isInstanceOf(ArithmeticException.class));
  }
}
