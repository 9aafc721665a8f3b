package org.matchproof.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.presenting.Drawing;

/** Draws a graph with a solution. */
final class NetworkFigure {
  private static final int WIDTH = 480;
  private static final int MOST_HEIGHT = 380;
  private static final int MARGIN = 30;
  private static final int MOST_NAMES = 80;
  private static final int MOST_LABELS = 24;
  private static final int MOST_LINKS = 3000;
  private static final int MOST_GROUPS = 24;

  /** The room that a dot or a text takes. */
  private record Room(double x, double y, double halfWidth, double halfHeight) {
    boolean meets(Room other) {
      return Math.abs(x - other.x) < halfWidth + other.halfWidth
          && Math.abs(y - other.y) < halfHeight + other.halfHeight;
    }
  }

  private final Drawing.Network network;
  private final Svg svg = new Svg(WIDTH);
  private final List<Drawing.Point> points;
  private final double radius;

  /** The width of the whole world, if the figure is a map of it. */
  private final OptionalDouble round;

  private final List<Room> taken = new ArrayList<>();
  private final List<Room> heavy = new ArrayList<>();

  private NetworkFigure(Drawing.Network network, List<Drawing.Point> positions) {
    this.network = network;
    double scale = scale(positions);
    this.points = fitted(positions, scale);
    this.round =
        Globe.holds(network) ? OptionalDouble.of(Globe.ROUND * scale) : OptionalDouble.empty();
    this.radius = Math.max(1.2, Math.min(6, 24 / Math.sqrt(points.size() + 1.0)));
  }

  /** Returns nothing for a graph that has no positions and is too large to lay out. */
  static Optional<Figure> of(Drawing.Network network, String title) {
    int n = network.dots().size();
    if (network.positions().isEmpty() && n > StressLayout.MOST_DOTS) {
      return Optional.empty();
    }
    List<Drawing.Point> positions =
        network.positions().isEmpty() ? StressLayout.of(n, network.links()) : network.positions();
    return Optional.of(new NetworkFigure(network, positions).draw(title));
  }

  private Figure draw(String title) {
    List<Drawing.Link> links = network.links();
    boolean showsAll = links.size() <= Math.min(MOST_LINKS, 8 * points.size());
    List<Drawing.Link> shown =
        links.stream()
            .filter(link -> link.u() != link.v() && (showsAll || link.isChosen()))
            .toList();
    List<Drawing.Point> bends = bends(shown);
    IntStream.range(0, shown.size())
        .boxed()
        .sorted(Comparator.comparing(i -> shown.get(i).isChosen()))
        .forEach(i -> link(shown.get(i), bends.get(i)));
    IntStream.range(0, points.size()).forEach(this::dot);
    if (points.size() <= MOST_NAMES) {
      shown.stream().filter(link -> link.isChosen() && shift(link) == 0).forEach(this::trace);
      IntStream.range(0, points.size()).forEach(this::name);
    }
    if (shown.size() <= MOST_LABELS && network.positions().isEmpty()) {
      IntStream.range(0, shown.size()).forEach(i -> label(shown.get(i), bends.get(i)));
    }
    double bottom = points.stream().mapToDouble(Drawing.Point::y).max().orElse(0) + MARGIN;
    return Figure.of(
        title,
        svg,
        svg.legend(bottom, network.groups().size() <= MOST_GROUPS ? network.groups() : List.of()));
  }

  private void link(Drawing.Link link, Drawing.Point bend) {
    String colour = link.isChosen() ? Svg.colour(link.group()) : Svg.FAINT;
    double thickness = link.isChosen() ? Math.max(1, radius / 2) : Math.min(1, radius / 3);
    Drawing.Point a = points.get(link.u());
    Drawing.Point b = points.get(link.v());
    double shift = shift(link);
    if (shift == 0) {
      svg.curve(a, bend, b, colour, thickness);
    } else {
      svg.line(a.x(), a.y(), b.x() + shift, b.y(), colour, thickness);
      svg.line(b.x(), b.y(), a.x() - shift, a.y(), colour, thickness);
    }
  }

  /** How far a link's second end lies beyond the map, if the short way leaves it at one side. */
  private double shift(Drawing.Link link) {
    double across = points.get(link.u()).x() - points.get(link.v()).x();
    return round.isPresent() ? round.getAsDouble() * Math.rint(across / round.getAsDouble()) : 0;
  }

  /** Returns each link's control point. Parallel links bend to either side in turn. */
  private List<Drawing.Point> bends(List<Drawing.Link> links) {
    Map<List<Integer>, Integer> copies = new HashMap<>();
    List<Drawing.Point> bends = new ArrayList<>();
    for (Drawing.Link link : links) {
      List<Integer> ends = List.of(Math.min(link.u(), link.v()), Math.max(link.u(), link.v()));
      int copy = copies.merge(ends, 1, Integer::sum);
      Drawing.Point a = points.get(ends.get(0));
      Drawing.Point b = points.get(ends.get(1));
      double side =
          Math.floorDiv(copy, 2)
              * (copy % 2 == 0 ? 44 : -44)
              / Math.max(1, Math.hypot(a.x() - b.x(), a.y() - b.y()));
      bends.add(
          new Drawing.Point(
              (a.x() + b.x()) / 2 + side * (a.y() - b.y()),
              (a.y() + b.y()) / 2 - side * (a.x() - b.x())));
    }
    return bends;
  }

  private void dot(int v) {
    Drawing.Dot dot = network.dots().get(v);
    Drawing.Point at = points.get(v);
    String colour =
        dot.group() != Drawing.NO_GROUP
            ? Svg.colour(dot.group())
            : network.groups().isEmpty() ? Svg.BLUE : Svg.INK;
    String fill = dot.isFilled() ? colour : Svg.WHITE;
    if (dot.isSquare()) {
      svg.box(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius, fill, colour, 1.2);
    } else {
      svg.circle(at.x(), at.y(), radius, fill, colour);
    }
    taken.add(new Room(at.x(), at.y(), radius, radius));
  }

  /** Notes where a heavy link runs, so that names can keep off it. */
  private void trace(Drawing.Link link) {
    Drawing.Point a = points.get(link.u());
    Drawing.Point b = points.get(link.v());
    int steps = 1 + (int) (Math.hypot(a.x() - b.x(), a.y() - b.y()) / 4);
    for (int i = 0; i < steps; i++) {
      double t = (double) i / steps;
      heavy.add(new Room(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()), 0, 0));
    }
  }

  /** Writes a dot's name on the free side that heavy links cross least, or not at all. */
  private void name(int v) {
    String name = Markup.shorten(network.dots().get(v).name(), 16);
    Drawing.Point at = points.get(v);
    double half = 2.8 * name.length() + 1;
    double above = radius + 7;
    double beside = radius + half + 2;
    Stream.of(
            new Room(at.x(), at.y() - above, half, 5),
            new Room(at.x(), at.y() + above, half, 5),
            new Room(at.x() + beside, at.y(), half, 5),
            new Room(at.x() - beside, at.y(), half, 5))
        .filter(this::isFree)
        .min(Comparator.comparingLong(room -> heavy.stream().filter(room::meets).count()))
        .ifPresent(room -> write(room, name, Svg.INK));
  }

  /** Writes a link's label at its middle, or further along if that is taken. */
  private void label(Drawing.Link link, Drawing.Point bend) {
    String label = Markup.shorten(link.label(), 18);
    Drawing.Point a = points.get(link.u());
    Drawing.Point b = points.get(link.v());
    Stream.of(0.5, 0.35, 0.65, 0.25, 0.75)
        .map(
            t ->
                new Room(
                    (1 - t) * (1 - t) * a.x() + 2 * t * (1 - t) * bend.x() + t * t * b.x(),
                    (1 - t) * (1 - t) * a.y() + 2 * t * (1 - t) * bend.y() + t * t * b.y(),
                    2.6 * label.length() + 2,
                    6))
        .filter(this::isFree)
        .findFirst()
        .ifPresent(
            room -> {
              double across = room.halfWidth;
              double down = room.halfHeight;
              svg.box(room.x - across, room.y - down, 2 * across, 2 * down, Svg.WHITE, "none", 0);
              write(room, label, Svg.MUTED);
            });
  }

  private void write(Room room, String text, String colour) {
    taken.add(room);
    svg.text(room.x, room.y, text, Svg.Anchor.MIDDLE, colour, 10);
  }

  private boolean isFree(Room room) {
    return room.x > room.halfWidth
        && room.x + room.halfWidth < WIDTH
        && taken.stream().noneMatch(room::meets);
  }

  private static DoubleSummaryStatistics spread(
      List<Drawing.Point> positions, ToDoubleFunction<Drawing.Point> axis) {
    return positions.stream().mapToDouble(axis).summaryStatistics();
  }

  /** Returns the largest scale, alike in both directions, at which everything fits. */
  private static double scale(List<Drawing.Point> positions) {
    DoubleSummaryStatistics xs = spread(positions, Drawing.Point::x);
    DoubleSummaryStatistics ys = spread(positions, Drawing.Point::y);
    double extent =
        Math.max(
            (xs.getMax() - xs.getMin()) / (WIDTH - 2 * MARGIN),
            (ys.getMax() - ys.getMin()) / (MOST_HEIGHT - 2 * MARGIN));
    return extent > 0 ? 1 / extent : 1;
  }

  /** Centres the positions, and turns y downwards. */
  private static List<Drawing.Point> fitted(List<Drawing.Point> positions, double scale) {
    DoubleSummaryStatistics xs = spread(positions, Drawing.Point::x);
    DoubleSummaryStatistics ys = spread(positions, Drawing.Point::y);
    return positions.stream()
        .map(
            at ->
                new Drawing.Point(
                    WIDTH / 2.0 + scale * (at.x() - (xs.getMin() + xs.getMax()) / 2),
                    MARGIN + scale * (ys.getMax() - at.y())))
        .toList();
  }
}
