package org.matchproof.robust;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Subgraph;

/** The definition of the nine variants: what a solution costs in a scenario, in whole units. */
@Internal
public final class RobustEvaluator {
  private final RobustInstance instance;
  private final Costs costs;
  private final List<Integer> chosen;
  private final BitSet covered;

  /** Throws {@link Refuted} unless the solution is a matching, and for one stage a perfect one. */
  public RobustEvaluator(RobustInstance instance, RobustSolution solution) {
    this.instance = instance;
    this.costs = instance.costs();
    this.chosen = solution.edges();
    Refuted.unless(
        chosen.stream().allMatch(edge -> edge >= 0 && edge < instance.graph().edgeCount()),
        "the solution has an edge that the graph has not");
    this.covered = instance.network().checkMatching(solution.toArray());
    int exposed = covered.nextClearBit(0);
    if (!instance.isTwoStage() && exposed < instance.graph().vertexCount()) {
      throw new Refuted(Words.quote(instance.network().names().get(exposed)) + " is not matched");
    }
  }

  /** Returns the worst case, unless {@linkplain RobustInstance#isValuedBySearch that is hard}. */
  public WorstCase worst(Budget budget) {
    if (instance.isDiscrete()) {
      return costs.allListed().stream()
          .map(scenario -> in(scenario, budget))
          .max(Comparator.comparing(WorstCase::attained))
          .orElseThrow();
    }
    List<Integer> exposed = instance.isTwoStage() ? waiting().boxed().toList() : chosen;
    WorstCase worst = in(new Scenario.Deviating(costs.mostDeviating(exposed)), budget);
    if (!instance.isRegret()) {
      return worst;
    }
    // An edge that the rival shares adds no regret, so the scenario need not raise it.
    Set<Integer> shared = Set.copyOf(worst.reply());
    List<Integer> own = chosen.stream().filter(edge -> !shared.contains(edge)).toList();
    return WorstCase.exactly(
        new Scenario.Deviating(costs.mostDeviating(own)), worst.reply(), worst.attained());
  }

  /**
   * Returns what one scenario does to the solution, as if it were the only one.
   *
   * @throws Refuted if the edges bought first cannot be completed
   */
  public WorstCase in(Scenario scenario, Budget budget) {
    List<Rational> prices = costs.in(scenario);
    return switch (instance.criterion()) {
      case MIN_MAX -> WorstCase.exactly(scenario, List.of(), Costs.sum(prices, chosen));
      case REGRET -> {
        PricedMatching rival =
            scenario instanceof Scenario.Listed listed
                ? costs.optimum(listed.position(), budget)
                : new WorkingCosts(instance.graph(), prices).cheapest(budget);
        yield WorstCase.exactly(
            scenario, rival.edges(), Costs.sum(prices, chosen).subtract(rival.cost()));
      }
      case TWO_STAGE -> {
        Subgraph rest = rest();
        PricedMatching completion =
            new WorkingCosts(rest.graph(), rest.restrict(prices))
                .find(budget)
                .orElseThrow(RobustEvaluator::stranded);
        yield WorstCase.exactly(
            scenario,
            completion.edges().stream().map(rest::edge).toList(),
            paid().add(completion.cost()));
      }
    };
  }

  /** The cost of the first stage. */
  public Rational paid() {
    return Costs.sum(costs.first(), chosen);
  }

  /** Returns the graph that is left to the second stage. */
  public Subgraph rest() {
    Subgraph rest = new Subgraph(instance.graph(), waiting().toArray());
    if (rest.graph().vertexCount() + covered.cardinality() < instance.graph().vertexCount()) {
      throw stranded();
    }
    return rest;
  }

  private IntStream waiting() {
    Graph graph = instance.graph();
    return IntStream.range(0, graph.edgeCount())
        .filter(edge -> !covered.get(graph.u(edge)) && !covered.get(graph.v(edge)));
  }

  public static Refuted stranded() {
    return new Refuted("the edges bought first are part of no perfect matching");
  }
}
