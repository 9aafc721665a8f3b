package org.matchproof.robust.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.IntList;
import org.matchproof.proof.Lines;
import org.matchproof.robust.Costs;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustEvaluator;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;

/**
 * Checks the value of a solution under budgeted regret or budgeted two stages: from below by a
 * scenario, and from above by a tree over the edges that deviate, or by a sweep.
 */
public final class ValueCheck {
  private final RobustInstance instance;
  private final Costs costs;
  private final RobustSolution solution;
  private final RobustEvaluator evaluator;
  private final BitSet raised = new BitSet();
  private final BitSet spared = new BitSet();

  public ValueCheck(RobustInstance instance, RobustSolution solution) {
    Refuted.unless(instance.isValuedBySearch(), "values need no proof here");
    this.instance = instance;
    this.costs = instance.costs();
    this.solution = solution;
    this.evaluator = new RobustEvaluator(instance, solution);
  }

  /** Throws {@link Refuted} unless the lines show that the value lies in the range. */
  public void check(Interval value, Lines lines, Budget budget) {
    Interval claimed = Interval.between(instance.units(value.low()), instance.units(value.high()));
    Scenario scenario = RobustFormat.readScenario(instance, lines.next("scenario"));
    Rational attained = evaluator.in(scenario, budget).attained();
    Refuted.unless(
        attained.isAtLeast(claimed.low()), "the scenario attains only " + instance.value(attained));
    if (instance.isTwoStage() && lines.isAt("sweep")) {
      lines.next();
      Ranges ranges = new Ranges(instance.graph(), costs.low(), costs.high(), costs.budget());
      BitSet covered = instance.network().checkMatching(solution.toArray());
      require(
          evaluator
              .paid()
              .add(
                  SweepCheck.least(
                      new PurchaseLabels(ranges, List.of(), budget),
                      instance.graph(),
                      covered,
                      lines,
                      budget)),
          claimed.high());
    } else {
      checkTree(claimed.high(), lines);
    }
  }

  /** The side on which an edge deviates comes first. */
  private void checkTree(Rational ceiling, Lines lines) {
    IntList path = new IntList();
    do {
      while (lines.isAt("deviate")) {
        int edge = lines.next().get("edge").integer(0, instance.graph().edgeCount() - 1);
        Refuted.unless(isOpen(edge), "that edge is decided already");
        raised.set(edge);
        path.add(edge);
      }
      require(
          instance.isRegret()
              ? mostRegret(lines.next("threshold"))
              : mostCost(lines.next("completion")),
          ceiling);
      while (!path.isEmpty() && spared.get(path.last())) {
        spared.clear(path.pop());
      }
      if (!path.isEmpty()) {
        raised.clear(path.last());
        spared.set(path.last());
      }
    } while (!path.isEmpty());
  }

  /**
   * The r deviations that are left add at most r times the threshold, plus their parts beyond it.
   */
  private Rational mostRegret(Node leaf) {
    Rational threshold = leaf.get("threshold").nonNegative();
    List<Rational> prices = new ArrayList<>(costs.low());
    for (int edge : solution.edges()) {
      prices.set(
          edge,
          isOpen(edge) ? costs.high().get(edge).subtract(threshold).max(price(edge)) : price(edge));
    }
    return Costs.sum(prices, solution.edges())
        .add(threshold.multiply(deviationsLeft()))
        .subtract(Witnesses.leastCost(instance, instance.graph(), prices, leaf.get("dual")));
  }

  /** One completion serves in all the node's scenarios. */
  private Rational mostCost(Node leaf) {
    List<Integer> completion = Witnesses.edges(instance, leaf.get("edges"));
    RobustFormat.checkPerfect(
        instance,
        Stream.concat(solution.edges().stream(), completion.stream()).toList(),
        "the completed solution");
    return Stream.concat(
            completion.stream().map(this::price),
            completion.stream()
                .filter(this::isOpen)
                .map(costs.deviation()::get)
                .sorted(Comparator.reverseOrder())
                .limit(deviationsLeft()))
        .reduce(evaluator.paid(), Rational::add);
  }

  private boolean isOpen(int edge) {
    return !raised.get(edge) && !spared.get(edge);
  }

  private Rational price(int edge) {
    return (raised.get(edge) ? costs.high() : costs.low()).get(edge);
  }

  private int deviationsLeft() {
    return Math.max(0, costs.budget() - raised.cardinality());
  }

  private void require(Rational most, Rational ceiling) {
    Refuted.unless(most.isAtMost(ceiling), "this leaves room for " + instance.value(most));
  }
}
