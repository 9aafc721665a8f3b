package org.matchproof.report.html;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Decimals;

/**
 * Maps the values from {@code low} to {@code high} onto the pixels from {@code from} to {@code to}.
 *
 * @param finest the least step between ticks
 */
record Axis(double low, double high, boolean isLog, double finest, double from, double to) {
  private static final int TICKS = 6;

  /**
   * Covers the values with a margin. It is logarithmic if that may be and they span a factor of 10.
   */
  static Axis covering(DoubleStream values, boolean mayBeLog, double from, double to) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    if (mayBeLog && low > 0 && high > 10 * low) {
      return new Axis(low / 1.2, high * 1.2, true, 0, from, to);
    }
    double margin =
        high - low > 1e-9 * Math.abs(high)
            ? 0.04 * (high - low)
            : high == 0 ? 0.05 : 0.05 * Math.abs(high);
    return new Axis(low - margin, high + margin, false, 0, from, to);
  }

  /** Returns this axis with ticks at whole numbers only. */
  Axis counting() {
    return new Axis(low, high, isLog, 1, from, to);
  }

  /** Returns a value's pixel; one beyond the axis goes to its end. */
  double at(double value) {
    double within = Math.max(low, Math.min(high, value));
    return from
        + (to - from)
            * (isLog
                ? Math.log(within / low) / Math.log(high / low)
                : (within - low) / (high - low));
  }

  /** Draws it along the bottom of a plot, with grid lines up to its top. */
  void drawBelow(Svg svg, double top, double bottom, String label) {
    for (BigDecimal tick : ticks()) {
      double x = at(tick.doubleValue());
      svg.line(x, top, x, bottom + 4, Svg.FAINT, 0.6);
      svg.text(x, bottom + 14, spell(tick), Svg.Anchor.MIDDLE, Svg.MUTED, 11);
    }
    svg.line(from, bottom, to, bottom, Svg.MUTED, 1);
    svg.text((from + to) / 2, bottom + 32, label, Svg.Anchor.MIDDLE);
  }

  /** Draws it along the left of a plot, with grid lines across to its right. */
  void drawBeside(Svg svg, double left, double right, String label) {
    for (BigDecimal tick : ticks()) {
      double y = at(tick.doubleValue());
      svg.line(left - 4, y, right, y, Svg.FAINT, 0.6);
      svg.text(left - 7, y, spell(tick), Svg.Anchor.END, Svg.MUTED, 11);
    }
    svg.upright(12, (from + to) / 2, label, Svg.Anchor.MIDDLE);
  }

  /** Returns round values: 1, 2 or 5 times a power of ten, or multiples of such a step. */
  private List<BigDecimal> ticks() {
    int first = (int) Math.floor(Math.log10(Math.max(finest, isLog ? low : (high - low) / TICKS)));
    if (isLog) {
      int decades = (int) Math.ceil(Math.log10(high)) - first;
      return IntStream.rangeClosed(0, decades)
          .filter(decade -> decade % (1 + decades / 8) == 0)
          .boxed()
          .flatMap(
              decade ->
                  (decades > 3 ? Stream.of(1) : Stream.of(1, 2, 5))
                      .map(digit -> BigDecimal.valueOf(digit, -first - decade)))
          .filter(tick -> tick.doubleValue() >= low && tick.doubleValue() <= high)
          .toList();
    }
    BigDecimal step =
        Stream.of(1, 2, 5, 10, 20)
            .map(digit -> BigDecimal.valueOf(digit, -first))
            .filter(size -> size.doubleValue() * TICKS >= high - low)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue()),
            (long) Math.floor(high / step.doubleValue()))
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
        .toList();
  }

  private static String spell(BigDecimal tick) {
    return Decimals.of(Rational.of(tick));
  }
}
