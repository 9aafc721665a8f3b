package org.matchproof.robust;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Subgraph;

/**
 * The definition of the nine variants: what a solution costs in a scenario, and in its worst one.
 */
@Internal
public final class Adversary {
  private final RobustInstance instance;
  private final Costs costs;
  private final List<Integer> chosen;
  private final BitSet covered;

  /** Throws {@link Refuted} unless the solution is a matching, and for one stage a perfect one. */
  public Adversary(RobustInstance instance, RobustSolution solution) {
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

  /**
   * Returns the worst case. Only a budget of deviations can make it hard, and so leave it inexact.
   *
   * @throws Refuted if the edges bought first cannot be completed
   */
  public WorstCase worst(Scrutiny scrutiny) {
    if (instance.isDiscrete()) {
      return costs.allListed().stream()
          .map(scenario -> in(scenario, scrutiny.budget()))
          .max(Comparator.comparing(WorstCase::attained))
          .orElseThrow();
    }
    return switch (instance.criterion()) {
      case MIN_MAX -> in(new Scenario.Deviating(costs.mostDeviating(chosen)), scrutiny.budget());
      case REGRET -> new RegretSearch(instance, chosen, scrutiny).run();
      case TWO_STAGE -> worstCompletion(scrutiny);
    };
  }

  /** Returns what one scenario does to the solution, as if it were the only one. */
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
                .orElseThrow(Adversary::stranded);
        yield WorstCase.exactly(
            scenario, lift(rest, completion.edges()), paid().add(completion.cost()));
      }
    };
  }

  private WorstCase worstCompletion(Scrutiny scrutiny) {
    Subgraph rest = rest();
    Rational paid = paid();
    Ranges ranges =
        new Ranges(
            rest.graph(), rest.restrict(costs.low()), rest.restrict(costs.high()), costs.budget());
    WorstCase worst =
        BlockerSearch.worst(
                ranges, scrutiny.until(scrutiny.enough().map(value -> value.subtract(paid))))
            .orElseThrow(Adversary::stranded);
    return new WorstCase(
        new Scenario.Deviating(lift(rest, ((Scenario.Deviating) worst.scenario()).edges())),
        lift(rest, worst.reply()),
        paid.add(worst.attained()),
        paid.add(worst.ceiling()));
  }

  private Rational paid() {
    return Costs.sum(costs.first(), chosen);
  }

  /** Returns the graph that is left to the second stage. */
  private Subgraph rest() {
    Graph graph = instance.graph();
    Subgraph rest =
        new Subgraph(
            graph,
            IntStream.range(0, graph.edgeCount())
                .filter(edge -> !covered.get(graph.u(edge)) && !covered.get(graph.v(edge)))
                .toArray());
    if (rest.graph().vertexCount() + covered.cardinality() < graph.vertexCount()) {
      throw stranded();
    }
    return rest;
  }

  private static List<Integer> lift(Subgraph part, List<Integer> edges) {
    return edges.stream().map(part::edge).toList();
  }

  private static Refuted stranded() {
    return new Refuted("the edges bought first are part of no perfect matching");
  }
}
