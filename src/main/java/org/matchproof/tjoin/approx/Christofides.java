package org.matchproof.tjoin.approx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;

/** Christofides' tour on exact distances. JGraphT's fails on weights near 10^12. */
public final class Christofides {
  private Christofides() {}

  /** Returns every vertex once, in the order of the tour. */
  private static int[] tour(Metric metric, Budget budget) {
    int[] tree = metric.spanningTree();
    BitSet odd = new BitSet();
    Arrays.stream(tree).forEach(odd::flip);
    Graph even =
        Graph.of(
            metric.size(),
            IntStream.concat(
                    Arrays.stream(tree), Arrays.stream(metric.pair(odd.stream().toArray(), budget)))
                .toArray());
    return Arrays.stream(eulerTour(even)).distinct().toArray();
  }

  public static Rational halfLength(Metric metric, Budget budget) {
    int[] tour = tour(metric, budget);
    return Rational.sum(
            IntStream.range(0, tour.length)
                .mapToObj(i -> metric.distance(tour[i], tour[(i + 1) % tour.length]))
                .toList())
        .divide(2);
  }

  /** Any choice splits a tour into two pairings, and the cheaper costs at most half of it. */
  public static Node certificate(TJoinInstance instance, List<Region> regions, Budget budget) {
    List<int[]> walks = regions.stream().map(region -> walk(region, budget)).toList();
    return Node.object()
        .put("kind", "tours")
        .put("walks", Node.array(walks, instance.names()::write))
        .build();
  }

  /** Returns the tour as a closed walk along the region's edges, in the whole graph's vertices. */
  static int[] walk(Region region, Budget budget) {
    Metric metric = region.metric(budget);
    int[] tour = tour(metric, budget);
    IntList walk = new IntList();
    int at = tour[0];
    walk.add(at);
    for (int i = 1; i <= tour.length; i++) {
      budget.check();
      for (int edge : metric.path(at, tour[i % tour.length])) {
        at = region.graph().other(edge, at);
        walk.add(at);
      }
    }
    return region.lift(walk.toArray());
  }

  private static int[] eulerTour(Graph graph) {
    BitSet used = new BitSet();
    IntList trail = new IntList();
    IntList tour = new IntList();
    trail.add(0);
    while (!trail.isEmpty()) {
      int at = trail.last();
      OptionalInt edge = graph.edgesAt(at).filter(e -> !used.get(e)).findFirst();
      if (edge.isPresent()) {
        used.set(edge.getAsInt());
        trail.add(graph.other(edge.getAsInt(), at));
      } else {
        tour.add(trail.pop());
      }
    }
    return tour.toArray();
  }
}
