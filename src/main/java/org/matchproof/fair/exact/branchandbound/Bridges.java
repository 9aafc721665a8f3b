package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.fair.check.Claims;
import org.matchproof.graph.Graph;

/**
 * One owner's edges at a point of the relaxation, and the edges between them by which an envier
 * could match their ends better. These <em>bridges</em> make up much of the envy on a graph.
 */
final class Bridges {
  private static final double SOME = 1e-5;

  private final Graph graph;

  /** The edges of which the owner holds some: all, and those at each vertex. */
  private final int[] held;

  private final int[][] heldAt;

  /** How much she holds of each edge, and of each vertex. */
  private final double[] share;

  private final double[] cover;

  /** The other edges of whose ends she holds more than one. */
  private final int[] spanning;

  /** A bridge with the levels at its lower and its higher end, and what it adds to the need. */
  record Bridge(int edge, long low, long high, double gain) {}

  /** A row, what the envier needs by it, and a cap that may suit the point better. */
  record Choice(long cap, List<Bridge> bridges, double need, long nextCap) {}

  private record Counted(long weight, double share) {}

  Bridges(Claims claims, int[] owned, double[] point) {
    this.graph = claims.graph();
    this.held = Arrays.stream(owned).map(claims::edge).toArray();
    this.share = new double[graph.edgeCount()];
    this.cover = new double[graph.vertexCount()];
    this.heldAt = new int[cover.length][];
    Arrays.fill(heldAt, new int[0]);
    for (int claim : owned) {
      int edge = claims.edge(claim);
      share[edge] = point[claim];
      for (int end : new int[] {graph.u(edge), graph.v(edge)}) {
        cover[end] += point[claim];
        heldAt[end] = Arrays.copyOf(heldAt[end], heldAt[end].length + 1);
        heldAt[end][heldAt[end].length - 1] = edge;
      }
    }
    this.spanning =
        IntStream.range(0, share.length)
            .filter(edge -> both(edge) > SOME && share[edge] < 1 - SOME)
            .toArray();
  }

  /** Returns the least part to which the owner holds both ends of an edge. */
  private double both(int edge) {
    return cover[graph.u(edge)] + cover[graph.v(edge)] - 1;
  }

  /** Returns a row that asks much of an envier with these weights. */
  Choice best(long[] weights) {
    Choice first = choose(weights, Long.MAX_VALUE);
    Choice second = choose(weights, first.nextCap());
    return second.need() > first.need() - SOME ? second : first;
  }

  /** Takes disjoint bridges greedily, with no weight counting for more than a limit. */
  private Choice choose(long[] weights, long limit) {
    long[] counted = new long[weights.length];
    long cap = 0;
    double need = 0;
    for (int edge : held) {
      counted[edge] = Math.min(limit, weights[edge]);
      cap = Math.max(cap, counted[edge]);
      need += share[edge] * counted[edge];
    }
    List<Bridge> offers = new ArrayList<>();
    for (int edge : spanning) {
      offers.add(bridge(edge, Math.min(limit, weights[edge]), counted));
    }
    offers.sort(Comparator.comparingDouble(offer -> -offer.gain()));
    List<Bridge> chosen = new ArrayList<>();
    List<Counted> matching = new ArrayList<>();
    BitSet used = new BitSet();
    for (Bridge offer : offers) {
      int edge = offer.edge();
      if (used.get(graph.u(edge)) || used.get(graph.v(edge))) {
        continue;
      }
      long weight = Math.min(limit, weights[edge]);
      Bridge bridge = bridge(edge, weight, counted);
      if (bridge.gain() > SOME) {
        chosen.add(bridge);
        matching.add(new Counted(weight, both(edge)));
        cap = Math.max(cap, weight);
        need += bridge.gain();
        lower(graph.u(edge), bridge.low(), counted, used);
        lower(graph.v(edge), bridge.high(), counted, used);
      }
    }
    for (int edge : held) {
      matching.add(new Counted(counted[edge], share[edge]));
    }
    return new Choice(cap, chosen, need - cap, secondHeaviest(matching));
  }

  /** A cap may fall at no loss while at most one whole edge is above it. */
  private static long secondHeaviest(List<Counted> matching) {
    matching.sort(Comparator.comparingLong(each -> -each.weight()));
    double above = 0;
    for (Counted each : matching) {
      above += each.share();
      if (above > 1 + SOME) {
        return each.weight();
      }
    }
    return 0;
  }

  private Bridge bridge(int edge, long weight, long[] counted) {
    double both = both(edge);
    long low = level(graph.u(edge), both, counted);
    long high = level(graph.v(edge), both, counted);
    double lost = loss(graph.u(edge), low, counted) + loss(graph.v(edge), high, counted);
    return new Bridge(edge, low, high, both * (weight - low - high) - lost);
  }

  /** Lowering a level gains as much as the bridge is held, and costs as much as is held above. */
  private long level(int vertex, double both, long[] counted) {
    long level = 0;
    for (int edge : heldAt[vertex]) {
      double above = 0;
      for (int other : heldAt[vertex]) {
        above += counted[other] >= counted[edge] ? share[other] : 0;
      }
      level = above > both - SOME ? Math.max(level, counted[edge]) : level;
    }
    return level;
  }

  private double loss(int vertex, long level, long[] counted) {
    double loss = 0;
    for (int edge : heldAt[vertex]) {
      loss += share[edge] * Math.max(0, counted[edge] - level);
    }
    return loss;
  }

  private void lower(int vertex, long level, long[] counted, BitSet used) {
    used.set(vertex);
    for (int edge : heldAt[vertex]) {
      counted[edge] = Math.min(counted[edge], level);
    }
  }
}
