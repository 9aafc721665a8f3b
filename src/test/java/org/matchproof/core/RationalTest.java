package org.matchproof.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.solving.Grid;
import org.matchproof.core.text.Decimals;
import org.matchproof.testing.Weights;

class RationalTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 1/10",
    "2.50e-3, 1/400",
    "1E3, 1000",
    "-6/4, -3/2",
    "6/-4, -3/2",
    "0.5/0.25, 2",
    "1000000000003, 1000000000003",
    "-0.0, 0"
  })
  void readsWhatIsSpelt(String text, String fraction) {
    assertThat(Rational.parse(text)).hasToString(fraction);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NaN",
        "Infinity",
        "1/0",
        "1/2/3",
        "1e999999999",
        "1e-999999999",
        "0x10",
        "1,5"
      })
  void rejectsWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
  }

  @Property(seed = "1")
  void ordersAndRoundsLikeIntegers(
      @ForAll short a, @ForAll byte b, @ForAll short c, @ForAll byte d) {
    long p = b == 0 ? 1 : b;
    long q = d == 0 ? 1 : d;
    Rational x = Rational.of(a, p);
    Rational y = Rational.of(c, q);
    assertThat(Integer.signum(x.compareTo(y))).isEqualTo(Long.signum((a * q - c * p) * p * q));
    assertThat(x.floor()).isEqualTo(Math.floorDiv((long) a, p));
    assertThat(x.ceil()).isEqualTo(-Math.floorDiv((long) -a, p));
    assertThat(x.add(y).subtract(y)).isEqualTo(x);
    assertThat(x.multiply(y)).isEqualTo(Rational.of((long) a * c, p * q));
    if (c == 0) {
      assertThatThrownBy(() -> x.divide(y)).isInstanceOf(ArithmeticException.class);
    } else {
      assertThat(x.divide(y)).isEqualTo(Rational.of(a * q, p * c));
    }
  }

  /** An instance's hash rests on this spelling. */
  @Property(seed = "3")
  void aDecimalIsSpeltWithoutTrailingZeros(@ForAll int digits, @ForAll byte places) {
    BigDecimal decimal = BigDecimal.valueOf(digits, 1 + Math.floorMod(places, 20));
    Rational value = Rational.of(decimal);
    assertThat(value)
        .isEqualTo(Rational.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
    assertThat(Node.number(value).toString())
        .isEqualTo(value.isInteger() ? value.toString() : decimal.stripTrailingZeros().toString());
  }

  @Property(seed = "2", tries = 200)
  void aGridRoundsOutwardsAndStaysWithinItsLimit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Rational> numbers = Weights.pick(random).draw(5, random);
    Grid grid = Grid.of(numbers, 1L << 50);
    for (Rational number : numbers) {
      assertThat(number).isBetween(grid.value(grid.floor(number)), grid.value(grid.ceil(number)));
      assertThat(grid.ceil(number) - grid.floor(number)).isBetween(0L, grid.isExact() ? 0L : 1L);
      assertThat(grid.ceil(number)).isLessThanOrEqualTo(1L << 50);
    }
  }

  @Test
  void printedFiguresNeverClaimMoreThanIsKnown() {
    assertThat(Decimals.of(Rational.of(17, 2))).isEqualTo("8.5");
    assertThat(Decimals.of(Rational.of(1_000_000_000_003L))).isEqualTo("1000000000003");
    assertThat(Decimals.of(Rational.of(1, 3), RoundingMode.CEILING)).isEqualTo("~0.333333334");
    assertThat(Decimals.ratio(Interval.point(Rational.of(999_999, 1_000_000)))).isEqualTo("0.9999");
    assertThat(Decimals.ratio(new Interval(Rational.of(2, 3), Rational.of(5, 6))))
        .isEqualTo("0.6666 to 0.8334");
  }
}
