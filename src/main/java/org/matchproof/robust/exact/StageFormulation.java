package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.LinearProgram;

/**
 * Discrete two-stage. The decisions are the vertices to be matched first, since the rest is plain
 * matchings once they are known. Then come the first stage's edges, each scenario's completion, and
 * the dearest completion's cost.
 */
final class StageFormulation extends RobustFormulation {
  /** Keeps the completion of a scenario that does not count near its cheapest one. */
  private static final double TIE_BREAK = 1e-6;

  private final List<double[]> scenarios;

  StageFormulation(Search<RobustInstance, RobustSolution> search) {
    super(search);
    this.scenarios = costs.listed().stream().map(scale::costs).toList();
  }

  /** Returns the column of edge 0 in the first stage (0), or in a completion (from 1). */
  private int stage(int number) {
    return graph.vertexCount() + number * graph.edgeCount();
  }

  private int dearest() {
    return stage(scenarios.size() + 1);
  }

  @Override
  public int decisions() {
    return graph.vertexCount();
  }

  @Override
  public Columns columns() {
    Columns columns = new Columns(dearest(), 1);
    double[] first = scale.costs(costs.first());
    for (int edge = 0; edge < first.length; edge++) {
      columns.charge(stage(0) + edge, first[edge]);
      for (int k = 0; k < scenarios.size(); k++) {
        columns.nudge(stage(k + 1) + edge, TIE_BREAK * scenarios.get(k)[edge]);
      }
    }
    costs.allListed().forEach(scenario -> excludeDear(columns, (Scenario.Listed) scenario));
    columns.charge(dearest(), 1);
    columns.limit(dearest(), 0, instance.pairs());
    return columns;
  }

  /** Drops the edges that are too dear for a scenario even if the first stage could foresee it. */
  private void excludeDear(Columns columns, Scenario.Listed scenario) {
    List<Integer> needed =
        new WorkingCosts(graph, costs.orFirst(costs.in(scenario)))
            .edgesBelow(incumbent.value().orElseThrow(), budget);
    for (int edge : Scenario.Deviating.allBut(graph, needed).edges()) {
      columns.limit(stage(0) + edge, 0, 0);
      columns.limit(stage(scenario.position() + 1) + edge, 0, 0);
    }
  }

  @Override
  public List<Constraint> rows() {
    List<Constraint> rows = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      rows.add(degree(v, stage(0), 0).plus(-1, v));
    }
    for (int k = 0; k < scenarios.size(); k++) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        rows.add(degree(v, stage(k + 1), 1).plus(1, v));
      }
      Constraint cost = Constraint.atLeast(0).plus(1, dearest());
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        cost.plus(-scenarios.get(k)[edge], stage(k + 1) + edge);
      }
      rows.add(cost);
    }
    return rows;
  }

  @Override
  public void decide(LinearProgram program, int vertex, boolean first) {
    program.fix(vertex, first);
    for (int arc : graph.arcs(vertex)) {
      for (int number = first ? 1 : 0; number <= (first ? scenarios.size() : 0); number++) {
        program.fix(stage(number) + (arc >> 1), false);
      }
    }
  }

  @Override
  public List<Constraint> separate(double[] point, boolean atRoot) {
    List<Constraint> cuts = new ArrayList<>();
    for (int k = 0; k < scenarios.size(); k++) {
      double cost = 0;
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        cost += scenarios.get(k)[edge] * point[stage(k + 1) + edge];
      }
      if (cost > point[dearest()] - VIOLATED) {
        cuts.addAll(oddSets(point, stage(0), stage(k + 1)));
      }
    }
    return cuts;
  }

  @Override
  void offer(BitSet vertices) {
    Purchases.cheapest(instance, vertices, budget).ifPresent(incumbent::offer);
  }

  @Override
  public void round(double[] point) {
    BitSet vertices = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (point[stage(0) + edge] > 0.501) {
        vertices.set(graph.u(edge));
        vertices.set(graph.v(edge));
      }
    }
    settle(vertices);
  }
}
