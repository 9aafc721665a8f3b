package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.WorstCase;

/**
 * Bounds and solutions for one stage on graphs of any size. The planner and the adversary take
 * turns, and each answers the mean of the other's moves, in which round t counts t times.
 *
 * <p>Each move of the adversary is a linear function that no perfect matching's value is below. So
 * is their mean, whose least value is one cheapest matching in exact arithmetic.
 */
final class FictitiousPlay {
  private final RobustInstance instance;
  private final Graph graph;
  private final Costs costs;
  private final Budget budget;
  private final Offers offers;

  /** The weight of the rounds in which the planner took each edge. */
  private final long[] taken;

  /** The weight of all rounds so far. */
  private long weight;

  /** A matching's value is at least its cost at these prices, less the rival's cost. */
  private record Move(List<Rational> prices, Rational rivalCost) {}

  FictitiousPlay(Search<RobustInstance, RobustSolution> search) {
    this.instance = search.instance();
    this.graph = instance.graph();
    this.costs = instance.costs();
    this.budget = search.budget();
    this.offers = new Offers(search);
    this.taken = new long[graph.edgeCount()];
  }

  static boolean suits(RobustInstance instance) {
    return instance.isRegret() || (instance.isDiscrete() && !instance.isTwoStage());
  }

  void play(RobustSolution opening, int rounds) {
    WorkingCosts total = new WorkingCosts(graph, costs.byEdge(edge -> Rational.ZERO));
    Rational rivalTotal = Rational.ZERO;
    RobustSolution matching = opening;
    for (int round = 1; round <= rounds; round++) {
      weight += round;
      for (int edge : matching.edges()) {
        taken[edge] += round;
      }
      Move move = answer(offers.glance(matching));
      for (int edge = 0; edge < taken.length; edge++) {
        total.set(edge, total.get(edge).add(move.prices().get(edge).multiply(round)));
      }
      rivalTotal = rivalTotal.add(move.rivalCost().multiply(round));
      PricedMatching cheapest = total.cheapest(budget);
      offers
          .search()
          .prove(
              instance.value(cheapest.cost().subtract(rivalTotal).divide(weight)),
              Evidence.EXACT_SEARCH);
      matching = new RobustSolution(cheapest.edges());
    }
  }

  private Move answer(WorstCase againstLast) {
    if (instance.isDiscrete()) {
      return worstListed();
    }
    if (instance.isBudgetBinding()) {
      return stars(againstLast);
    }
    List<Rational> mean =
        costs.byEdge(
            edge ->
                costs
                    .low()
                    .get(edge)
                    .multiply(weight)
                    .add(costs.deviation().get(edge).multiply(taken[edge])));
    return raising(edge -> true, new WorkingCosts(graph, mean).cheapest(budget).edges());
  }

  private Move worstListed() {
    return IntStream.range(0, costs.listed().size())
        .mapToObj(
            k ->
                new Move(
                    costs.listed().get(k),
                    instance.isRegret() ? costs.optimum(k, budget).cost() : Rational.ZERO))
        .map(move -> Map.entry(move, harm(move)))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private Rational harm(Move move) {
    return IntStream.range(0, taken.length)
        .filter(edge -> taken[edge] > 0)
        .mapToObj(edge -> move.prices().get(edge).multiply(taken[edge]))
        .reduce(move.rivalCost().multiply(-weight), Rational::add);
  }

  /**
   * Raises all edges at one end of each deviating edge. A matching has no more of those than the
   * budget allows.
   */
  private Move stars(WorstCase worst) {
    BitSet named = new BitSet();
    ((Scenario.Deviating) worst.scenario()).edges().forEach(edge -> named.set(graph.u(edge)));
    return raising(edge -> named.get(graph.u(edge)) || named.get(graph.v(edge)), worst.reply());
  }

  private Move raising(IntPredicate raised, List<Integer> rival) {
    List<Rational> prices =
        new ArrayList<>(
            costs.byEdge(edge -> (raised.test(edge) ? costs.high() : costs.low()).get(edge)));
    rival.forEach(edge -> prices.set(edge, costs.low().get(edge)));
    return new Move(prices, Costs.sum(prices, rival));
  }
}
