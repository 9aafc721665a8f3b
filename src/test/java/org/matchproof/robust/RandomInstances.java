package org.matchproof.robust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.Weights;

/** Small instances of every variant, with negative numbers, profits, loops and parallel edges. */
public final class RandomInstances {
  private RandomInstances() {}

  /** Returns a graph that usually has a perfect matching, and often odd cycles. */
  public static Graph graph(int mostPairs, Random random) {
    int n = 2 * (1 + Math.max(random.nextInt(mostPairs), random.nextInt(mostPairs)));
    if (random.nextInt(12) == 0) {
      return Graphs.messy(random.nextInt(6), random);
    }
    return Graph.of(
        n,
        IntStream.concat(
                random.ints(2L * (n / 2 + random.nextInt(n + 2)), 0, n), IntStream.range(0, n))
            .toArray());
  }

  /** Returns a graph without a K4 minor, which may have pendant parts and several components. */
  static Graph seriesParallel(int pairs, Random random) {
    List<Integer> ends = new ArrayList<>(List.of(0, 1));
    for (int v = 2; v < 2 * pairs; v += 2) {
      int arc = random.nextInt(ends.size());
      int a = ends.get(arc);
      int b = ends.get(arc ^ 1);
      ends.addAll(List.of(v, v + 1));
      for (List<Integer> edge :
          List.of(
              List.of(a, v),
              List.of(b, v + 1),
              random.nextBoolean() ? List.of(a, v + 1) : List.of(a, b))) {
        if (random.nextInt(5) > 0) {
          ends.addAll(edge);
        }
      }
    }
    List<Integer> names = new ArrayList<>(IntStream.range(0, 2 * pairs).boxed().toList());
    Collections.shuffle(names, random);
    return Graph.of(2 * pairs, ends.stream().mapToInt(names::get).toArray());
  }

  static Graph treeOrCycle(boolean cycle, Random random) {
    int n = 2 + 2 * random.nextInt(5);
    return Graph.of(
        n,
        IntStream.range(cycle ? 0 : 1, n)
            .flatMap(
                v -> IntStream.of(v, cycle || v % 2 == 1 ? (v + n - 1) % n : random.nextInt(v)))
            .toArray());
  }

  /** Returns an instance with few enough scenarios to list them all. */
  public static RobustInstance of(Graph graph, Weights kind, Random random) {
    return of(
        graph,
        List.of(Criterion.values()).get(random.nextInt(3)),
        List.of(RobustFormat.Kind.values()).get(random.nextInt(3)),
        kind,
        7,
        random);
  }

  static RobustInstance of(
      Graph graph,
      Criterion criterion,
      RobustFormat.Kind uncertainty,
      Weights kind,
      int uncertainEdges,
      Random random) {
    Rational shift = random.nextInt(3) == 0 ? kind.draw(random) : Rational.ZERO;
    Supplier<List<Rational>> costs =
        () ->
            kind.draw(graph.edgeCount(), random).stream()
                .map(cost -> cost.subtract(shift))
                .toList();
    int budget = random.nextInt(4);
    int uncertain =
        uncertainty == RobustFormat.Kind.BUDGETED
            ? uncertainEdges * (budget < 3 ? 3 : 2)
            : uncertainEdges;
    List<Interval> ranges =
        costs.get().stream()
            .map(
                cost ->
                    Interval.between(
                        cost,
                        random.nextInt(graph.edgeCount()) < uncertain
                            ? kind.draw(random).subtract(shift)
                            : cost))
            .toList();
    Uncertainty set =
        switch (uncertainty) {
          case INTERVAL -> new Uncertainty.Intervals(ranges);
          case BUDGETED -> new Uncertainty.Budgeted(ranges, budget);
          case DISCRETE ->
              new Uncertainty.Discrete(Stream.generate(costs).limit(1L + budget).toList());
        };
    NamedGraph network = NamedGraph.numbered(graph);
    RobustInstance instance =
        switch (criterion) {
          case MIN_MAX -> RobustInstance.minMax(network, set);
          case REGRET -> RobustInstance.regret(network, set);
          case TWO_STAGE -> RobustInstance.twoStage(network, costs.get(), set);
        };
    return random.nextInt(4) == 0 ? instance.withProfits() : instance;
  }
}
