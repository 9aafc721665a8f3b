package org.matchproof.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuaranteeTest {
  @ParameterizedTest
  @CsvSource({
    "MAX, 1/2, 5, 10, 10, HOLDS",
    "MAX, 1/2, 5, 9, 11, UNDECIDED",
    "MAX, 1/2, 5, 10, 11, UNDECIDED",
    "MAX, 1/2, 5, 11, 12, VIOLATED",
    "MIN, 2, 10, 5, 10, HOLDS",
    "MIN, 2, 10, 4, 5, UNDECIDED",
    "MIN, 2, 10, 3, 4, VIOLATED",
    "MIN, 2, 1, 0, 0, VIOLATED"
  })
  void aVerdictNeedsTheWholeInterval(
      Sense sense, String ratio, long value, long low, long high, Verdict verdict) {
    Optional<Interval> optimum = Optional.of(new Interval(Rational.of(low), Rational.of(high)));
    assertThat(
            Guarantee.ratio(sense, Rational.parse(ratio))
                .verdict(sense, Interval.point(Rational.of(value)), optimum))
        .isEqualTo(verdict);
  }

  @Test
  void onlyAThresholdIsDecidedWithoutABound() {
    Interval one = Interval.point(Rational.ONE);
    assertThat(
            Guarantee.additive(Sense.MAX, Rational.ONE).verdict(Sense.MAX, one, Optional.empty()))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(
            Guarantee.threshold(Sense.MAX, Rational.of(2))
                .verdict(Sense.MAX, one, Optional.empty()))
        .isEqualTo(Verdict.VIOLATED);
  }
}
