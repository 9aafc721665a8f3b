package org.matchproof.fair;

import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Mutations;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.solving.Scope;
import org.matchproof.graph.GraphCandidate;

/**
 * The graphs among which a hunt looks. The size is the number of vertices. An edge has one weight
 * for each agent, or one for all.
 */
record FairCandidates(Node variant, boolean isEf1, int agents, int width, int largest)
    implements GraphCandidate.Shape {
  static final Parameter IDENTICAL =
      new Parameter(Scope.HUNT, "identical", "", "hunt only among identical agents");

  /** With more agents, counting their allocations takes as long as solving. */
  private static final int MOST_COUNTED_AGENTS = 4;

  static Candidate random(int size, Node parameters, RandomGenerator random) {
    Node variant =
        Node.object()
            .put("goal", Mutations.pick(List.of(Goal.values()), random))
            .put("agents", random.nextInt(3) == 0 ? 3 : 2)
            .putAll(parameters.without(IDENTICAL.key()))
            .build();
    int agents = FairFormat.agents(variant.get("agents")).size();
    boolean areIdentical =
        parameters.find(IDENTICAL.key()).filter(Node::bool).isPresent() || random.nextBoolean();
    return GraphCandidate.random(
        new FairCandidates(
            variant,
            variant.get("goal").choice(Goal.class) == Goal.EF1,
            agents,
            areIdentical ? 1 : agents,
            random.nextInt(5) == 0 ? 1 : Candidate.LARGEST),
        size,
        random);
  }

  @Override
  public OptionalLong leeway(GraphCandidate graph) {
    return isEf1 && agents <= MOST_COUNTED_AGENTS && graph.size() <= Ef1Leeway.MOST_VERTICES
        ? OptionalLong.of(Ef1Leeway.of(graph, agents))
        : OptionalLong.empty();
  }

  @Override
  public Node document(GraphCandidate graph) {
    return Node.object()
        .putAll(variant)
        .put("vertices", graph.vertices())
        .put(
            "edges",
            width == 1
                ? graph.weightedEdges()
                : Node.array(
                    graph.edges(),
                    edge ->
                        edge.ends()
                            .put("weights", Node.array(edge.numbers(), weight -> Node.of(weight)))
                            .build()))
        .build();
  }
}
