package org.matchproof.fair;

import java.util.List;
import java.util.random.RandomGenerator;
import org.matchproof.core.Mutations;
import org.matchproof.core.Node;
import org.matchproof.core.Specimen;
import org.matchproof.graph.GraphSpecimen;

/**
 * The graphs among which a hunt looks. The size is the number of vertices. An edge has one weight
 * for each agent, or one for all.
 */
record FairSpecies(Node variant, int width, int largest) implements GraphSpecimen.Species {
  static Specimen random(int size, Node parameters, RandomGenerator random) {
    Node variant =
        Node.object()
            .put("goal", Mutations.pick(List.of(Goal.values()), random))
            .put("agents", random.nextInt(3) == 0 ? 3 : 2)
            .putAll(parameters)
            .build();
    int width = random.nextBoolean() ? 1 : FairJson.agents(variant.get("agents")).size();
    return GraphSpecimen.random(
        new FairSpecies(variant, width, random.nextInt(5) == 0 ? 1 : Specimen.LARGEST),
        size,
        random);
  }

  @Override
  public Node document(GraphSpecimen graph) {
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
