package org.matchproof.moa.exact;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.moa.MoaInstance;

/**
 * The fractional matchings of a market as flows, with a goal's objective in doubles that are never
 * too small.
 *
 * <p>A client has <em>options</em>: each of its edges, and staying unmatched. Option {@code e} is
 * edge {@code e}, and option {@code edgeCount + v} leaves {@code v} unmatched. One unit flows out
 * of each buyer and into each seller, and the root absorbs or supplies that of an unmatched one. A
 * general graph is doubled: every client is both a buyer and a seller, and an option is two arcs
 * that count half each.
 */
final class Network {
  private static final long EXACT_IN_DOUBLES = 1L << 52;

  final int root;
  final int options;
  final int copies;
  final int[] tail;
  final int[] head;
  final double[] cost;

  /** What flows into each node but the root: 1 or -1. */
  final int[] demand;

  /** Each edge's weight, rounded up, in units. */
  final double[] weight;

  /** What 1 stands for. It is about the largest weight. */
  private final Rational unit;

  Network(Goal goal) {
    MoaInstance market = goal.market();
    Graph graph = market.graph();
    int clients = graph.vertexCount();
    copies = market.hasSides() ? 1 : 2;
    root = copies * clients;
    options = graph.edgeCount() + clients;
    tail = new int[copies * options];
    head = new int[tail.length];
    cost = new double[tail.length];
    demand = new int[root];
    for (int node = 0; node < root; node++) {
      boolean buys = copies == 1 ? market.isBuyer(node) : node < clients;
      int arc = node / clients * options + graph.edgeCount() + node % clients;
      demand[node] = buys ? -1 : 1;
      tail[arc] = buys ? node : root;
      head[arc] = buys ? root : node;
    }
    Rational largest = market.weights().stream().reduce(market.weightStep(), Rational::max);
    Grid grid = Grid.of(market.weightStep(), largest, EXACT_IN_DOUBLES);
    long scale = Long.highestOneBit(grid.ceil(largest));
    unit = grid.value(scale);
    weight = new double[graph.edgeCount()];
    // Ties stall the simplex. This noise breaks them, and raises no bound by a hundredth of a step.
    double noise = Math.min(1e-7, goal.step().divide(unit).doubleValue() / (100.0 * clients));
    SplittableRandom random = new SplittableRandom(0);
    for (int edge = 0; edge < weight.length; edge++) {
      weight[edge] = (double) grid.ceil(market.weights().get(edge)) / (double) scale;
      int u = graph.u(edge);
      int v = graph.v(edge);
      if (copies == 1) {
        tail[edge] = demand[u] < 0 ? u : v;
        head[edge] = demand[u] < 0 ? v : u;
      } else {
        tail[edge] = u;
        head[edge] = clients + v;
        tail[options + edge] = v;
        head[options + edge] = clients + u;
      }
      for (int arc = edge; arc < cost.length; arc += options) {
        cost[arc] = noise * random.nextDouble();
      }
    }
    double[] worth =
        goal.favoured().isPresent() ? credits(market, goal.favoured().getAsInt()) : weight;
    for (int edge = 0; edge < weight.length; edge++) {
      for (int arc = edge; arc < cost.length; arc += options) {
        cost[arc] += worth[edge] / copies;
      }
    }
  }

  private double[] credits(MoaInstance market, int organization) {
    double[] credits = new double[weight.length];
    double[] shares = shares(market);
    for (int arc = 0; arc < 2 * weight.length; arc++) {
      if (market.organization(market.graph().tail(arc)) == organization) {
        credits[arc >> 1] = credit(market, shares, arc);
      }
    }
    return credits;
  }

  /** Returns the buyer's and the seller's share, rounded up. */
  static double[] shares(MoaInstance market) {
    return Stream.of(market.buyerShare(), Rational.ONE.subtract(market.buyerShare()))
        .mapToDouble(share -> share.signum() == 0 ? 0 : Math.nextUp(share.doubleValue()))
        .toArray();
  }

  /**
   * Returns what an edge of the market's graph earns, rounded up, for the organization at the arc's
   * tail.
   */
  double credit(MoaInstance market, double[] shares, int arc) {
    double whole = weight[arc >> 1];
    if (whole == 0 || market.isInternal(arc >> 1)) {
      return whole;
    }
    double share = shares[market.isBuyer(market.graph().tail(arc)) ? 0 : 1];
    return share == 0 ? 0 : Math.max(Math.nextUp(whole * share), 0x1p-200);
  }

  int arcCount() {
    return tail.length;
  }

  /** Returns the arc that leaves a node unmatched. */
  int idleArc(int node) {
    int clients = root / copies;
    return node / clients * options + weight.length + node % clients;
  }

  /** Returns a number of units that is not above the value. */
  double below(Rational value) {
    return Math.nextDown(value.divide(unit).doubleValue());
  }

  Rational exactly(double units) {
    return Rational.exactly(units).multiply(unit);
  }
}
