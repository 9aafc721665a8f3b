package org.matchproof.robust;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.graph.Drawings;
import org.matchproof.graph.Graph;

/** The matching, and the rival or the completion that the worst scenario sets beside it. */
final class RobustDrawing {
  private static final int OWN = 0;
  private static final int REPLY = 1;

  private RobustDrawing() {}

  static Drawing of(RobustInstance instance, Node solution) {
    Graph graph = instance.graph();
    String replyKey = instance.isTwoStage() ? "completion" : "rival";
    BitSet own = Drawings.edges(instance.network(), solution, "matching");
    BitSet shown = Drawings.edges(instance.network(), solution, replyKey);
    List<String> groups =
        shown.isEmpty()
            ? List.of()
            : List.of(
                instance.isTwoStage() ? "bought first" : "matching",
                replyKey + " in the worst scenario");
    shown.or(own);
    BitSet covered = Drawings.ends(graph, own);
    List<Node> edges = RobustFormat.write(instance).get("edges").items();
    return new Drawing.Network(
        IntStream.range(0, graph.vertexCount())
            .mapToObj(
                v ->
                    new Drawing.Dot(
                        instance.network().names().get(v), Drawing.NO_GROUP, covered.get(v), false))
            .toList(),
        Drawings.links(
            graph, shown, edge -> label(edges.get(edge)), edge -> own.get(edge) ? OWN : REPLY),
        groups,
        List.of(),
        "Heavy edges are matched. Labels give "
            + (instance.isTwoStage() ? "the first cost, then " : "")
            + (instance.isDiscrete() ? "each scenario's cost." : "the range."));
  }

  private static String label(Node edge) {
    String later =
        edge.find("costs")
            .map(costs -> String.join("/", costs.map(Node::text)))
            .orElseGet(() -> "[" + edge.get("low").text() + ", " + edge.get("high").text() + "]");
    return edge.find("first").map(first -> first.text() + "; ").orElse("") + later;
  }
}
