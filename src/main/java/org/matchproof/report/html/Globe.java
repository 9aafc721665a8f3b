package org.matchproof.report.html;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.matchproof.core.presenting.Drawing;

/** Tells a map of the world, whose two sides meet, from points in the plane. */
final class Globe {
  /** The degrees of longitude from one side of the map to the other. */
  static final double ROUND = 360;

  /** How far a length may be from that of its great circle, by rounding or the earth's shape. */
  private static final double TOLERANCE = 0.02;

  private Globe() {}

  /**
   * Whether the positions are longitudes and latitudes. An instance does not say so, but then the
   * lengths of its links are those of their great circles, in some unit.
   */
  static boolean holds(Drawing.Network network) {
    List<Drawing.Point> places = network.positions();
    if (places.isEmpty()
        || places.stream().anyMatch(at -> Math.abs(at.x()) > ROUND || Math.abs(at.y()) > 90)) {
      return false;
    }
    ToDoubleFunction<Drawing.Link> arc = link -> angle(places.get(link.u()), places.get(link.v()));
    List<Drawing.Link> links = network.links();
    double longest = links.stream().mapToDouble(Drawing.Link::length).max().orElse(0);
    double radius = longest / links.stream().mapToDouble(arc).max().orElse(0);
    return links.size() > 1
        && links.stream()
            .allMatch(
                link ->
                    Math.abs(link.length() - radius * arc.applyAsDouble(link))
                        < TOLERANCE * longest);
  }

  private static double angle(Drawing.Point a, Drawing.Point b) {
    double from = Math.toRadians(a.y());
    double to = Math.toRadians(b.y());
    double east = Math.cos(Math.toRadians(a.x() - b.x()));
    double cosine = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * east;
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }
}
