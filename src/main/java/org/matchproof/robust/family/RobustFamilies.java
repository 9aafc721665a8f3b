package org.matchproof.robust.family;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Sense;
import org.matchproof.core.generating.Family;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.NamedGraph;
import org.matchproof.graph.RandomGraphs;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;

/** The seeded random families. The size is the number of vertices, rounded up to an even one. */
public final class RobustFamilies {
  private static final int DEFAULT_BUDGET = 2;
  private static final int DEFAULT_SCENARIOS = 3;

  /**
   * Draws an edge's costs: so many later ones, or the ends of a range, and then the first-stage
   * cost.
   */
  private interface Prices {
    List<Long> draw(int edge, int count, RobustFormat.Kind kind);
  }

  private RobustFamilies() {}

  public static List<Family<RobustInstance>> all() {
    return Stream.concat(
            Stream.of(
                family(
                    "complete",
                    "a complete graph, costs 1 to 100",
                    (n, random) -> Graph.complete(n)),
                family(
                    "bipartite",
                    "a complete bipartite graph, costs 1 to 100",
                    (n, random) -> bipartite(n / 2)),
                family(
                    "sparse",
                    "a perfect matching and random edges, mean degree 4, costs 1 to 100",
                    RobustFamilies::sparse),
                family(
                    "series-parallel",
                    "a random series-parallel graph with a perfect matching, costs 1 to 100",
                    RobustFamilies::seriesParallel),
                family(
                    "ladder",
                    "two paths joined by rungs, costs 1 to 100",
                    (n, random) -> ladder(n)),
                new Family<RobustInstance>(
                    "extremes",
                    "a complete bipartite graph whose costs are all very low or very high",
                    (size, random, parameters) ->
                        priced(
                            bipartite((size + 1) / 2),
                            (edge, count, variant) -> extremes(count, variant, random),
                            parameters)),
                new Family<RobustInstance>(
                    "padded",
                    "sparse, made complete by prohibitive edges (Theorem 5)",
                    RobustFamilies::padded)),
            Reductions.all().stream())
        .toList();
  }

  private static Family<RobustInstance> family(
      String name, String summary, BiFunction<Integer, Random, Graph> shape) {
    return new Family<>(
        name,
        summary,
        (size, random, parameters) ->
            priced(
                shape.apply(size + size % 2, random),
                (edge, count, variant) -> draw(count + 1, 1, 100, random),
                parameters));
  }

  /** Draws the same ranges and first-stage costs for every criterion and budget. */
  private static RobustInstance priced(Graph graph, Prices prices, Node parameters) {
    RobustFormat.Kind kind =
        parameters
            .find("uncertainty")
            .map(name -> name.choice(RobustFormat.Kind.class))
            .orElse(
                parameters.find("scenarios").isPresent()
                    ? RobustFormat.Kind.DISCRETE
                    : parameters.find("budget").isPresent()
                        ? RobustFormat.Kind.BUDGETED
                        : RobustFormat.Kind.INTERVAL);
    boolean discrete = kind == RobustFormat.Kind.DISCRETE;
    if (!discrete && parameters.find("scenarios").isPresent()) {
      throw new InputException("--scenarios needs the uncertainty \"discrete\"");
    }
    int count = discrete ? Reductions.scenarios(parameters, DEFAULT_SCENARIOS) : 2;
    Budget.reserve(100.0 * graph.edgeCount() * (count + 4));
    NamedGraph network = NamedGraph.numbered(graph);
    Node edges =
        network.writeEdges(
            (edge, object) -> {
              List<Long> numbers = prices.draw(edge, count, kind);
              List<Long> later = numbers.subList(0, count);
              if (discrete) {
                object.put("costs", Node.array(later, Node::of));
              } else {
                object.put("low", Collections.min(later)).put("high", Collections.max(later));
              }
              object.put("first", numbers.get(count));
            });
    Node.Builder document =
        Node.object().put("criterion", Criterion.REGRET).put("uncertainty", kind);
    if (kind == RobustFormat.Kind.BUDGETED) {
      document.put("budget", DEFAULT_BUDGET);
    }
    // The copy draws each number once, however often the document is read.
    return RobustFormat.read(
        document
            .put("vertices", network.names().writeAll())
            .put("edges", Node.array(edges.items()))
            .putAll(parameters.without("scenarios"))
            .build());
  }

  private static RobustInstance padded(int size, Random random, Node parameters) {
    if (parameters
        .find("sense")
        .filter(sense -> sense.choice(Sense.class) == Sense.MAX)
        .isPresent()) {
      throw new InputException(
          "the padding is prohibitive only as a cost, so the sense must be \"min\"");
    }
    Graph sparse = sparse(size + size % 2, random);
    Graph all = Graph.complete(sparse.vertexCount());
    return priced(
        all,
        (edge, count, variant) ->
            sparse.edgesBetween(all.u(edge), all.v(edge)).findAny().isEmpty()
                ? Collections.nCopies(count + 1, 200L * all.vertexCount())
                : draw(count + 1, 1, 100, random),
        parameters);
  }

  private static List<Long> draw(int count, int least, int most, Random random) {
    return LongStream.range(0, count)
        .map(i -> least + random.nextInt(most - least + 1))
        .boxed()
        .toList();
  }

  /**
   * Draws costs from 1 to 10 or from 91 to 100. A range that starts low is wide and one that starts
   * high is narrow. Under a budget, an edge that is cheap now is dear later.
   */
  private static List<Long> extremes(int count, RobustFormat.Kind kind, Random random) {
    LongSupplier extreme = () -> 1 + random.nextInt(10) + (random.nextBoolean() ? 90 : 0);
    if (kind == RobustFormat.Kind.DISCRETE) {
      return LongStream.generate(extreme).limit(count + 1L).boxed().toList();
    }
    if (kind == RobustFormat.Kind.INTERVAL) {
      long low = extreme.getAsLong();
      return List.of(low, low + 1 + random.nextInt(10) + (low > 10 ? 0 : 90), extreme.getAsLong());
    }
    int first = 1 + random.nextInt(100);
    long low = 100L - first;
    return List.of(low, low + low + random.nextInt(first + 1), (long) first);
  }

  private static Graph bipartite(int side) {
    Budget.reserve(100.0 * side * side);
    return Graph.of(
        2 * side,
        IntStream.range(0, side * side)
            .flatMap(i -> IntStream.of(i / side, side + i % side))
            .toArray());
  }

  private static Graph sparse(int n, Random random) {
    return RandomGraphs.extend(Graph.of(n, IntStream.range(0, n).toArray()), 2 * n, random);
  }

  private static Graph ladder(int n) {
    return Graph.of(
        n,
        IntStream.concat(
                IntStream.range(0, n), IntStream.range(2, n).flatMap(v -> IntStream.of(v - 2, v)))
            .toArray());
  }

  /**
   * Each step hangs a matched pair of new vertices on a random edge, as a square or as two
   * triangles.
   */
  private static Graph seriesParallel(int n, Random random) {
    IntList ends = new IntList();
    IntStream.of(0, 1).forEach(ends::add);
    for (int v = 2; v < n; v += 2) {
      int arc = random.nextInt(ends.size());
      int a = ends.get(arc);
      IntStream.of(a, v, v, v + 1, v + 1, ends.get(arc ^ 1)).forEach(ends::add);
      if (random.nextInt(3) == 0) {
        IntStream.of(a, v + 1).forEach(ends::add);
      }
    }
    return Graph.of(n, ends.toArray());
  }
}
