package org.matchproof.fair.family;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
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
            "additive",
            "items with values from 1 to 1000 for each agent (goal mms)",
            (size, random, parameters) -> {
              Names agents = agents(parameters);
              return FairInstance.additive(
                  goal(parameters, Goal.MMS),
                  agents,
                  Names.numbered("item", size),
                  independent.draw(agents.size(), size, random));
            }));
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
