package org.matchproof.report.summary;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Decimals;

/**
 * A range known to hold a ratio, or a statistic of ratios.
 *
 * @param high empty if nothing bounds it from above
 */
public record Span(Rational low, Optional<Rational> high) {
  /**
   * Exact sums of thousands of fractions grow huge, so a mean rounds its terms outwards to this.
   */
  private static final Rational GRAIN = Rational.ONE.divide(Rational.of(BigInteger.TEN.pow(30)));

  private static final Comparator<Optional<Rational>> UPWARDS =
      Comparator.<Optional<Rational>, Boolean>comparing(Optional::isEmpty)
          .thenComparing(end -> end.orElse(Rational.ZERO));

  static Span of(Interval range) {
    return new Span(range.low(), Optional.of(range.high()));
  }

  /** Returns the range of the least value that this share of the values do not exceed. */
  static Span quantile(Map<Span, Integer> counts, Rational share) {
    int rank = share.multiply(total(counts)).ceil().intValueExact();
    return new Span(
        ranked(counts, Comparator.comparing(Span::low), rank).low,
        ranked(counts, Comparator.comparing(Span::high, UPWARDS), rank).high);
  }

  private static Span ranked(Map<Span, Integer> counts, Comparator<Span> order, int rank) {
    int passed = 0;
    for (var each : counts.entrySet().stream().sorted(Map.Entry.comparingByKey(order)).toList()) {
      passed += each.getValue();
      if (passed >= rank) {
        return each.getKey();
      }
    }
    throw new IllegalArgumentException("there are fewer than " + rank + " ratios");
  }

  /** Returns the range of the mean. For exact values it is a point, right to 30 places. */
  static Span mean(Map<Span, Integer> counts) {
    Rational low = mean(counts, span -> span.low.floorTo(GRAIN));
    Optional<Rational> high =
        counts.keySet().stream().anyMatch(span -> span.high.isEmpty())
            ? Optional.empty()
            : Optional.of(mean(counts, span -> span.high.orElseThrow().ceilTo(GRAIN)));
    return counts.keySet().stream().allMatch(Span::isPoint)
        ? of(Interval.point(low.add(high.orElseThrow()).divide(2)))
        : new Span(low, high);
  }

  private static Rational mean(Map<Span, Integer> counts, Function<Span, Rational> end) {
    return Rational.sum(
            counts.entrySet().stream()
                .map(each -> end.apply(each.getKey()).multiply(each.getValue()))
                .toList())
        .divide(total(counts));
  }

  private static int total(Map<Span, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Orders spans from the best end to the worst. */
  static Comparator<Span> byWorstEnd(boolean lowIsBad) {
    return lowIsBad
        ? Comparator.comparing(Span::low).reversed()
        : Comparator.comparing(Span::high, UPWARDS);
  }

  public boolean isPoint() {
    return high.equals(Optional.of(low));
  }

  /** Returns four places, rounded outwards for a range. */
  @Override
  public String toString() {
    return high.map(end -> Decimals.ratio(new Interval(low, end)))
        .orElseGet(() -> Decimals.of(low.floorTo(Rational.of(1, 10_000))) + " to inf");
  }
}
