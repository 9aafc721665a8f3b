package org.matchproof.report.summary;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  static Span quantile(List<Span> spans, Rational share) {
    int rank = Math.max(0, share.multiply(spans.size()).ceil().intValueExact() - 1);
    return new Span(
        spans.stream().map(Span::low).sorted().toList().get(rank),
        spans.stream().map(Span::high).sorted(UPWARDS).toList().get(rank));
  }

  /** Returns the range of the mean. For exact values it is a point, right to 30 places. */
  static Span mean(List<Span> spans) {
    Rational low =
        Rational.sum(spans.stream().map(span -> span.low.floorTo(GRAIN)).toList())
            .divide(spans.size());
    Optional<Rational> high =
        spans.stream().anyMatch(span -> span.high.isEmpty())
            ? Optional.empty()
            : Optional.of(
                Rational.sum(
                        spans.stream().map(span -> span.high.orElseThrow().ceilTo(GRAIN)).toList())
                    .divide(spans.size()));
    return spans.stream().allMatch(Span::isPoint)
        ? of(Interval.point(low.add(high.orElseThrow()).divide(2)))
        : new Span(low, high);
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
