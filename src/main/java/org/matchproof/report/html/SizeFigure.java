package org.matchproof.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.report.summary.Group;
import org.matchproof.report.summary.Sample;
import org.matchproof.report.summary.Series;
import org.matchproof.report.summary.Span;

/** Lines of a mean against the instances' size. */
final class SizeFigure {
  private static final int WIDTH = 480;
  private static final int LEFT = 68;
  private static final int RIGHT = WIDTH - 14;
  private static final int BOTTOM = 240;

  private static final String SOLVER = "exact solver";

  private final Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();

  private SizeFigure() {}

  /** Draws how far each algorithm can be from the optimum, and the gap that the solver left. */
  static Optional<Figure> gaps(Group group) {
    SizeFigure figure = new SizeFigure();
    figure.add(SOLVER, group.solves(), Group.Solve::size, solve -> 100 * solve.gap());
    for (Series series : group.algorithms()) {
      figure.add(series.name(), series.worstFirst(), Sample::size, each -> 100 * gap(each));
    }
    return figure.draw("Gap by size", "mean certified gap (%)", false);
  }

  static Optional<Figure> times(Group group) {
    SizeFigure figure = new SizeFigure();
    figure.add(SOLVER, group.solves(), Group.Solve::size, solve -> shown(solve.seconds()));
    for (Series series : group.algorithms()) {
      figure.add(series.name(), series.samples(), Sample::size, each -> shown(each.seconds()));
    }
    return figure.draw("Time by size", "mean seconds", true);
  }

  /** Times are recorded to four places, and the axis is logarithmic. */
  private static double shown(double seconds) {
    return Math.max(1e-4, seconds);
  }

  /** Returns the widest gap that the ratio allows, relative to the larger of value and optimum. */
  private static double gap(Sample sample) {
    Span ratio = sample.ratio().orElseThrow();
    double above = ratio.high().map(high -> 1 - 1 / Math.max(1, high.doubleValue())).orElse(1.0);
    return Math.min(1, Math.max(1 - ratio.low().doubleValue(), above));
  }

  private <T> void add(
      String name, List<T> runs, Function<T, OptionalInt> size, ToDoubleFunction<T> value) {
    lines.put(
        name,
        runs.stream()
            .filter(run -> size.apply(run).isPresent())
            .collect(
                Collectors.groupingBy(
                    run -> size.apply(run).getAsInt(),
                    TreeMap::new,
                    Collectors.averagingDouble(value))));
  }

  private Optional<Figure> draw(String title, String label, boolean mayBeLog) {
    if (lines.values().stream().allMatch(Map::isEmpty)) {
      return Optional.empty();
    }
    Stream<Integer> xs = lines.values().stream().flatMap(line -> line.keySet().stream());
    Stream<Double> ys = lines.values().stream().flatMap(line -> line.values().stream());
    Axis sizes = Axis.covering(xs.mapToDouble(x -> x), true, LEFT, RIGHT).counting();
    Axis values = Axis.covering(ys.mapToDouble(y -> y), mayBeLog, BOTTOM, 8);
    Svg svg = new Svg(WIDTH);
    values.drawBeside(svg, LEFT, RIGHT, label);
    sizes.drawBelow(svg, 8, BOTTOM, "size");
    int group = 0;
    for (Map<Integer, Double> line : lines.values()) {
      String colour = Svg.colour(group++);
      List<Drawing.Point> points =
          line.entrySet().stream()
              .map(mean -> new Drawing.Point(sizes.at(mean.getKey()), values.at(mean.getValue())))
              .toList();
      for (int i = 1; i < points.size(); i++) {
        Drawing.Point last = points.get(i - 1);
        svg.line(last.x(), last.y(), points.get(i).x(), points.get(i).y(), colour, 1.8);
      }
      points.forEach(point -> svg.circle(point.x(), point.y(), 2.8, colour, colour));
    }
    return Optional.of(Figure.of(title, svg, svg.legend(BOTTOM + 44, List.copyOf(lines.keySet()))));
  }
}
