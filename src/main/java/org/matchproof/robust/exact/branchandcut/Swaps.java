package org.matchproof.robust.exact.branchandcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Matcher;

/** A rival, and its cheapest ways to trade two edges for two others on the same vertices. */
final class Swaps {
  private static final int PER_EDGE = 6;

  final int[] rival;
  final double cost;
  private final Rivals rivals;
  private final List<Swap> options = new ArrayList<>();

  /** For each vertex, the position of the rival's edge there. */
  private final int[] position;

  /** For each of the rival's edges, the least that a swap costs. */
  private final double[] cheapest;

  /** The rival gives up {@code edge} and {@code partner}, and takes the others at an extra cost. */
  record Swap(int edge, int partner, int opening, int closing, double extra) {}

  /** What it is worth that an edge of the rival keeps this much of its deviation. */
  interface Worth {
    double of(int edge, double gain);
  }

  Swaps(Rivals rivals, int[] rival) {
    Graph graph = rivals.graph;
    this.rivals = rivals;
    this.rival = rival;
    this.cost = MatchingRelaxation.sum(rivals.low, rival);
    this.position = new int[graph.vertexCount()];
    this.cheapest = new double[rival.length];
    for (int i = 0; i < rival.length; i++) {
      position[graph.u(rival[i])] = position[graph.v(rival[i])] = i;
    }
    int[] toward = new int[position.length];
    Arrays.fill(toward, -1);
    for (int i = 0; i < rival.length; i++) {
      List<Swap> own = find(rival[i], toward);
      cheapest[i] = own.isEmpty() ? Double.POSITIVE_INFINITY : own.get(0).extra();
      options.addAll(own);
    }
  }

  /** Returns an edge's best swaps, the cheapest first. The array is scratch, and all -1. */
  private List<Swap> find(int edge, int[] toward) {
    Graph graph = rivals.graph;
    double[] low = rivals.low;
    int[] closings = graph.arcs(graph.v(edge));
    for (int arc : closings) {
      int known = toward[graph.head(arc)];
      toward[graph.head(arc)] = known < 0 || low[arc >> 1] < low[known] ? arc >> 1 : known;
    }
    List<Swap> best = new ArrayList<>();
    double limit = rivals.deviation[edge];
    for (int arc : graph.arcs(graph.u(edge))) {
      int partner = rival[position[graph.head(arc)]];
      int closing = toward[graph.other(partner, graph.head(arc))];
      if (partner != edge && closing >= 0) {
        double extra = Math.max(0, low[arc >> 1] + low[closing] - low[edge] - low[partner]);
        if (extra < limit) {
          best.add(
              (int) best.stream().filter(swap -> swap.extra() <= extra).count(),
              new Swap(edge, partner, arc >> 1, closing, extra));
          limit = best.size() > PER_EDGE ? best.remove(PER_EDGE).extra() : limit;
        }
      }
    }
    for (int arc : closings) {
      toward[graph.head(arc)] = -1;
    }
    return best;
  }

  /** Returns what raising an edge can gain at most, if no other edge competes for its swap. */
  double gain(int edge) {
    int at = position[rivals.graph.u(edge)];
    return rival[at] == edge
        ? Math.max(0, rivals.deviation[edge] - cheapest[at])
        : rivals.deviation[edge];
  }

  /** Returns what raising each edge gains with these swaps. */
  double[] gains(List<Swap> swaps) {
    double[] gains = rivals.deviation.clone();
    Arrays.stream(rival).forEach(edge -> gains[edge] = 0);
    for (Swap swap : swaps) {
      gains[swap.edge()] = gain(swap.edge(), swap);
      gains[swap.partner()] = gain(swap.partner(), swap);
    }
    return gains;
  }

  private double gain(int edge, Swap swap) {
    return Math.max(0, rivals.deviation[edge] - swap.extra());
  }

  /** Returns the swaps without a common edge that are worth most, which is a matching problem. */
  List<Swap> choose(Worth worth) {
    List<Swap> useful = new ArrayList<>();
    IntList ends = new IntList();
    long[] weights = new long[options.size()];
    for (Swap swap : options) {
      double value =
          worth.of(swap.edge(), gain(swap.edge(), swap))
              + worth.of(swap.partner(), gain(swap.partner(), swap));
      if (value > 0) {
        weights[useful.size()] = (long) (MatchingRelaxation.RESOLUTION * value);
        useful.add(swap);
        ends.add(position[rivals.graph.u(swap.edge())]);
        ends.add(position[rivals.graph.u(swap.partner())]);
      }
    }
    return Arrays.stream(
            new Matcher(Graph.of(rival.length, ends.toArray()), Budget.unlimited())
                .heaviest(Arrays.copyOf(weights, useful.size()))
                .edges())
        .mapToObj(useful::get)
        .toList();
  }

  /** Returns the witness of a rival with these swaps. */
  static Node write(int[] rival, List<Swap> swaps) {
    return Node.object()
        .put("rival", Node.wholes(rival))
        .put("swaps", Node.array(swaps, swap -> Node.wholes(swap.opening(), swap.closing())))
        .build();
  }
}
