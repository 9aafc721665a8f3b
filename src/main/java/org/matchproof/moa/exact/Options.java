package org.matchproof.moa.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/** Each client's {@linkplain Network options}, lightest first, and what a flow makes of them. */
final class Options {
  static final double WHOLE = 1e-6;

  /** A client takes one of its options before place {@code at}, or one of the rest. */
  private final class ByWeight implements Split {
    private final int client;
    private final int at;

    ByWeight(int client, int at) {
      this.client = client;
      this.at = at;
    }

    @Override
    public int kind() {
      return client;
    }

    @Override
    public int organization() {
      return market.organization(client);
    }

    @Override
    public double lower(DualSimplex simplex) {
      double sum = 0;
      for (int i = 0; i < at; i++) {
        sum += simplex.amount(options[client][i]);
      }
      return sum;
    }

    @Override
    public void keep(DualSimplex simplex, boolean upper) {
      for (int i = upper ? 0 : at; i < (upper ? at : options[client].length); i++) {
        simplex.ban(options[client][i]);
      }
    }
  }

  private final MoaInstance market;

  private final Graph graph;
  private final int[][] options;

  Options(MoaInstance market, Network network) {
    this.market = market;
    graph = market.graph();
    options = new int[graph.vertexCount()][];
    for (int client = 0; client < options.length; client++) {
      int[] arcs = graph.arcs(client);
      long[] keys = new long[arcs.length];
      for (int i = 0; i < arcs.length; i++) {
        keys[i] = (long) (network.weight[arcs[i] >> 1] * (1 << 28)) << 32 | arcs[i] >> 1;
      }
      Arrays.sort(keys);
      options[client] = new int[arcs.length + 1];
      options[client][0] = graph.edgeCount() + client;
      for (int i = 0; i < arcs.length; i++) {
        options[client][i + 1] = (int) keys[i];
      }
    }
  }

  /** Returns the splits that have flow, and an option that is not banned, on both sides. */
  List<Split> fractional(DualSimplex simplex) {
    List<Split> splits = new ArrayList<>();
    for (int client = 0; client < options.length; client++) {
      int previous = -1;
      for (int i = 0; i < options[client].length; i++) {
        int option = options[client][i];
        if (!simplex.isBanned(option) && simplex.amount(option) > WHOLE) {
          if (previous >= 0) {
            splits.add(new ByWeight(client, (previous + i + 1) / 2));
          }
          previous = i;
        }
      }
    }
    return splits;
  }

  /** Returns a split of the first of these clients that has two options left. */
  Optional<Split> any(DualSimplex simplex, int[] clients) {
    return Arrays.stream(clients)
        .mapToObj(client -> halve(simplex, client))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Split> halve(DualSimplex simplex, int client) {
    int[] left =
        IntStream.range(0, options[client].length)
            .filter(i -> !simplex.isBanned(options[client][i]))
            .toArray();
    return left.length < 2
        ? Optional.empty()
        : Optional.of(new ByWeight(client, left[left.length / 2]));
  }

  /** Returns the edges that are not banned at some clients. */
  Trades left(DualSimplex simplex, int[] clients) {
    return Trades.of(
        Arrays.stream(clients)
            .flatMap(graph::edgesAt)
            .filter(edge -> !simplex.isBanned(edge))
            .distinct()
            .toArray());
  }

  /** Returns a matching of the edges that the flow takes more than half of. */
  Trades rounded(DualSimplex simplex) {
    IntList edges = new IntList();
    boolean[] taken = new boolean[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (simplex.amount(edge) > 0.5 && !taken[graph.u(edge)] && !taken[graph.v(edge)]) {
        taken[graph.u(edge)] = true;
        taken[graph.v(edge)] = true;
        edges.add(edge);
      }
    }
    return Trades.of(edges.toArray());
  }
}
