package org.matchproof.robust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;

/**
 * An instance's numbers as all the algorithms see them: whole costs of any size, to be minimised.
 * They count in the greatest common divisor of the data, and profits are negated.
 */
@Internal
public final class Costs {
  private final Graph graph;
  private final Rational step;
  private final Rational unit;
  private final List<Rational> low;
  private final List<Rational> high;
  private final List<Rational> deviation;
  private final List<Rational> first;
  private final List<List<Rational>> listed;
  private final int budget;
  private final Map<Integer, PricedMatching> optima = new ConcurrentHashMap<>();

  Costs(Graph graph, Uncertainty uncertainty, List<Rational> first, Sense sense) {
    List<List<Rational>> layers = layers(uncertainty, sense);
    if (layers.stream().anyMatch(layer -> layer.size() != graph.edgeCount())) {
      throw new InputException("every edge needs one range, or one cost in each scenario");
    }
    this.graph = graph;
    this.step =
        Grid.divisor(Stream.concat(first.stream(), layers.stream().flatMap(List::stream)).toList());
    this.unit = sense == Sense.MAX ? step.negate() : step;
    List<List<Rational>> whole = layers.stream().map(this::inUnits).toList();
    boolean discrete = uncertainty instanceof Uncertainty.Discrete;
    this.first = inUnits(first);
    this.listed = discrete ? whole : List.of();
    this.low = discrete ? List.of() : whole.get(0);
    this.high = discrete ? List.of() : whole.get(1);
    this.deviation =
        IntStream.range(0, low.size()).mapToObj(e -> high.get(e).subtract(low.get(e))).toList();
    this.budget =
        uncertainty instanceof Uncertainty.Budgeted budgeted
            ? Math.min(budgeted.budget(), low.size())
            : low.size();
  }

  /** Returns the listed scenarios, or the good ends and the bad ends. */
  private static List<List<Rational>> layers(Uncertainty uncertainty, Sense sense) {
    if (uncertainty instanceof Uncertainty.Discrete discrete) {
      return discrete.scenarios();
    }
    List<Interval> ranges =
        uncertainty instanceof Uncertainty.Budgeted budgeted
            ? budgeted.ranges()
            : ((Uncertainty.Intervals) uncertainty).ranges();
    return List.of(
        ranges.stream().map(sense::best).toList(), ranges.stream().map(sense::worst).toList());
  }

  private List<Rational> inUnits(List<Rational> numbers) {
    return numbers.stream().map(number -> number.divide(unit)).toList();
  }

  public static Rational sum(List<Rational> costs, List<Integer> edges) {
    Rational sum = Rational.ZERO;
    for (int edge : edges) {
      sum = sum.add(costs.get(edge));
    }
    return sum;
  }

  /** The greatest common divisor of the instance's numbers. */
  public Rational step() {
    return step;
  }

  /** Returns a cost as the instance would write it. */
  public Rational original(Rational units) {
    return units.multiply(unit);
  }

  /**
   * The good ends of the ranges. Like {@link #high} and {@link #deviation}, it is empty for
   * discrete scenarios.
   */
  public List<Rational> low() {
    return low;
  }

  public List<Rational> high() {
    return high;
  }

  public List<Rational> deviation() {
    return deviation;
  }

  public List<Rational> first() {
    return first;
  }

  /** The discrete scenarios; empty for ranges. */
  public List<List<Rational>> listed() {
    return listed;
  }

  /** How many edges may deviate. For plain intervals that is all of them. */
  public int budget() {
    return budget;
  }

  /** Returns the least and the largest of all the costs. */
  public Interval span() {
    List<Rational> all =
        Stream.concat(Stream.of(low, high, first), listed.stream()).flatMap(List::stream).toList();
    return all.isEmpty()
        ? Interval.point(Rational.ZERO)
        : new Interval(Collections.min(all), Collections.max(all));
  }

  /** Whether there is only one scenario. */
  public boolean isCertain() {
    return listed.isEmpty()
        ? budget == 0 || low.equals(high)
        : listed.stream().allMatch(listed.get(0)::equals);
  }

  public Scenario nominal() {
    return listed.isEmpty() ? new Scenario.Deviating(List.of()) : new Scenario.Listed(0);
  }

  public List<Scenario> allListed() {
    return IntStream.range(0, listed.size()).<Scenario>mapToObj(Scenario.Listed::new).toList();
  }

  /** Returns each edge's cost in a scenario. */
  public List<Rational> in(Scenario scenario) {
    if (scenario instanceof Scenario.Listed chosen) {
      return listed.get(chosen.position());
    }
    List<Rational> costs = new ArrayList<>(low);
    ((Scenario.Deviating) scenario).edges().forEach(edge -> costs.set(edge, high.get(edge)));
    return costs;
  }

  /** Returns the sum of each edge's costs in these scenarios. */
  public List<Rational> total(List<Scenario> scenarios) {
    List<List<Rational>> terms = scenarios.stream().map(this::in).toList();
    return byEdge(edge -> Rational.sum(terms.stream().map(term -> term.get(edge)).toList()));
  }

  /** Lowers each cost to the first-stage one, where there is such a cost and it is less. */
  public List<Rational> orFirst(List<Rational> later) {
    return first.isEmpty() ? later : byEdge(edge -> first.get(edge).min(later.get(edge)));
  }

  /** Returns the low costs plus what the deviations exceed a threshold by. */
  public List<Rational> beyond(Rational threshold) {
    return byEdge(edge -> high.get(edge).subtract(threshold).max(low.get(edge)));
  }

  /** Returns 0 and the distinct deviations, in rising order. */
  public List<Rational> thresholds() {
    return Stream.concat(Stream.of(Rational.ZERO), deviation.stream()).distinct().sorted().toList();
  }

  /**
   * Returns as many of these edges as may deviate, those with the largest positive deviations
   * first.
   */
  public List<Integer> mostDeviating(List<Integer> edges) {
    return edges.stream()
        .filter(edge -> deviation.get(edge).signum() > 0)
        .sorted(Comparator.comparing(deviation::get).reversed())
        .limit(budget)
        .toList();
  }

  /** Returns a cheapest perfect matching of a discrete scenario. The graph must have one. */
  public PricedMatching optimum(int position, Budget time) {
    return optima.computeIfAbsent(
        position, k -> new WorkingCosts(graph, listed.get(k)).cheapest(time));
  }

  public List<Rational> byEdge(IntFunction<Rational> cost) {
    return IntStream.range(0, graph.edgeCount()).mapToObj(cost).toList();
  }
}
