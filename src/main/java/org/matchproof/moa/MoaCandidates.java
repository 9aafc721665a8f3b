package org.matchproof.moa;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.graph.GraphCandidate;

/**
 * The markets among which a hunt looks. The size is the number of clients. A vertex's label is
 * twice its organization, plus 1 for a seller.
 */
record MoaCandidates(Node parameters, int organizations, boolean hasSides)
    implements GraphCandidate.Shape {
  static Candidate random(int size, Node parameters, RandomGenerator random) {
    boolean hasSides = parameters.find("buyerShare").isPresent() || random.nextBoolean();
    return GraphCandidate.random(
        new MoaCandidates(parameters, 2 + random.nextInt(2), hasSides), size, random);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public int labels() {
    return 2 * organizations;
  }

  @Override
  public boolean allowsEdge(int label, int other) {
    return !hasSides || label % 2 != other % 2;
  }

  @Override
  public Node document(GraphCandidate graph) {
    return Node.object()
        .putAll(parameters)
        .put(
            "vertices",
            Node.array(
                IntStream.range(0, graph.size())
                    .mapToObj(v -> client(v, graph.labels().get(v)))
                    .toList()))
        .put("edges", graph.weightedEdges())
        .build();
  }

  private Node client(int vertex, int label) {
    Node.Builder client =
        Node.object()
            .put("id", Integer.toString(vertex))
            .put("org", Character.toString('A' + label / 2));
    return (hasSides ? client.put("side", label % 2 == 0 ? "buyer" : "seller") : client).build();
  }
}
