package org.matchproof.robust.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;

/** Discrete min-max and regret: one row for each scenario holds the last column above its cost. */
final class ListedFormulation extends MatchingFormulation {
  private final List<double[]> scenarios;
  private final double[] rivalCosts;

  ListedFormulation(Search<RobustInstance, RobustSolution> search) {
    super(search);
    this.scenarios = costs.listed().stream().map(scale::costs).toList();
    this.rivalCosts =
        IntStream.range(0, scenarios.size())
            .mapToDouble(
                k -> instance.isRegret() ? scale.total(costs.optimum(k, budget).cost()) : 0)
            .toArray();
  }

  @Override
  public Columns columns() {
    Columns columns = columns(new double[graph.edgeCount()], 1);
    columns.charge(graph.edgeCount(), 1);
    columns.limit(graph.edgeCount(), 0, instance.pairs());
    return columns;
  }

  @Override
  public List<Constraint> rows() {
    List<Constraint> rows = degrees();
    IntStream.range(0, scenarios.size()).forEach(k -> rows.add(row(k)));
    return rows;
  }

  @Override
  public List<Constraint> separate(double[] point, boolean atRoot) {
    // Below the root, odd sets cost more time than they save.
    return atRoot ? oddSets(point, 0) : List.of();
  }

  private Constraint row(int scenario) {
    Constraint row = Constraint.atLeast(-rivalCosts[scenario]).plus(1, graph.edgeCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      row.plus(-scenarios.get(scenario)[edge], edge);
    }
    return row;
  }

  @Override
  boolean isPromising(int[] matching) {
    double cutoff = cutoff() + VIOLATED;
    return IntStream.range(0, rivalCosts.length)
        .allMatch(k -> sum(scenarios.get(k), matching) - rivalCosts[k] <= cutoff);
  }
}
