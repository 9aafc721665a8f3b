package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.Graph;
import org.matchproof.graph.OddSets;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.MatchingProgram;
import org.matchproof.robust.exact.Bipartition;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.Estimates;
import org.matchproof.search.linear.LinearRelaxation;
import org.matchproof.search.linear.ScaledProgram;

/** What the linear programs of all variants share: odd sets, and costs as doubles from 0 to 1. */
abstract class RobustRelaxation extends LinearRelaxation {
  /** A row must be broken by this much, in scaled costs, to be worth adding. */
  static final double VIOLATED = 1e-5;

  private static final double OVERFILLED = 0.05;
  private static final int MOST_REMEMBERED = 100_000;

  final RobustInstance instance;
  final Graph graph;
  final Costs costs;
  final Offers offers;

  private final MatchingProgram program;
  private final boolean bipartite;
  private final Set<BitSet> taken = new HashSet<>();

  RobustRelaxation(
      MatchingProgram program, ScaledProgram scaled, int decisions, Offers offers, Effort effort) {
    super(scaled, decisions, effort);
    this.program = program;
    this.offers = offers;
    this.instance = offers.search().instance();
    this.graph = instance.graph();
    this.costs = instance.costs();
    this.bipartite = Bipartition.isBipartite(graph);
  }

  /** Offers the best solution with exactly these decisions, if there is one. */
  abstract Optional<WorstCase> value(BitSet ones);

  @Override
  protected final void take(BitSet ones) {
    if (isNew(ones)) {
      value(ones);
    }
  }

  /** Notes some decisions, and tells whether they were not met before. */
  final boolean isNew(BitSet ones) {
    return taken.size() < MOST_REMEMBERED ? taken.add(ones) : !taken.contains(ones);
  }

  final double scale(BigInteger price) {
    return Estimates.of(price, program.cap().bitLength());
  }

  final double[] scale(List<Rational> byEdge) {
    return byEdge.stream().map(program::price).mapToDouble(this::scale).toArray();
  }

  /** Returns the largest objective that is better than the best solution's. */
  final BigInteger cutoff() {
    return offers
        .value()
        .orElseThrow()
        .subtract(program.offset())
        .numerator()
        .subtract(BigInteger.ONE);
  }

  /** Returns the scaled objective that a solution must stay below. */
  final double ceiling() {
    return scale(cutoff()) + VIOLATED;
  }

  /** Returns the last variable at the last solve, as a scaled cost. */
  final double excess() {
    int last = point().length - 1;
    return Math.scalb(point()[last], scaled.bits(last) - program.cap().bitLength());
  }

  /**
   * Returns the witnesses of the odd sets that a matching overfills. In a perfect matching a set
   * and its complement say the same, and the smaller has fewer edges.
   *
   * @param starts the variable of edge 0 in each part of the matching
   */
  final List<Node> oddSets(int... starts) {
    List<Node> witnesses = new ArrayList<>();
    if (!bipartite) {
      double[] amounts = new double[graph.edgeCount()];
      for (int start : starts) {
        Arrays.setAll(amounts, edge -> amounts[edge] + point()[start + edge]);
      }
      for (int[] set : OddSets.overfilled(graph, amounts, OVERFILLED)) {
        witnesses.add(
            oddSet(
                2 * set.length <= graph.vertexCount()
                    ? set
                    : IntStream.range(0, graph.vertexCount())
                        .filter(v -> Arrays.binarySearch(set, v) < 0)
                        .toArray()));
      }
    }
    return witnesses;
  }

  static Node oddSet(int[] vertices) {
    return Node.object().put("oddSet", Node.wholes(vertices)).build();
  }
}
