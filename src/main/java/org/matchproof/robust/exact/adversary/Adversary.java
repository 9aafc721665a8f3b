package org.matchproof.robust.exact.adversary;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.graph.Subgraph;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustEvaluator;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorstCase;

/**
 * Finds a solution's worst case: by the definition, or by a search where a budget makes it hard.
 */
public final class Adversary {
  private final RobustInstance instance;
  private final RobustSolution solution;
  private final RobustEvaluator evaluator;

  /** Throws {@link Refuted} unless the solution is a matching, and for one stage a perfect one. */
  public Adversary(RobustInstance instance, RobustSolution solution) {
    this.instance = instance;
    this.solution = solution;
    this.evaluator = new RobustEvaluator(instance, solution);
  }

  /**
   * Returns the worst case, which only a search can leave inexact.
   *
   * @throws Refuted if the edges bought first cannot be completed
   */
  public WorstCase worst(Scrutiny scrutiny) {
    if (!instance.isValuedBySearch()) {
      return evaluator.worst(scrutiny.budget());
    }
    if (instance.isRegret()) {
      return new RegretSearch(instance, solution.edges(), scrutiny).run();
    }
    Subgraph rest = evaluator.rest();
    Rational paid = evaluator.paid();
    WorstCase worst =
        BlockerSearch.worst(
                Ranges.within(rest, instance.costs()),
                scrutiny.until(scrutiny.enough().map(value -> value.subtract(paid))))
            .orElseThrow(RobustEvaluator::stranded);
    return new WorstCase(
        new Scenario.Deviating(worst.raised().stream().map(rest::edge).toList()),
        worst.reply().stream().map(rest::edge).toList(),
        paid.add(worst.attained()),
        paid.add(worst.ceiling()));
  }

  /**
   * Returns the proof that the value, which takes a search, lies in a range that such a search
   * gave.
   *
   * @throws Stopped if the budget does not suffice
   */
  public Derivation prove(Interval value, Budget budget) {
    Interval units = Interval.between(instance.units(value.low()), instance.units(value.high()));
    Scenario attack = worst(Scrutiny.full(budget).until(Optional.of(units.low()))).scenario();
    budget.check();
    Derivation ceiling =
        instance.isRegret()
            ? new RegretSearch(instance, solution.edges(), Scrutiny.full(budget))
                    .prove(units.high())
                ::forEach
            : BlockerSearch.prove(
                evaluator.rest(),
                instance.costs(),
                units.high().subtract(evaluator.paid()),
                budget);
    return lines -> {
      lines.accept(
          Derivation.step("scenario").putAll(RobustFormat.writeScenario(instance, attack)).build());
      ceiling.write(lines);
    };
  }
}
