package org.matchproof.robust.exact.branchandcut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.proof.tree.Box;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.MatchingProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.NamedRow;
import org.matchproof.search.Split;
import org.matchproof.search.linear.ScaledProgram;

/**
 * Discrete min-max and regret. Where the costs are all either cheap or dear, a fraction of a dear
 * edge is most of the gap, so the search splits on how many of them a scenario gets.
 */
final class ScenarioRelaxation extends MatchingRelaxation {
  private final MatchingProgram program;
  private final List<double[]> scenarios;
  private final double[] rivalCosts;

  ScenarioRelaxation(MatchingProgram program, ScaledProgram scaled, Offers offers, Effort effort) {
    super(program, scaled, offers, effort);
    this.program = program;
    this.scenarios = costs.listed().stream().map(this::scale).toList();
    this.rivalCosts =
        IntStream.range(0, scenarios.size())
            .mapToDouble(
                k ->
                    instance.isRegret()
                        ? scale(program.total(costs.optimum(k, effort.budget()).cost()))
                        : 0)
            .toArray();
  }

  /** Returns each scenario's rival, and where the dear costs start if half the range has none. */
  static Node opening(RobustInstance instance, Budget budget) {
    Costs costs = instance.costs();
    Node.Builder opening =
        Node.object()
            .put(
                "rivals",
                Node.array(
                    instance.isRegret() ? costs.listed().size() : 0,
                    k ->
                        Node.wholes(
                            new RobustSolution(costs.optimum(k, budget).edges()).toArray())));
    List<Rational> rising =
        costs.listed().stream().flatMap(List::stream).distinct().sorted().toList();
    Rational half = costs.span().high().subtract(costs.span().low()).divide(2);
    IntStream.range(1, rising.size())
        .filter(i -> rising.get(i).subtract(rising.get(i - 1)).isAbove(half))
        .forEach(i -> opening.put("dear", rising.get(i)));
    return opening.build();
  }

  @Override
  protected List<Node> separate(Box box, boolean atRoot) {
    // Below the root, odd sets cost more time than they save.
    return atRoot ? oddSets(0) : List.of();
  }

  @Override
  public List<Split> splits(Box box) {
    List<Split> splits = new ArrayList<>(super.splits(box));
    for (int count = box.binaries(); count < box.size(); count++) {
      double value = point()[count];
      int below = (int) value;
      if (Math.abs(value - Math.rint(value)) > 1e3 * WHOLE
          && below >= box.lower(count)
          && below < box.upper(count)) {
        splits.add(Split.of(count, below, value));
      }
    }
    return splits;
  }

  @Override
  NamedRow row(WorstCase worst) {
    return NamedRow.own(
        program, graph.vertexCount() + ((Scenario.Listed) worst.scenario()).position());
  }

  @Override
  boolean isPromising(int[] matching) {
    double ceiling = ceiling();
    return IntStream.range(0, rivalCosts.length)
        .allMatch(k -> sum(scenarios.get(k), matching) - rivalCosts[k] <= ceiling);
  }
}
