package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Matcher;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.LinearProgram;

/**
 * One stage: a decision for each edge, which must make a perfect matching, and then real columns.
 */
abstract class MatchingFormulation extends RobustFormulation {
  /** The whole weight that stands for a scaled cost of 1, where a matching only has to be good. */
  static final double RESOLUTION = 1 << 24;

  MatchingFormulation(Search<RobustInstance, RobustSolution> search) {
    super(search);
  }

  /** Hears the adversary's answer to a matching. */
  void learn(WorstCase worst) {}

  /** Whether a matching is worth valuing exactly. */
  abstract boolean isPromising(int[] matching);

  @Override
  public final int decisions() {
    return graph.edgeCount();
  }

  /** Returns the edges at these costs, then real columns that are still to be limited. */
  final Columns columns(double[] edgeCosts, int reals) {
    Columns columns = new Columns(graph.edgeCount(), reals);
    for (int edge = 0; edge < edgeCosts.length; edge++) {
      columns.charge(edge, edgeCosts[edge]);
    }
    excludeLoops(columns, 0);
    return columns;
  }

  final List<Constraint> degrees() {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(v -> degree(v, 0, 1))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public final void decide(LinearProgram program, int edge, boolean on) {
    program.fix(edge, on);
    for (int end = 0; end < 2 && on; end++) {
      for (int arc : graph.arcs(graph.tail(2 * edge + end))) {
        if (arc >> 1 != edge) {
          program.fix(arc >> 1, false);
        }
      }
    }
  }

  @Override
  final void offer(BitSet edges) {
    BitSet covered = new BitSet();
    edges.stream()
        .forEach(
            edge -> {
              covered.set(graph.u(edge));
              covered.set(graph.v(edge));
            });
    if (edges.cardinality() == instance.pairs() && covered.cardinality() == graph.vertexCount()) {
      learn(incumbent.offer(new RobustSolution(edges.stream().boxed().toList())));
    }
  }

  @Override
  public final void round(double[] point) {
    IntList support = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (point[edge] > 1e-6) {
        support.add(edge);
      }
    }
    int[] edges = support.toArray();
    long[] weights = new long[edges.length];
    Arrays.setAll(weights, i -> (long) (RESOLUTION * Math.min(1, point[edges[i]])));
    new Matcher(graph.withEdges(edges), budget)
        .heaviestPerfect(weights)
        .map(found -> Arrays.stream(found.edges()).map(i -> edges[i]).toArray())
        .filter(this::isPromising)
        .ifPresent(
            matching -> {
              BitSet taken = new BitSet();
              Arrays.stream(matching).forEach(taken::set);
              settle(taken);
            });
  }

  static double sum(double[] byEdge, int[] edges) {
    double sum = 0;
    for (int edge : edges) {
      sum += byEdge[edge];
    }
    return sum;
  }
}
