package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Matcher;
import org.matchproof.proof.tree.Box;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.MatchingProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.NamedRow;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;
import org.matchproof.search.linear.ScaledProgram;

/** One stage: the decisions are the edges, which must make a perfect matching. */
abstract class MatchingRelaxation extends RobustRelaxation {
  /** The whole weight that stands for 1, where a matching only has to be good. */
  static final double RESOLUTION = 1 << 24;

  private final MatchingProgram program;

  MatchingRelaxation(MatchingProgram program, ScaledProgram scaled, Offers offers, Effort effort) {
    super(program, scaled, offers.search().instance().graph().edgeCount(), offers, effort);
    this.program = program;
  }

  /** Whether a matching is worth valuing exactly. */
  abstract boolean isPromising(int[] matching);

  /** Returns the row that holds a matching at what the adversary's answer attains. */
  abstract NamedRow row(WorstCase worst);

  /** Hears the adversary's answer to a matching. */
  void learn(WorstCase worst) {}

  @Override
  final Optional<WorstCase> value(BitSet edges) {
    if (uncovered(edges) < graph.vertexCount() || edges.cardinality() != instance.pairs()) {
      return Optional.empty();
    }
    WorstCase worst = offers.offer(RobustSolution.of(edges.stream().toArray()));
    learn(worst);
    return Optional.of(worst);
  }

  private int uncovered(BitSet edges) {
    BitSet covered = new BitSet();
    edges.stream()
        .flatMap(edge -> IntStream.of(graph.u(edge), graph.v(edge)))
        .forEach(covered::set);
    return covered.nextClearBit(0);
  }

  /**
   * One row closes a box of one point: that of its worst case, or of a vertex that it leaves out.
   */
  @Override
  public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
    if (!box.free().isEmpty()) {
      return Optional.empty();
    }
    Optional<NamedRow> worst = value(box.ones()).map(this::row);
    NamedRow row = worst.orElseGet(() -> NamedRow.own(program, uncovered(box.ones())));
    BigInteger multiplier =
        BigInteger.ONE.add(
            worst.isPresent() ? BigInteger.ZERO : program.dearest().add(cutoff.abs()));
    return Optional.of(
        NodeBound.exact(
            program, box, new Reason.Multipliers(List.of(row), List.of(multiplier), 0)));
  }

  /** Returns the edges that the last solve takes at least in part. */
  final int[] support() {
    double[] point = point();
    IntList support = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (point[edge] > WHOLE) {
        support.add(edge);
      }
    }
    return support.toArray();
  }

  @Override
  protected void round(Box box, Eagerness eagerness) {
    if (eagerness == Eagerness.CHEAP) {
      return;
    }
    int[] edges = support();
    long[] weights =
        Arrays.stream(edges)
            .mapToLong(edge -> (long) (RESOLUTION * Math.min(1, point()[edge])))
            .toArray();
    new Matcher(graph.withEdges(edges), effort.budget())
        .heaviestPerfect(weights)
        .map(found -> Arrays.stream(found.edges()).map(i -> edges[i]).toArray())
        .filter(this::isPromising)
        .ifPresent(
            matching ->
                take(Arrays.stream(matching).collect(BitSet::new, BitSet::set, BitSet::or)));
  }

  static double sum(double[] byEdge, int[] edges) {
    double sum = 0;
    for (int edge : edges) {
      sum += byEdge[edge];
    }
    return sum;
  }
}
