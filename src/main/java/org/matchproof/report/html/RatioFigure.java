package org.matchproof.report.html;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.report.summary.Sample;
import org.matchproof.report.summary.Series;
import org.matchproof.report.summary.Span;

/** The distribution of each series' ratios: its instances stacked from the worst up to the best. */
final class RatioFigure {
  static final String LEGEND =
      "Each band stacks the instances from the worst up. A dot is a ratio, a pale line an interval,"
          + " and a red tick what the guarantee demands of that instance.";

  private static final int WIDTH = 760;
  private static final int LEFT = 170;
  private static final int RIGHT = WIDTH - 20;
  private static final int BAND = 76;
  private static final int MOST_MARKS = 200;

  private RatioFigure() {}

  static Optional<Figure> of(String title, List<Series> all) {
    List<Series> series = all.stream().filter(each -> each.worst().isPresent()).toList();
    if (series.isEmpty()) {
      return Optional.empty();
    }
    DoubleStream.Builder values = DoubleStream.builder().add(1);
    series.forEach(each -> each.worstFirst().forEach(sample -> marks(sample).forEach(values)));
    Axis axis = Axis.covering(values.build(), !series.get(0).lowIsBad(), LEFT, RIGHT);
    Svg svg = new Svg(WIDTH);
    double bottom = 4.0 + BAND * series.size();
    axis.drawBelow(svg, 4, bottom, "value / optimum");
    svg.line(axis.at(1), 4, axis.at(1), bottom, Svg.GREEN, 1.5);
    for (int i = 0; i < series.size(); i++) {
      band(svg, axis, series.get(i), 4.0 + BAND * i);
    }
    return Optional.of(Figure.of(title, svg, bottom + 44));
  }

  private static void band(Svg svg, Axis axis, Series series, double top) {
    svg.line(8, top, RIGHT, top, Svg.FAINT, 0.6);
    svg.text(LEFT - 10, top + BAND / 2.0 - 8, Markup.shorten(series.name(), 24), Svg.Anchor.END);
    String worst = "worst " + series.worst().orElseThrow();
    svg.text(LEFT - 10, top + BAND / 2.0 + 8, worst, Svg.Anchor.END, Svg.MUTED, 11);
    List<Sample> samples = series.worstFirst();
    int marks = Math.min(MOST_MARKS, samples.size());
    for (int i = 0; i < marks; i++) {
      double rank = marks == 1 ? 0.5 : i / (marks - 1.0);
      Sample sample = samples.get((int) Math.round(rank * (samples.size() - 1)));
      Span span = sample.ratio().orElseThrow();
      double y = top + BAND - 8 - rank * (BAND - 16);
      double low = axis.at(span.low().doubleValue());
      promised(sample)
          .map(ratio -> axis.at(ratio.doubleValue()))
          .ifPresent(x -> svg.line(x, y - 1.5, x, y + 1.5, Svg.RED, 1.5));
      if (span.isPoint()) {
        svg.circle(low, y, marks > 50 ? 1.6 : 2.6, Svg.BLUE, "none");
      } else {
        double high = span.high().map(end -> axis.at(end.doubleValue())).orElse((double) RIGHT);
        svg.line(low, y, high, y, "#8fc1de", 2);
      }
    }
  }

  private static DoubleStream marks(Sample sample) {
    Span span = sample.ratio().orElseThrow();
    return Stream.of(Optional.of(span.low()), span.high(), promised(sample))
        .flatMap(Optional::stream)
        .mapToDouble(Rational::doubleValue);
  }

  /** An additive guarantee may demand less than nothing. */
  private static Optional<Rational> promised(Sample sample) {
    return sample.promised().map(Rational.ZERO::max);
  }
}
