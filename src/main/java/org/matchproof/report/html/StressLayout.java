package org.matchproof.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.presenting.Drawing;

/**
 * Places a graph so that distances in the plane resemble those along its links, by the stochastic
 * stress minimisation of Zheng, Pawar and Goodman. Unlike JGraphT's force layouts it honours
 * lengths, so a matrix of distances between cities comes out as their map. It takes cubic time.
 */
final class StressLayout {
  static final int MOST_DOTS = 1000;

  private static final int ROUNDS = 30;

  private StressLayout() {}

  static List<Drawing.Point> of(int n, List<Drawing.Link> links) {
    double[][] distance = distances(n, links);
    Random random = new Random(1);
    // Small graphs show every crossing and cost nothing, so they get the best of several starts.
    return Stream.generate(() -> relax(distance, random))
        .limit(n <= 40 ? 12 : 1)
        .min(Comparator.comparingDouble(points -> stress(points, distance)))
        .orElseThrow();
  }

  private static List<Drawing.Point> relax(double[][] distance, Random random) {
    int n = distance.length;
    double[] x = random.doubles(n).toArray();
    double[] y = random.doubles(n).toArray();
    int[] pairs = IntStream.range(0, n * n).filter(pair -> pair / n < pair % n).toArray();
    double farthest =
        Arrays.stream(pairs).mapToDouble(pair -> distance[pair / n][pair % n]).max().orElse(1);
    double nearest =
        Arrays.stream(pairs).mapToDouble(pair -> distance[pair / n][pair % n]).min().orElse(1);
    for (int round = 0; round < ROUNDS; round++) {
      double first = farthest * farthest;
      double rate = first * Math.pow(0.1 * nearest * nearest / first, round / (ROUNDS - 1.0));
      for (int left = pairs.length; left > 0; left--) {
        int drawn = random.nextInt(left);
        int pair = pairs[drawn];
        pairs[drawn] = pairs[left - 1];
        pairs[left - 1] = pair;
        int u = pair / n;
        int v = pair % n;
        double wanted = distance[u][v];
        double dx = x[u] - x[v];
        double dy = y[u] - y[v];
        double actual = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double pull = Math.min(1, rate / (wanted * wanted)) * (actual - wanted) / (2 * actual);
        x[u] -= pull * dx;
        y[u] -= pull * dy;
        x[v] += pull * dx;
        y[v] += pull * dy;
      }
    }
    return levelled(x, y);
  }

  /** Turns the points so that their longest extent runs across the page. */
  private static List<Drawing.Point> levelled(double[] x, double[] y) {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double skew =
        IntStream.range(0, x.length).mapToDouble(v -> (x[v] - meanX) * (y[v] - meanY)).sum();
    double excess =
        IntStream.range(0, x.length)
            .mapToDouble(v -> Math.pow(x[v] - meanX, 2) - Math.pow(y[v] - meanY, 2))
            .sum();
    double angle = Math.atan2(2 * skew, excess) / 2;
    return IntStream.range(0, x.length)
        .mapToObj(
            v ->
                new Drawing.Point(
                    x[v] * Math.cos(angle) + y[v] * Math.sin(angle),
                    y[v] * Math.cos(angle) - x[v] * Math.sin(angle)))
        .toList();
  }

  private static double stress(List<Drawing.Point> points, double[][] distance) {
    double stress = 0;
    for (int u = 0; u < points.size(); u++) {
      for (int v = 0; v < u; v++) {
        Drawing.Point a = points.get(u);
        Drawing.Point b = points.get(v);
        stress += Math.pow(Math.hypot(a.x() - b.x(), a.y() - b.y()) / distance[u][v] - 1, 2);
      }
    }
    return stress;
  }

  /** Returns shortest paths, in units of the mean link. Components lie about a diameter apart. */
  private static double[][] distances(int n, List<Drawing.Link> links) {
    double mean = links.stream().mapToDouble(Drawing.Link::length).average().orElse(0);
    // A sparse graph is read by its structure, so none of its links may be too short to see.
    double padding = links.size() > 3L * n ? 0.01 : 1;
    double[][] distance = new double[n][n];
    Arrays.stream(distance).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (Drawing.Link link : links) {
      double length =
          Math.min(
              distance[link.u()][link.v()],
              padding + (mean > 0 && Double.isFinite(mean) ? link.length() / mean : 1));
      distance[link.u()][link.v()] = length;
      distance[link.v()][link.u()] = length;
    }
    for (int via = 0; via < n; via++) {
      for (double[] row : distance) {
        for (int v = 0; v < n && row[via] < Double.POSITIVE_INFINITY; v++) {
          row[v] = Math.min(row[v], row[via] + distance[via][v]);
        }
      }
    }
    DoubleStream all = Arrays.stream(distance).flatMapToDouble(Arrays::stream);
    double apart = 1 + 0.7 * all.filter(Double::isFinite).max().orElse(1);
    Arrays.stream(distance)
        .forEach(row -> Arrays.setAll(row, v -> Double.isFinite(row[v]) ? row[v] : apart));
    return distance;
  }
}
