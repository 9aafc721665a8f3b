package org.matchproof.tjoin;

import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.NamedGraph;

/** An instance as JSON. */
@Internal
public final class TJoinFormat {
  private TJoinFormat() {}

  public static TJoinInstance read(Node document) {
    document.allowing("pairs", "vertices", "edges", "positions");
    List<Rational> weights =
        document
            .get("edges")
            .map(
                edge ->
                    edge.allowing("u", "v", "weight").keys().contains("weight")
                        ? edge.get("weight").nonNegative()
                        : Rational.ONE);
    NamedGraph network = NamedGraph.read(document);
    return new TJoinInstance(
        network,
        weights,
        document.find("pairs").stream().mapToInt(Node::count).findFirst(),
        network.readPositions(document));
  }

  static Node write(TJoinInstance instance) {
    Node.Builder document = Node.object();
    instance.pairs().ifPresent(pairs -> document.put("pairs", pairs));
    return document
        .put("vertices", instance.names().writeAll())
        .put("positions", instance.positions())
        .put(
            "edges",
            instance
                .network()
                .writeEdges(
                    (edge, object) ->
                        object.put("weight", Node.number(instance.weights().get(edge)))))
        .build();
  }
}
