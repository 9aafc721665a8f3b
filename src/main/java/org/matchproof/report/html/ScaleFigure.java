package org.matchproof.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;
import org.matchproof.core.text.Decimals;
import org.matchproof.report.ResultTables;

/** One scale from the solutions, through the range that holds the optimum, to the bounds. */
final class ScaleFigure {
  private static final int WIDTH = 760;
  private static final int LEFT = 170;
  private static final int RIGHT = WIDTH - 130;
  private static final int ROW = 22;

  private record Mark(String name, Rational value, String text, String colour) {}

  private ScaleFigure() {}

  static Optional<Figure> of(Result result) {
    List<Mark> marks = marks(result);
    return result
        .optimum()
        .filter(optimum -> marks.size() > 1)
        .map(optimum -> draw(marks, optimum));
  }

  private static Figure draw(List<Mark> marks, Interval optimum) {
    Rational reach = optimum.low().abs().max(optimum.high().abs());
    // One loose bound must not squeeze everything else into a corner.
    Predicate<Mark> isNear =
        mark ->
            reach.signum() == 0
                || mark.value
                    .subtract(optimum.low())
                    .abs()
                    .min(mark.value.subtract(optimum.high()).abs())
                    .isAtMost(reach);
    Axis axis =
        Axis.covering(
            marks.stream().filter(isNear).mapToDouble(mark -> mark.value.doubleValue()),
            false,
            LEFT,
            RIGHT);
    Svg svg = new Svg(WIDTH);
    double bottom = 8.0 + ROW * marks.size();
    double low = axis.at(optimum.low().doubleValue());
    double high = axis.at(optimum.high().doubleValue());
    svg.box(low, 4, high - low, bottom - 4, "#d9f0e9", "none", 0);
    axis.drawBelow(svg, 4, bottom, "value");
    svg.line(low, 4, low, bottom, Svg.GREEN, 1.5);
    svg.line(high, 4, high, bottom, Svg.GREEN, 1.5);
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      double y = 6 + ROW * (i + 0.5);
      double x = axis.at(mark.value.doubleValue());
      svg.text(LEFT - 10, y, Markup.shorten(mark.name, 24), Svg.Anchor.END);
      svg.line(Math.max(low, Math.min(high, x)), y, x, y, mark.colour, 1.5);
      if (isNear.test(mark)) {
        svg.circle(x, y, 4.5, mark.colour, mark.colour);
      } else {
        double back = x > low ? -7 : 7;
        svg.line(x + back, y - 4, x, y, mark.colour, 1.5);
        svg.line(x + back, y + 4, x, y, mark.colour, 1.5);
      }
      svg.text(WIDTH - 6, y, Markup.shorten(mark.text, 18), Svg.Anchor.END);
    }
    return Figure.of("From the solutions to the bounds", svg, bottom + 44);
  }

  private static List<Mark> marks(Result result) {
    boolean isProven = result.status() == Status.OPTIMAL;
    List<Mark> marks = new ArrayList<>();
    result
        .algorithms()
        .forEach(
            entry ->
                entry
                    .value()
                    .ifPresent(
                        value ->
                            marks.add(
                                new Mark(entry.name(), value, Decimals.of(value), Svg.BLUE))));
    result
        .value()
        .ifPresent(
            value ->
                marks.add(
                    new Mark(
                        isProven ? "optimum" : "best found",
                        value,
                        Decimals.of(value),
                        Svg.GREEN)));
    result
        .bound()
        .filter(bound -> !isProven)
        .ifPresent(
            bound ->
                marks.add(
                    new Mark(
                        "best bound",
                        bound,
                        ResultTables.bound(result.sense(), bound),
                        Svg.GREEN)));
    result
        .bounds()
        .forEach(
            entry ->
                entry
                    .value()
                    .ifPresent(
                        bound ->
                            marks.add(
                                new Mark(
                                    "bound " + entry.name(),
                                    bound,
                                    ResultTables.bound(result.sense(), bound),
                                    Svg.RED))));
    marks.sort(
        result.sense() == Sense.MAX
            ? Comparator.comparing(Mark::value)
            : Comparator.comparing(Mark::value).reversed());
    return marks;
  }
}
