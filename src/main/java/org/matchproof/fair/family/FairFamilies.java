package org.matchproof.fair.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.generating.Family;
import org.matchproof.fair.FairFormat;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.graph.RandomGraphs;

/** The seeded families. The size is the number of vertices, or of items. */
public final class FairFamilies {
  private static final int DEFAULT_AGENTS = 3;
  private static final int HEAVIEST = 1000;
  private static final int EDGES_PER_VERTEX = 3;
  private static final int HEAVIEST_ON_GRID = 100;
  private static final int POINTS = 1000;
  private static final double DISSENT = 0.2;

  private FairFamilies() {}

  /** Draws each agent's weight for each of so many edges. */
  private interface Tastes {
    List<List<Rational>> draw(int agents, int edges, Random random);
  }

  public static List<Family<FairInstance>> all() {
    Tastes independent =
        (agents, edges, random) -> table(agents, edges, agent -> 1 + random.nextInt(HEAVIEST));
    return List.of(
        onGraph(
            "sparse",
            "3 edges a vertex; each agent draws weights from 1 to 1000 (goal mms)",
            Goal.MMS,
            false,
            independent),
        onGraph(
            "dense",
            "a complete graph; each agent draws weights from 1 to 1000 (goal mms)",
            Goal.MMS,
            true,
            independent),
        onGraph(
            "identical",
            "3 edges a vertex; all agents share weights from 1 to 1000 (goal max-min)",
            Goal.MAX_MIN,
            false,
            (agents, edges, random) ->
                Collections.nCopies(agents, independent.draw(1, edges, random).get(0))),
        onGraph(
            "binary",
            "3 edges a vertex; each agent values about a third of them, at 1 (goal ef1)",
            Goal.EF1,
            false,
            (agents, edges, random) ->
                table(agents, edges, agent -> random.nextInt(3) == 0 ? 1 : 0)),
        onGraph(
            "skewed",
            "like sparse, with the k-th agent's weights multiplied by k (goal ef1)",
            Goal.EF1,
            false,
            (agents, edges, random) ->
                table(agents, edges, agent -> (agent + 1) * (1 + random.nextInt(HEAVIEST)))),
        new Family<>(
            "grid",
            "a square grid; each agent draws weights from 1 to 100 (goal mms)",
            (size, random, parameters) -> {
              Names agents = agents(parameters);
              Graph graph = grid(size);
              return FairInstance.of(
                  goal(parameters, Goal.MMS),
                  agents,
                  NamedGraph.numbered(graph),
                  table(
                      agents.size(),
                      graph.edgeCount(),
                      agent -> 1 + random.nextInt(HEAVIEST_ON_GRID)));
            }),
        onItems(
            "additive",
            "items with values from 1 to 1000 for each agent (goal mms)",
            Goal.MMS,
            independent),
        onItems(
            "estate",
            "items over which each agent spreads 1000 points in her own way (goal ef1)",
            Goal.EF1,
            (agents, items, random) ->
                Stream.generate(() -> points(interests(items, random))).limit(agents).toList()),
        onItems(
            "agreed",
            "like estate, but all agents agree to within 20% (goal max-min)",
            Goal.MAX_MIN,
            FairFamilies::agreed));
  }

  private static Family<FairInstance> onItems(
      String name, String summary, Goal goal, Tastes tastes) {
    return new Family<>(
        name,
        summary,
        (size, random, parameters) -> {
          Names agents = agents(parameters);
          return FairInstance.additive(
              goal(parameters, goal),
              agents,
              Names.numbered("item", size),
              tastes.draw(agents.size(), size, random));
        });
  }

  private static List<List<Rational>> agreed(int agents, int items, Random random) {
    double[] common = interests(items, random);
    return Stream.generate(
            () ->
                points(
                    Arrays.stream(common)
                        .map(value -> value * (1 + DISSENT * (2 * random.nextDouble() - 1)))
                        .toArray()))
        .limit(agents)
        .toList();
  }

  /** Exponential numbers, whose proportions are uniform among all proportions. */
  private static double[] interests(int items, Random random) {
    return DoubleStream.generate(() -> -StrictMath.log(1 - random.nextDouble()))
        .limit(items)
        .toArray();
  }

  /** Returns whole points in these proportions. Rounding the running sum keeps the total. */
  private static List<Rational> points(double[] interests) {
    double total = Arrays.stream(interests).reduce(0, Double::sum);
    List<Rational> points = new ArrayList<>();
    double sum = 0;
    for (double interest : interests) {
      long before = Math.round(POINTS * sum / total);
      sum += interest;
      points.add(Rational.of(Math.round(POINTS * sum / total) - before));
    }
    return points;
  }

  /** The last row is short unless the size fills it. */
  private static Graph grid(int size) {
    int width = (int) Math.ceil(Math.sqrt(size));
    return Graph.of(
        size,
        IntStream.range(1, size)
            .flatMap(
                v ->
                    IntStream.concat(
                        v % width == 0 ? IntStream.empty() : IntStream.of(v - 1, v),
                        v < width ? IntStream.empty() : IntStream.of(v - width, v)))
            .toArray());
  }

  private static Family<FairInstance> onGraph(
      String name, String summary, Goal goal, boolean complete, Tastes tastes) {
    return new Family<>(
        name,
        summary,
        (size, random, parameters) -> {
          Names agents = agents(parameters);
          Graph graph =
              complete
                  ? Graph.complete(size)
                  : RandomGraphs.extend(Graph.of(size), EDGES_PER_VERTEX * size, random);
          return FairInstance.of(
              goal(parameters, goal),
              agents,
              NamedGraph.numbered(graph),
              tastes.draw(agents.size(), graph.edgeCount(), random));
        });
  }

  private static List<List<Rational>> table(int agents, int edges, IntUnaryOperator weight) {
    return IntStream.range(0, agents)
        .mapToObj(
            agent ->
                Stream.generate(() -> Rational.of(weight.applyAsInt(agent))).limit(edges).toList())
        .toList();
  }

  private static Names agents(Node parameters) {
    return parameters
        .find("agents")
        .map(FairFormat::agents)
        .orElse(FairFormat.lettered(DEFAULT_AGENTS));
  }

  private static Goal goal(Node parameters, Goal usual) {
    return parameters.find("goal").map(name -> name.choice(Goal.class)).orElse(usual);
  }
}
