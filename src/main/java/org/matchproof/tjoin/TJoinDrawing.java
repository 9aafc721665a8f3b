package org.matchproof.tjoin;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.text.Decimals;
import org.matchproof.graph.Drawings;
import org.matchproof.graph.Graph;

/** The chosen vertices and the paths that pair them. */
final class TJoinDrawing {
  private TJoinDrawing() {}

  static Drawing of(TJoinInstance instance, Node solution) {
    Graph graph = instance.graph();
    BitSet chosen =
        solution
            .find("vertices")
            .map(names -> Selection.of(instance.names().positions(names, "vertex")).toSet())
            .orElseGet(BitSet::new);
    BitSet join = Drawings.edges(instance.network(), solution, "subgraph");
    List<Drawing.Point> positions = Drawings.points(instance.positions());
    // Among points in the plane every pair is an edge, and drawing them all would say nothing.
    IntStream shown =
        !positions.isEmpty() && graph.edgeCount() > 2 * graph.vertexCount()
            ? join.stream()
            : IntStream.range(0, graph.edgeCount());
    return new Drawing.Network(
        IntStream.range(0, graph.vertexCount())
            .mapToObj(
                v ->
                    new Drawing.Dot(
                        instance.names().get(v), Drawing.NO_GROUP, chosen.get(v), false))
            .toList(),
        shown
            .mapToObj(
                edge -> {
                  Rational weight = instance.weights().get(edge);
                  return new Drawing.Link(
                      graph.u(edge),
                      graph.v(edge),
                      Decimals.of(weight),
                      weight.doubleValue(),
                      Drawing.NO_GROUP,
                      join.get(edge));
                })
            .toList(),
        List.of(),
        positions,
        "Filled vertices are chosen; heavy edges are their cheapest pairing.");
  }
}
