package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Combination;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.check.ScenarioProgram;

/**
 * Finishes a node of discrete min-max or regret that has few edges left, by listing the matchings
 * that could still be better. Their reduced costs fit into the node's gap, and each scenario's
 * costs under the cutoff. All weights are rounded down, so that no such matching is lost.
 */
final class Endgame {
  private static final int GAP_BITS = 20;

  private final ScenarioProgram program;
  private final Graph graph;
  private final int scenarios;
  private final Diagram diagram;

  /** The bits that the costs lose, and each edge's costs without them. */
  private final int lost;

  private final int[][] prices;

  /** A node is tried if its edges outnumber its vertices by at most this, which follows success. */
  private double reach = 60;

  Endgame(ScenarioProgram program, RobustInstance instance) {
    List<List<Rational>> listed = instance.costs().listed();
    this.program = program;
    this.graph = instance.graph();
    this.scenarios = listed.size();
    this.diagram = new Diagram(1 + scenarios);
    this.lost = program.dearest().bitLength() - Diagram.BITS;
    this.prices = new int[graph.edgeCount()][];
    Arrays.setAll(
        prices,
        edge ->
            listed.stream().mapToInt(costs -> coarse(program.price(costs.get(edge)))).toArray());
  }

  private int coarse(BigInteger price) {
    return price.min(program.dearest()).max(BigInteger.ZERO).shiftRight(lost).intValueExact();
  }

  /**
   * Hands over every matching in the box whose objective is within the cutoff, or returns false.
   *
   * @param bound gives the box's bound by any multipliers
   */
  boolean finishes(Box box, BigInteger cutoff, Supplier<Combination> bound, Consumer<BitSet> sink) {
    int vertices = graph.vertexCount() - 2 * box.ones().cardinality();
    int size = box.free().cardinality() - vertices;
    if (vertices > Diagram.MOST_VERTICES || size > reach) {
      return false;
    }
    boolean isDone = list(box, cutoff, bound.get(), sink);
    reach = !isDone ? 0.95 * size : size > 0.8 * reach ? reach + 6 : reach;
    return isDone;
  }

  private boolean list(Box box, BigInteger cutoff, Combination bound, Consumer<BitSet> sink) {
    BigInteger gap = bound.room(cutoff).max(BigInteger.ZERO);
    int shift = gap.bitLength() - GAP_BITS;
    int[] limits = new int[1 + scenarios];
    limits[0] = gap.shiftRight(shift).intValueExact();
    for (int k = 0; k < scenarios; k++) {
      limits[1 + k] =
          coarse(cutoff.subtract(program.rows().get(graph.vertexCount() + k).side().in(box)));
    }
    BitSet single = new BitSet();
    single.set(0, graph.vertexCount());
    for (int edge : box.ones().stream().toArray()) {
      single.clear(graph.u(edge));
      single.clear(graph.v(edge));
      Arrays.setAll(limits, i -> i == 0 ? limits[0] : limits[i] - prices[edge][i - 1]);
    }
    // An edge with a negative reduced cost costs that much to leave out, so the others at one of
    // its ends pay it.
    int[] reduced = new int[graph.edgeCount()];
    int[] tolls = new int[graph.vertexCount()];
    int[] free = box.free().stream().toArray();
    for (int edge : free) {
      BigInteger cost = bound.reduced(edge);
      reduced[edge] = cost.signum() * cost.abs().min(gap).shiftRight(shift).intValueExact();
      tolls[graph.u(edge)] =
          Math.min(limits[0], tolls[graph.u(edge)] + Math.max(0, -reduced[edge]));
    }
    for (int edge : free) {
      reduced[edge] = Math.max(0, reduced[edge] + tolls[graph.u(edge)] + tolls[graph.v(edge)]);
    }
    int[] edges =
        Arrays.stream(free)
            .mapToLong(edge -> (long) reduced[edge] << 32 | edge)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    int[][] weights = new int[edges.length][limits.length];
    double[] likelihood = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      weights[i][0] = reduced[edges[i]];
      System.arraycopy(prices[edges[i]], 0, weights[i], 1, scenarios);
      likelihood[i] = 0.05 + Math.pow(Math.max(0, 1 - weights[i][0] / (limits[0] + 1.0)), 2);
    }
    return diagram.list(
        renumbered(graph.withEdges(edges), single, likelihood),
        weights,
        limits,
        matching -> {
          BitSet ones = (BitSet) box.ones().clone();
          Arrays.stream(matching).forEach(i -> ones.set(edges[i]));
          sink.accept(ones);
        });
  }

  /**
   * Takes the vertices in turn, each time the one that leaves fewest others likely to be covered.
   */
  private static Graph renumbered(Graph part, BitSet waiting, double[] likelihood) {
    int count = waiting.cardinality();
    double[] touched = new double[part.vertexCount()];
    int[] numbers = new int[part.vertexCount()];
    for (int number = 0; number < count; number++) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int v = waiting.nextSetBit(0); v >= 0; v = waiting.nextSetBit(v + 1)) {
        double growth = -1.1 * touched[v];
        for (int arc : part.arcs(v)) {
          growth +=
              waiting.get(part.head(arc))
                  ? Math.max(0, likelihood[arc >> 1] - touched[part.head(arc)])
                  : -0.05;
        }
        if (growth < least) {
          least = growth;
          best = v;
        }
      }
      waiting.clear(best);
      numbers[best] = number;
      for (int arc : part.arcs(best)) {
        touched[part.head(arc)] = Math.max(touched[part.head(arc)], likelihood[arc >> 1]);
      }
    }
    return Graph.of(
        count,
        IntStream.range(0, 2 * part.edgeCount()).map(arc -> numbers[part.tail(arc)]).toArray());
  }
}
