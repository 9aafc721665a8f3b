package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.graph.Graph;
import org.matchproof.graph.OddSets;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;

/**
 * What the formulations of all variants share: scaled costs, the incumbent, and the tree over them.
 */
abstract class RobustFormulation implements Formulation {
  /** A row must be broken by this much, in scaled costs, to be worth adding. */
  static final double VIOLATED = 1e-5;

  private static final double OVERFILLED = 0.05;
  private static final int MOST_REMEMBERED = 100_000;

  final RobustInstance instance;
  final Graph graph;
  final Costs costs;
  final Budget budget;
  final Scale scale;
  final Incumbent incumbent;
  private final boolean bipartite;
  private final Search<RobustInstance, RobustSolution> search;
  private final Set<BitSet> settled = ConcurrentHashMap.newKeySet();
  private volatile Cutoff cutoff;

  /** The cutoff as it followed from one standing of the search. */
  private record Cutoff(Standing<RobustSolution> standing, double value) {}

  RobustFormulation(Search<RobustInstance, RobustSolution> search) {
    this.search = search;
    this.instance = search.instance();
    this.graph = instance.graph();
    this.costs = instance.costs();
    this.budget = search.budget();
    this.bipartite = Bipartition.isBipartite(graph);
    this.incumbent = new Incumbent(search);
    this.scale = new Scale(instance, incumbent.value().orElseThrow(), budget);
    this.cutoff = new Cutoff(search.standing(), scale.cutoff(incumbent.value().orElseThrow()));
  }

  /** Offers the best solution that takes exactly these decisions, if there is one. */
  abstract void offer(BitSet decisions);

  @Override
  public final void settle(BitSet decisions) {
    if (!settled.contains(decisions)) {
      offer(decisions);
      if (settled.size() < MOST_REMEMBERED) {
        settled.add(decisions);
      }
    }
  }

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // Every change makes a new standing, and comparing contents is slow.
  public final double cutoff() {
    Cutoff known = cutoff;
    Standing<RobustSolution> now = search.standing();
    if (known.standing() != now) {
      known = new Cutoff(now, scale.cutoff(incumbent.value().orElseThrow()));
      cutoff = known;
    }
    return known.value();
  }

  @Override
  public final void prove(double bound) {
    scale.units(bound).ifPresent(incumbent::prove);
  }

  /** Returns a row that sums the edges at a vertex, in the stage whose edge 0 has this column. */
  final Constraint degree(int vertex, int stage, double side) {
    Constraint row = new Constraint(Constraint.Kind.EQUAL, side);
    for (int arc : graph.arcs(vertex)) {
      row.plus(1, stage + (arc >> 1));
    }
    return row;
  }

  /**
   * Returns the rows of the odd sets that the sum of some stages overfills.
   *
   * @param stages the column of edge 0 in each stage
   */
  final List<Constraint> oddSets(double[] point, int... stages) {
    List<Constraint> rows = new ArrayList<>();
    if (!bipartite) {
      double[] amounts = new double[graph.edgeCount()];
      for (int stage : stages) {
        for (int edge = 0; edge < amounts.length; edge++) {
          amounts[edge] += point[stage + edge];
        }
      }
      OddSets.overfilled(graph, amounts, OVERFILLED).forEach(set -> rows.add(oddSet(set, stages)));
    }
    return rows;
  }

  /**
   * In a perfect matching a set and its complement say the same, and the smaller has fewer edges.
   */
  private Constraint oddSet(int[] set, int... stages) {
    int[] smaller =
        2 * set.length <= graph.vertexCount()
            ? set
            : IntStream.range(0, graph.vertexCount())
                .filter(v -> Arrays.binarySearch(set, v) < 0)
                .toArray();
    Constraint row = new Constraint(Constraint.Kind.CUT, (1 - smaller.length) / 2.0);
    for (int edge : OddSets.edgesInside(graph, smaller)) {
      for (int stage : stages) {
        row.plus(-1, stage + edge);
      }
    }
    return row;
  }

  final void excludeLoops(Columns columns, int stage) {
    IntStream.range(0, graph.edgeCount())
        .filter(graph::isLoop)
        .forEach(edge -> columns.limit(stage + edge, 0, 0));
  }
}
