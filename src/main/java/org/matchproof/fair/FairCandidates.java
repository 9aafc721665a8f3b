package org.matchproof.fair;

import java.util.List;
import java.util.random.RandomGenerator;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Mutations;
import org.matchproof.graph.GraphCandidate;

/**
 * The graphs among which a hunt looks. The size is the number of vertices. An edge has one weight
 * for each agent, or one for all.
 */
record FairCandidates(Node variant, int width, int largest) implements GraphCandidate.Species {
  static Candidate random(int size, Node parameters, RandomGenerator random) {
    Node variant =
        Node.object()
            .put("goal", Mutations.pick(List.of(Goal.values()), random))
            .put("agents", random.nextInt(3) == 0 ? 3 : 2)
            .putAll(parameters)
            .build();
    int width = random.nextBoolean() ? 1 : FairFormat.agents(variant.get("agents")).size();
    return GraphCandidate.random(
        new FairCandidates(variant, width, random.nextInt(5) == 0 ? 1 : Candidate.LARGEST),
        size,
        random);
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
