package org.matchproof.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Entry;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;
import org.matchproof.core.text.Decimals;

/** One scale from the solutions, through the range that holds the optimum, to the bounds. */
final class ScaleFigure {
  private static final int WIDTH = 760;
  private static final int LEFT = 170;
  private static final int RIGHT = WIDTH - 130;
  private static final int ROW = 22;

  private record Mark(String name, Rational value, String text, String colour) {
    static Mark value(String name, Rational value, String colour) {
      return new Mark(name, value, Decimals.of(value), colour);
    }

    static Mark bound(String name, Sense sense, Rational bound, String colour) {
      return new Mark(name, bound, Decimals.bound(sense, bound), colour);
    }
  }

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
    Interval near = new Interval(optimum.low().subtract(reach), optimum.high().add(reach));
    Predicate<Mark> isNear = mark -> reach.signum() == 0 || near.contains(mark.value);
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
    Sense sense = result.sense();
    boolean isProven = result.status() == Status.OPTIMAL;
    List<Mark> marks = new ArrayList<>();
    for (Entry entry : result.algorithms()) {
      entry.value().ifPresent(value -> marks.add(Mark.value(entry.name(), value, Svg.BLUE)));
    }
    String best = isProven ? "optimum" : "best found";
    result.value().ifPresent(value -> marks.add(Mark.value(best, value, Svg.GREEN)));
    if (!isProven) {
      result
          .bound()
          .ifPresent(bound -> marks.add(Mark.bound("best bound", sense, bound, Svg.GREEN)));
    }
    for (BoundEntry entry : result.bounds()) {
      String name = "bound " + entry.name();
      entry.value().ifPresent(bound -> marks.add(Mark.bound(name, sense, bound, Svg.RED)));
    }
    Comparator<Mark> upwards = Comparator.comparing(Mark::value);
    marks.sort(sense == Sense.MAX ? upwards : upwards.reversed());
    return marks;
  }
}
