package org.matchproof.moa.approx;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/**
 * An acceptable matching that climbs by swaps along alternating paths and cycles. Rounded weights
 * find a swap, and exact ones decide whether to keep it.
 */
final class PathSwaps {
  private static final int NONE = -1;
  private static final int LONGEST = 6;

  /** About so many paths are tried from one client. */
  private static final double PATHS = 2000;

  private final MoaInstance market;
  private final Graph graph;
  private final Budget budget;
  private final int depth;
  private final long[] weights;
  private final double[] shares;
  private final Grid grid;

  /** What each organization earns above its floor. */
  private final Rational[] room;

  private final double[] roughRoom;
  private final int[] edgeAt;
  private final boolean[] onPath;

  /** The edges that the swap at hand adds, and the complements of those that it drops. */
  private final IntList swap = new IntList();

  PathSwaps(MoaInstance market, Trades start, Budget budget) {
    this.market = market;
    this.budget = budget;
    graph = market.graph();
    int clients = graph.vertexCount();
    double fanOut = Math.max(2, 2.0 * graph.edgeCount() / Math.max(1, clients) - 1);
    depth = (int) Math.max(2, Math.min(LONGEST, StrictMath.log(PATHS) / StrictMath.log(fanOut)));
    grid = Grid.of(market.weights(), 1L << 48);
    weights = grid.floor(market.weights());
    double buyers = market.buyerShare().doubleValue();
    shares =
        IntStream.range(0, clients)
            .mapToDouble(v -> market.isBuyer(v) ? buyers : 1 - buyers)
            .toArray();
    List<Rational> profits = market.profits(start);
    List<Rational> floors = market.standAlone(budget).floors();
    room =
        IntStream.range(0, floors.size())
            .mapToObj(i -> profits.get(i).subtract(floors.get(i)))
            .toArray(Rational[]::new);
    roughRoom = Arrays.stream(room).mapToDouble(this::rough).toArray();
    edgeAt = new int[clients];
    Arrays.fill(edgeAt, NONE);
    start.edges().forEach(edge -> setEnds(edge, edge));
    onPath = new boolean[clients];
  }

  Trades climb() {
    for (int client = 0, failures = 0;
        failures < edgeAt.length;
        client = (client + 1) % edgeAt.length) {
      failures = improveFrom(client) ? 0 : failures + 1;
    }
    return Trades.of(Arrays.stream(edgeAt).filter(edge -> edge != NONE).distinct().toArray());
  }

  private boolean improveFrom(int client) {
    int old = edgeAt[client];
    if (old == NONE) {
      return extend(client, NONE, 0, depth);
    }
    swap.add(~old);
    boolean improved = extend(client, graph.other(old, client), -weights[old], depth);
    swap.pop();
    return improved;
  }

  /**
   * Finds a new partner for a client who has just lost one. {@code freed} lost the path's first
   * client.
   */
  private boolean extend(int client, int freed, long gain, int edgesLeft) {
    if (edgesLeft > 1) {
      budget.check();
    }
    onPath[client] = true;
    boolean improved = false;
    int[] arcs = graph.arcs(client);
    for (int i = 0; i < arcs.length && !improved; i++) {
      int edge = arcs[i] >> 1;
      int partner = graph.head(arcs[i]);
      if (onPath[partner] || edge == edgeAt[client]) {
        continue;
      }
      int dropped = partner == freed ? NONE : edgeAt[partner];
      swap.add(edge);
      if (dropped == NONE) {
        improved = gain + weights[edge] > 0 && apply();
      } else {
        long sofar = gain + weights[edge] - weights[dropped];
        swap.add(~dropped);
        onPath[partner] = true;
        improved =
            (sofar > 0 && apply())
                || (edgesLeft > 1
                    && extend(graph.other(dropped, partner), freed, sofar, edgesLeft - 1));
        onPath[partner] = false;
        swap.pop();
      }
      swap.pop();
    }
    onPath[client] = false;
    return improved;
  }

  /** Makes the swap at hand if it adds weight and leaves no organization below its floor. */
  private boolean apply() {
    if (!looksAcceptable()) {
      return false;
    }
    Map<Integer, Rational> after = new HashMap<>();
    Rational gain = Rational.ZERO;
    for (int change : swap.toArray()) {
      int edge = change < 0 ? ~change : change;
      Rational weight =
          change < 0 ? market.weights().get(edge).negate() : market.weights().get(edge);
      gain = gain.add(weight);
      for (int end : new int[] {graph.u(edge), graph.v(edge)}) {
        int organization = market.organization(end);
        after.put(
            organization,
            after
                .getOrDefault(organization, room[organization])
                .add(weight.multiply(market.share(end))));
      }
    }
    if (gain.signum() <= 0 || after.values().stream().anyMatch(left -> left.signum() < 0)) {
      return false;
    }
    after.forEach(
        (organization, left) -> {
          room[organization] = left;
          roughRoom[organization] = rough(left);
        });
    Arrays.stream(swap.toArray())
        .filter(change -> change < 0)
        .forEach(change -> setEnds(~change, NONE));
    Arrays.stream(swap.toArray())
        .filter(change -> change >= 0)
        .forEach(edge -> setEnds(edge, edge));
    return true;
  }

  private boolean looksAcceptable() {
    for (int i = 0; i < 2 * swap.size(); i++) {
      if (swap.get(i / 2) < 0
          && roughRoomAfter(market.organization(end(i)))
              < (grid.isExact() ? -0.01 : -2.0 * LONGEST)) {
        return false;
      }
    }
    return true;
  }

  private double roughRoomAfter(int organization) {
    double left = roughRoom[organization];
    for (int i = 0; i < 2 * swap.size(); i++) {
      int change = swap.get(i / 2);
      if (market.organization(end(i)) == organization) {
        left += shares[end(i)] * (double) (change < 0 ? -weights[~change] : weights[change]);
      }
    }
    return left;
  }

  /** Returns one of the ends of the swap's edges, which are numbered in pairs. */
  private int end(int i) {
    int change = swap.get(i / 2);
    return graph.tail(2 * (change < 0 ? ~change : change) + i % 2);
  }

  private double rough(Rational amount) {
    return amount.divide(grid.step()).doubleValue();
  }

  private void setEnds(int edge, int value) {
    edgeAt[graph.u(edge)] = value;
    edgeAt[graph.v(edge)] = value;
  }
}
