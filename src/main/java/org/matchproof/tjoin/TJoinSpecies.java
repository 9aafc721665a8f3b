package org.matchproof.tjoin;

import java.util.random.RandomGenerator;
import org.matchproof.core.Node;
import org.matchproof.core.Specimen;
import org.matchproof.graph.GraphSpecimen;

/** The graphs among which a hunt looks. The size is the number of vertices. */
record TJoinSpecies(Node parameters) implements GraphSpecimen.Species {
  static Specimen random(int size, Node parameters, RandomGenerator random) {
    return GraphSpecimen.random(new TJoinSpecies(parameters), size, random);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public Node document(GraphSpecimen graph) {
    return Node.object()
        .putAll(parameters)
        .put("vertices", graph.vertices())
        .put("edges", graph.weightedEdges())
        .build();
  }
}
