package org.matchproof.moa.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private record ByWeight(int client, int organization, Ranking ranking, int at) implements Split {
    @Override
    public int kind() {
      return client;
    }

    @Override
    public double lower(DualSimplex simplex) {
      double sum = 0;
      for (int i = 0; i < at; i++) {
        sum += simplex.amount(ranking.options[i]);
      }
      return sum;
    }

    @Override
    public void keep(DualSimplex simplex, boolean upper) {
      for (int i = upper ? 0 : at; i < (upper ? at : ranking.options.length); i++) {
        simplex.ban(ranking.options[i]);
      }
    }
  }

  /** A client's options. */
  private static final class Ranking {
    final int[] options;

    Ranking(Graph graph, Network network, int client) {
      int[] arcs = graph.arcs(client);
      long[] keys = new long[arcs.length];
      for (int i = 0; i < arcs.length; i++) {
        keys[i] = (long) (network.weight[arcs[i] >> 1] * (1 << 28)) << 32 | arcs[i] >> 1;
      }
      Arrays.sort(keys);
      options = new int[arcs.length + 1];
      options[0] = graph.edgeCount() + client;
      for (int i = 0; i < arcs.length; i++) {
        options[i + 1] = (int) keys[i];
      }
    }
  }

  private final MoaInstance market;
  private final Network network;
  private final Graph graph;

  /** Few clients are ever split, so each is ranked when it first is. */
  private final Map<Integer, Ranking> rankings = new HashMap<>();

  Options(MoaInstance market, Network network) {
    this.market = market;
    this.network = network;
    graph = market.graph();
  }

  private Ranking ranking(int client) {
    return rankings.computeIfAbsent(client, key -> new Ranking(graph, network, client));
  }

  private Split split(int client, int at) {
    return new ByWeight(client, market.organization(client), ranking(client), at);
  }

  /** Returns the splits that have flow, and an option that is not banned, on both sides. */
  List<Split> fractional(DualSimplex simplex) {
    BitSet torn = new BitSet();
    for (int option : simplex.fractionalOptions().toArray()) {
      if (option < graph.edgeCount()) {
        torn.set(graph.u(option));
        torn.set(graph.v(option));
      }
    }
    List<Split> splits = new ArrayList<>();
    for (int client = torn.nextSetBit(0); client >= 0; client = torn.nextSetBit(client + 1)) {
      int[] options = ranking(client).options;
      int previous = -1;
      for (int i = 0; i < options.length; i++) {
        if (!simplex.isBanned(options[i]) && simplex.amount(options[i]) > WHOLE) {
          if (previous >= 0) {
            splits.add(split(client, (previous + i + 1) / 2));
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
    int[] options = ranking(client).options;
    int[] left =
        IntStream.range(0, options.length).filter(i -> !simplex.isBanned(options[i])).toArray();
    return left.length < 2 ? Optional.empty() : Optional.of(split(client, left[left.length / 2]));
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
