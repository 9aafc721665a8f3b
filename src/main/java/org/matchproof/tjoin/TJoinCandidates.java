package org.matchproof.tjoin;

import java.util.random.RandomGenerator;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.graph.GraphCandidate;

/** The graphs among which a hunt looks. The size is the number of vertices. */
record TJoinCandidates(Node parameters) implements GraphCandidate.Shape {
  static Candidate random(int size, Node parameters, RandomGenerator random) {
    return GraphCandidate.random(new TJoinCandidates(parameters), size, random);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public Node document(GraphCandidate graph) {
    return Node.object()
        .putAll(parameters)
        .put("vertices", graph.vertices())
        .put("edges", graph.weightedEdges())
        .build();
  }
}
