package org.matchproof.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.report.summary.Group;
import org.matchproof.report.summary.Span;

/** Lines of a mean against the instances' size. */
final class SizeFigure {
  private static final int WIDTH = 480;
  private static final int LEFT = 68;
  private static final int RIGHT = WIDTH - 14;
  private static final int BOTTOM = 240;

  /** Times are recorded to this. */
  private static final double SHORTEST = 1e-4;

  private record Reading(OptionalInt size, double value) {}

  private final Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();

  private SizeFigure() {}

  /** Draws how far each algorithm can be from the optimum, and the gap that the solver left. */
  static Optional<Figure> gaps(Group group) {
    SizeFigure figure = new SizeFigure();
    figure.add(
        "exact solver",
        group.solves().stream().map(solve -> new Reading(solve.size(), 100 * solve.gap())));
    group
        .algorithms()
        .forEach(
            series ->
                figure.add(
                    series.name(),
                    series.worstFirst().stream()
                        .map(
                            sample ->
                                new Reading(
                                    sample.size(), 100 * gap(sample.ratio().orElseThrow())))));
    return figure.draw("Gap by size", "mean certified gap (%)", false);
  }

  static Optional<Figure> times(Group group) {
    SizeFigure figure = new SizeFigure();
    figure.add(
        "exact solver",
        group.solves().stream()
            .map(solve -> new Reading(solve.size(), Math.max(SHORTEST, solve.seconds()))));
    group
        .algorithms()
        .forEach(
            series ->
                figure.add(
                    series.name(),
                    series.samples().stream()
                        .map(
                            sample ->
                                new Reading(sample.size(), Math.max(SHORTEST, sample.seconds())))));
    return figure.draw("Time by size", "mean seconds", true);
  }

  /** Returns the widest gap that the ratio allows, relative to the larger of value and optimum. */
  private static double gap(Span ratio) {
    return Math.min(
        1,
        Math.max(
            1 - ratio.low().doubleValue(),
            ratio.high().map(high -> 1 - 1 / Math.max(1, high.doubleValue())).orElse(1.0)));
  }

  private void add(String name, Stream<Reading> readings) {
    lines.put(
        name,
        readings
            .filter(reading -> reading.size.isPresent())
            .collect(
                Collectors.groupingBy(
                    reading -> reading.size.getAsInt(),
                    TreeMap::new,
                    Collectors.averagingDouble(Reading::value))));
  }

  private Optional<Figure> draw(String title, String label, boolean mayBeLog) {
    if (lines.values().stream().allMatch(Map::isEmpty)) {
      return Optional.empty();
    }
    Axis sizes =
        Axis.covering(
                lines.values().stream()
                    .flatMap(line -> line.keySet().stream())
                    .mapToDouble(size -> size),
                true,
                LEFT,
                RIGHT)
            .counting();
    Axis values =
        Axis.covering(
            lines.values().stream()
                .flatMap(line -> line.values().stream())
                .mapToDouble(value -> value),
            mayBeLog,
            BOTTOM,
            8);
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
        svg.line(
            points.get(i - 1).x(),
            points.get(i - 1).y(),
            points.get(i).x(),
            points.get(i).y(),
            colour,
            1.8);
      }
      points.forEach(point -> svg.circle(point.x(), point.y(), 2.8, colour, colour));
    }
    return Optional.of(Figure.of(title, svg, svg.legend(BOTTOM + 44, List.copyOf(lines.keySet()))));
  }
}
