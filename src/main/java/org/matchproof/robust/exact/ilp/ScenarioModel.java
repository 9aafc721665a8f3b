package org.matchproof.robust.exact.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matching;
import org.matchproof.graph.Matchings;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.RowGeneration;
import org.matchproof.mip.Solver;
import org.matchproof.mip.Variable;
import org.matchproof.robust.Costs;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.RobustEvaluator;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.approx.Surrogate;
import org.matchproof.robust.exact.Bipartition;
import org.matchproof.robust.exact.Offers;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;

/**
 * The program of all nine variants: choose edges, and minimise a variable that each block of rows
 * holds above the cost or regret under one scenario or one family of them.
 */
final class ScenarioModel implements RowGeneration<RobustSolution> {
  /**
   * Sets a block's own variables for a solution, and returns what the block then asks of {@code
   * worst}.
   */
  @FunctionalInterface
  private interface Witness {
    Rational fill(RobustSolution solution, Assignment values);
  }

  private final Search<RobustInstance, RobustSolution> search;
  private final RobustInstance instance;
  private final Graph graph;
  private final Costs costs;
  private final Model model;
  private final List<Variable> chosen;
  private final Variable worst;

  /**
   * Taken off every cost where a common part dwarfs their differences, which solvers would not see.
   */
  private final Rational offset;

  /** The largest size of a cost without the offset. */
  private final Rational largest;

  /** What the offset takes off the value. */
  private final Rational base;

  private final List<Witness> blocks = new ArrayList<>();
  private final Set<Object> known = new HashSet<>();

  ScenarioModel(Search<RobustInstance, RobustSolution> search) {
    this.search = search;
    this.instance = search.instance();
    this.graph = instance.graph();
    this.costs = instance.costs();
    this.model = new Model(instance.sense(), instance.value(Rational.ONE));
    this.chosen = edgeVariables(instance.isTwoStage() ? "buy" : "match");
    Interval span = costs.span();
    this.offset =
        span.low().abs().isAbove(span.high().subtract(span.low()).multiply(100))
            ? span.low()
            : Rational.ZERO;
    this.largest = span.low().subtract(offset).abs().max(span.high().subtract(offset).abs());
    this.base = instance.isRegret() ? Rational.ZERO : offset.multiply(instance.pairs());
    Rational least = span.low().subtract(offset).multiply(instance.pairs());
    Rational most = span.high().subtract(offset).multiply(instance.pairs());
    this.worst =
        instance.isRegret()
            ? whole("worst", Rational.ZERO, most.subtract(least))
            : whole("worst", least, most);
    model.objective(
        new Linear().plus(instance.value(Rational.ONE), worst).plus(instance.value(base)));
    if (instance.isTwoStage()) {
      addCompletion(costs.nominal());
    } else {
      matchEveryVertex(List.of(chosen));
    }
  }

  /**
   * SCIP is the faster on these programs, while CP-SAT tells apart costs that its tolerances hide.
   */
  Solver suitedSolver() {
    Rational reach = largest.multiply(graph.vertexCount());
    return reach.isAbove(Rational.of(100_000))
            && reach.multiply(graph.edgeCount()).isBelow(Rational.of(1L << 52))
        ? Solver.CP_SAT
        : Solver.SCIP;
  }

  /** Whether {@link #seed} leaves nothing to generate. */
  boolean isComplete() {
    return instance.isDiscrete()
        || instance.criterion() == Criterion.MIN_MAX
        || (!instance.isBudgetBinding()
            && (instance.isTwoStage() || Bipartition.isBipartite(graph)));
  }

  /** Adds the listed scenarios, or the adversary's answer to the approximation. */
  void seed() {
    RobustSolution start =
        Surrogate.firstSolutions(instance, search.context()).findFirst().orElseThrow();
    if (instance.isDiscrete()) {
      costs.allListed().forEach(instance.isTwoStage() ? this::addCompletion : this::addListed);
    } else if (instance.isTwoStage() && !instance.isBudgetBinding()) {
      addCompletion(Scenario.Deviating.allBut(graph, List.of()));
    } else {
      answer(
          new Adversary(instance, start).worst(Scrutiny.brief(instance.graph(), search.budget())));
    }
    if (search.settings().heuristics()) {
      new Offers(search).glance(start);
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public List<Variable> decisions() {
    return chosen;
  }

  @Override
  public Assignment encode(RobustSolution solution) {
    Assignment values = new Assignment();
    solution.edges().forEach(edge -> values.set(chosen.get(edge), true));
    return values.set(
        worst,
        blocks.stream()
            .map(block -> block.fill(solution, values).subtract(base))
            .reduce(worst.low(), Rational::max));
  }

  @Override
  public Optional<RobustSolution> decode(Assignment candidate) {
    return Optional.of(RobustSolution.of(candidate.on(chosen)));
  }

  @Override
  public void separate(Assignment candidate) {
    if (!isComplete()) {
      answer(
          new Adversary(instance, RobustSolution.of(candidate.on(chosen)))
              .worst(Scrutiny.full(search.budget())));
      search.budget().check();
    }
  }

  private void answer(WorstCase found) {
    if (instance.isTwoStage()) {
      addCompletion(found.scenario());
    } else if (known.add(found.reply())) {
      if (instance.isBudgetBinding()) {
        addBudgeted(found.reply());
      } else if (instance.isRegret()) {
        addPrices(found.reply());
      } else {
        addFixed(costs.high(), Rational.ZERO);
      }
    }
  }

  private void addListed(Scenario scenario) {
    addFixed(
        costs.in(scenario),
        instance.isRegret()
            ? costs.optimum(((Scenario.Listed) scenario).position(), search.budget()).cost()
            : Rational.ZERO);
  }

  /** The matching costs at most {@code worst} more than the rival. */
  private void addFixed(List<Rational> prices, Rational rivalCost) {
    addBlock(
        cost(prices, chosen).plus(rivalCost.negate()),
        (solution, values) -> Costs.sum(prices, solution.edges()).subtract(rivalCost));
  }

  /**
   * The largest deviations outside the rival are, by duality, budget * threshold plus the excesses
   * over it.
   */
  private void addBudgeted(List<Integer> rival) {
    Variable threshold = whole("threshold" + blocks.size(), Rational.ZERO, largest.multiply(2));
    Rational rivalCost = Costs.sum(costs.low(), rival);
    Linear total =
        cost(costs.low(), chosen).plus(rivalCost.negate()).plus(costs.budget(), threshold);
    Map<Integer, Variable> excess = new HashMap<>();
    for (int edge : Scenario.Deviating.allBut(graph, rival).edges()) {
      Rational deviation = costs.deviation().get(edge);
      Variable over =
          whole(
              "excess" + blocks.size() + "_" + instance.network().label(edge),
              Rational.ZERO,
              deviation);
      model.atMost(new Linear().plus(deviation, chosen.get(edge)).minus(threshold).minus(over), 0);
      total.plus(over);
      excess.put(edge, over);
    }
    addBlock(
        total,
        (solution, values) -> {
          List<Integer> exposed = solution.edges().stream().filter(excess::containsKey).toList();
          List<Integer> deviating = costs.mostDeviating(exposed);
          Rational level =
              exposed.stream()
                  .filter(edge -> !deviating.contains(edge))
                  .map(costs.deviation()::get)
                  .reduce(Rational.ZERO, Rational::max);
          values.set(threshold, level);
          deviating.forEach(
              edge ->
                  values.set(
                      Objects.requireNonNull(excess.get(edge)),
                      costs.deviation().get(edge).subtract(level)));
          return Costs.sum(costs.low(), solution.edges())
              .add(Costs.sum(costs.deviation(), deviating))
              .subtract(rivalCost);
        });
  }

  /**
   * Vertex prices bound the cheapest rival within a bipartite subgraph that holds this one. Some
   * optimal prices are sums along a tree of tight edges, so they are whole and within n * largest.
   */
  private void addPrices(List<Integer> rival) {
    Bipartition sides =
        new Bipartition(
            graph,
            Stream.concat(
                    rival.stream(),
                    IntStream.range(0, graph.edgeCount())
                        .boxed()
                        .sorted(Comparator.comparing(costs.low()::get)))
                .mapToInt(Integer::intValue));
    int[] crossing = IntStream.range(0, graph.edgeCount()).filter(sides::crosses).toArray();
    Rational reach = largest.multiply(graph.vertexCount());
    List<Variable> prices =
        instance.network().names().asList().stream()
            .map(name -> whole("price" + blocks.size() + "_" + name, reach.negate(), reach))
            .toList();
    for (int edge : crossing) {
      model.atMost(
          Linear.of(prices.get(graph.u(edge)))
              .plus(prices.get(graph.v(edge)))
              .plus(costs.deviation().get(edge).negate(), chosen.get(edge)),
          costs.low().get(edge).subtract(offset));
    }
    addBlock(
        cost(costs.high(), chosen)
            .plus(Rational.of(-1), Linear.sum(prices))
            .plus(offset.multiply(-instance.pairs())),
        (solution, values) -> {
          List<Rational> scenario = costs.in(new Scenario.Deviating(solution.edges()));
          Matching cheapest =
              Matchings.cheapestPerfect(
                      graph.withEdges(crossing),
                      Arrays.stream(crossing)
                          .mapToObj(edge -> scenario.get(edge).subtract(offset))
                          .toList(),
                      search.budget())
                  .orElseThrow();
          List<Rational> duals = cheapest.dual().prices();
          for (int v = 0; v < duals.size(); v++) {
            // Halves are rounded down on one side and up on the other, which keeps every tight edge
            // tight.
            values.set(
                prices.get(v),
                Rational.of(sides.side(v) ? duals.get(v).floor() : duals.get(v).ceil()).negate());
          }
          return Costs.sum(scenario, solution.edges())
              .subtract(cheapest.weight())
              .subtract(offset.multiply(instance.pairs()));
        });
  }

  /** The edges bought first and a completion for this scenario match every vertex. */
  private void addCompletion(Scenario scenario) {
    if (!known.add(scenario)) {
      return;
    }
    List<Variable> later = edgeVariables("later" + blocks.size());
    matchEveryVertex(List.of(chosen, later));
    addBlock(
        cost(costs.first(), chosen).plus(Rational.ONE, cost(costs.in(scenario), later)),
        (solution, values) -> {
          WorstCase completed =
              new RobustEvaluator(instance, solution).in(scenario, search.budget());
          completed.reply().forEach(edge -> values.set(later.get(edge), true));
          return completed.attained();
        });
  }

  private void addBlock(Linear total, Witness witness) {
    search.budget().check();
    model.atMost(total.plus(offset.multiply(instance.pairs())).minus(worst), base);
    blocks.add(witness);
  }

  private void matchEveryVertex(List<List<Variable>> stages) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      Linear degree = new Linear();
      graph.edgesAt(v).forEach(edge -> stages.forEach(stage -> degree.plus(stage.get(edge))));
      model.exactly(degree, 1);
    }
  }

  private List<Variable> edgeVariables(String prefix) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            edge ->
                model.variable(
                    prefix + "_" + instance.network().label(edge),
                    Variable.Domain.INTEGER,
                    Rational.ZERO,
                    graph.isLoop(edge) ? Rational.ZERO : Rational.ONE))
        .toList();
  }

  private Variable whole(String name, Rational low, Rational high) {
    return model.variable(name, Variable.Domain.AMOUNT, low, high);
  }

  /** Leaves out the offset, which {@link #addBlock} puts back for a whole perfect matching. */
  private Linear cost(List<Rational> prices, List<Variable> edges) {
    Linear sum = new Linear();
    for (int edge = 0; edge < edges.size(); edge++) {
      sum.plus(prices.get(edge).subtract(offset), edges.get(edge));
    }
    return sum;
  }
}
