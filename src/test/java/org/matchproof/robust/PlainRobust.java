package org.matchproof.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;

/**
 * The nine definitions by plain enumeration of matchings and scenarios, on the numbers as given.
 */
public final class PlainRobust {
  private final RobustInstance instance;
  private final List<List<Integer>> matchings = new ArrayList<>();
  private final List<List<Rational>> scenarios = new ArrayList<>();
  private final Comparator<Rational> betterFirst;

  /** Each matching's cost in each scenario. */
  private final List<List<Rational>> totals;

  public PlainRobust(RobustInstance instance) {
    this.instance = instance;
    this.betterFirst =
        instance.hasProfits() ? Comparator.reverseOrder() : Comparator.naturalOrder();
    collect(List.of(), 0);
    if (instance.uncertainty() instanceof Uncertainty.Discrete discrete) {
      scenarios.addAll(discrete.scenarios());
    } else if (instance.uncertainty() instanceof Uncertainty.Budgeted budgeted) {
      collect(budgeted.ranges(), List.of(), budgeted.budget());
    } else {
      collect(
          ((Uncertainty.Intervals) instance.uncertainty()).ranges(), List.of(), Integer.MAX_VALUE);
    }
    this.totals =
        scenarios.stream()
            .map(costs -> matchings.stream().map(matching -> sum(costs, matching)).toList())
            .toList();
  }

  public Optional<Rational> optimum() {
    return solutions().stream()
        .map(this::value)
        .min(instance.criterion() == Criterion.REGRET ? Comparator.naturalOrder() : betterFirst);
  }

  public List<List<Integer>> solutions() {
    return instance.criterion() != Criterion.TWO_STAGE
        ? matchings
        : matchings.stream()
            .flatMap(
                matching ->
                    IntStream.range(0, 1 << matching.size())
                        .mapToObj(
                            set ->
                                IntStream.range(0, matching.size())
                                    .filter(i -> (set >> i & 1) == 1)
                                    .mapToObj(matching::get)
                                    .toList()))
            .distinct()
            .toList();
  }

  Rational value(List<Integer> solution) {
    int[] completed =
        IntStream.range(0, matchings.size())
            .filter(i -> matchings.get(i).containsAll(solution))
            .toArray();
    List<Rational> values = new ArrayList<>();
    for (int k = 0; k < scenarios.size(); k++) {
      Rational best =
          Collections.min(
              Arrays.stream(completed).mapToObj(totals.get(k)::get).toList(), betterFirst);
      values.add(
          switch (instance.criterion()) {
            case MIN_MAX -> best;
            case REGRET -> best.subtract(Collections.min(totals.get(k), betterFirst)).abs();
            case TWO_STAGE ->
                best.subtract(sum(scenarios.get(k), solution)).add(sum(instance.first(), solution));
          });
    }
    return instance.criterion() == Criterion.REGRET
        ? Collections.max(values)
        : Collections.max(values, betterFirst);
  }

  private void collect(List<Integer> matching, int covered) {
    Graph graph = instance.graph();
    int vertex = Integer.numberOfTrailingZeros(~covered);
    if (vertex == graph.vertexCount()) {
      matchings.add(matching);
      return;
    }
    graph
        .edgesAt(vertex)
        .filter(edge -> (covered >> graph.other(edge, vertex) & 1) == 0)
        .forEach(
            edge ->
                collect(plus(matching, edge), covered | 1 << graph.u(edge) | 1 << graph.v(edge)));
  }

  private void collect(List<Interval> ranges, List<Rational> costs, int deviations) {
    if (costs.size() == ranges.size()) {
      scenarios.add(costs);
      return;
    }
    Interval range = ranges.get(costs.size());
    collect(ranges, plus(costs, instance.hasProfits() ? range.high() : range.low()), deviations);
    if (deviations > 0 && !range.isPoint()) {
      collect(
          ranges, plus(costs, instance.hasProfits() ? range.low() : range.high()), deviations - 1);
    }
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private static Rational sum(List<Rational> costs, List<Integer> edges) {
    return Rational.sum(edges.stream().map(costs::get).toList());
  }
}
