package org.matchproof.moa.exact.network;

import java.util.SplittableRandom;
import org.matchproof.graph.Graph;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.check.MarketProgram;
import org.matchproof.proof.tree.Form;
import org.matchproof.search.Estimates;

/**
 * The fractional matchings of a market as flows, each arc with its option's worth in doubles.
 *
 * <p>One unit flows out of each buyer and into each seller, and the root absorbs or supplies that
 * of an unmatched one. A general graph is doubled: every client is both a buyer and a seller, and
 * an option is two arcs that count half each.
 */
final class Network {
  final int root;
  final int options;
  final int copies;
  final int[] tail;
  final int[] head;

  /** What each arc adds to the objective's negative, in the scale of estimates. */
  final double[] cost;

  /** What flows into each node but the root: 1 or -1. */
  final int[] demand;

  private final int edges;

  /** Takes a program whose estimates are its objective over 2 to the power {@code bits}. */
  Network(MarketProgram program, int bits) {
    MoaInstance market = program.market();
    Graph graph = market.graph();
    int clients = graph.vertexCount();
    edges = graph.edgeCount();
    copies = market.hasSides() ? 1 : 2;
    root = copies * clients;
    options = program.options();
    tail = new int[copies * options];
    head = new int[tail.length];
    cost = new double[tail.length];
    demand = new int[root];
    for (int node = 0; node < root; node++) {
      boolean buys = copies == 1 ? market.isBuyer(node) : node < clients;
      demand[node] = buys ? -1 : 1;
      tail[idleArc(node)] = buys ? node : root;
      head[idleArc(node)] = buys ? root : node;
    }
    // Ties stall the simplex. This noise breaks them, and raises no bound by a hundredth of a step.
    double noise = Math.min(1e-7, Math.scalb(0.01 / clients, -bits));
    SplittableRandom random = new SplittableRandom(0);
    for (int edge = 0; edge < edges; edge++) {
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
    Form objective = program.objective();
    for (int term = 0; term < objective.size(); term++) {
      for (int arc = objective.variable(term); arc < cost.length; arc += options) {
        cost[arc] -= Estimates.of(objective.coefficient(term), bits) / copies;
      }
    }
  }

  int arcCount() {
    return tail.length;
  }

  /** Returns the arc that leaves a node unmatched. */
  int idleArc(int node) {
    int clients = root / copies;
    return node / clients * options + edges + node % clients;
  }
}
