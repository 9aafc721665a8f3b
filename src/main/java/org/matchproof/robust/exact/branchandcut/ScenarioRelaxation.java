package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Combination;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.ScenarioProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.Estimates;
import org.matchproof.search.NamedRow;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;
import org.matchproof.search.Split;
import org.matchproof.search.Tuning;
import org.matchproof.search.linear.ScaledProgram;
import org.matchproof.search.linear.ScaledRow;

/**
 * Discrete min-max and regret. The lowest levels of a tree hold most of its nodes, so an {@link
 * Endgame} takes their place, unless a proof needs their multipliers.
 */
final class ScenarioRelaxation extends MatchingRelaxation {
  /** Short dives find the best solution sooner, and every gap shrinks with it. */
  static final Tuning TUNING = Tuning.DEFAULT.withPatience(0.2).withTrials(16, 8);

  /** The bits that a multiplier keeps after the point. */
  private static final int SHIFT = 24;

  private final ScenarioProgram program;
  private final Endgame endgame;
  private final List<double[]> scenarios;
  private final double[] rivalCosts;

  /** Whether the endgame has dealt with the node that was last asked for its splits. */
  private boolean isFinished;

  private record Finished(BigInteger least) implements NodeBound {
    @Override
    public Reason reason() {
      throw new IllegalStateException("a search that proves has no endgame");
    }
  }

  ScenarioRelaxation(ScenarioProgram program, ScaledProgram scaled, Offers offers, Effort effort) {
    super(program, scaled, offers, effort);
    this.program = program;
    this.endgame = new Endgame(program, instance);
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

  /** Returns each scenario's rival, as a tree's opening lists them. */
  static Node rivals(RobustInstance instance, Budget budget) {
    Costs costs = instance.costs();
    return Node.array(
        instance.isRegret() ? costs.listed().size() : 0,
        k -> Node.wholes(new RobustSolution(costs.optimum(k, budget).edges()).toArray()));
  }

  /** Returns where the dear costs start, if more than half of the range has no cost. */
  static Optional<Rational> dear(Costs costs) {
    List<Rational> rising =
        costs.listed().stream().flatMap(List::stream).distinct().sorted().toList();
    Rational half = rising.get(rising.size() - 1).subtract(rising.get(0)).divide(2);
    return IntStream.range(1, rising.size())
        .filter(i -> rising.get(i).subtract(rising.get(i - 1)).isAbove(half))
        .mapToObj(rising::get)
        .findFirst();
  }

  @Override
  protected List<Node> separate(Box box, boolean atRoot) {
    // Below the root, odd sets cost more time than they save.
    return atRoot ? oddSets(0) : List.of();
  }

  @Override
  public List<Split> splits(Box box) {
    isFinished =
        !offers.search().isProving()
            && endgame.finishes(box, cutoff(), () -> exactly(box), this::take);
    if (isFinished) {
      return List.of();
    }
    List<Split> splits = countSplits(box);
    splits.addAll(super.splits(box));
    return splits;
  }

  @Override
  public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
    return isFinished
        ? Optional.of(new Finished(cutoff().add(BigInteger.ONE)))
        : super.settle(box, cutoff);
  }

  /** Returns the bound of the last solve's multipliers in whole numbers. */
  private Combination exactly(Box box) {
    List<NamedRow> rows = new ArrayList<>();
    List<BigInteger> values = new ArrayList<>();
    forEachPrice(
        (row, price) -> {
          if (Double.isFinite(price) && (price > 0 || row.row().isEquation())) {
            rows.add(row);
            values.add(Estimates.ceil(price, bits() - ((ScaledRow) row).bits() + SHIFT));
          }
        });
    return new Reason.Multipliers(rows, values, SHIFT).combine(program, box);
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
