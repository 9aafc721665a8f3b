package org.matchproof.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.presenting.Drawing;

/** What the pictures of the graph problems share. */
@Internal
public final class Drawings {

  private Drawings() {}

  /** Returns the edges that a solution lists under a key, as {@link NamedGraph#writePairs} does. */
  public static BitSet edges(NamedGraph network, Node solution, String key) {
    BitSet edges = new BitSet();
    solution
        .find(key)
        .ifPresent(pairs -> Arrays.stream(network.readPairs(pairs)).forEach(edges::set));
    return edges;
  }

  /** Returns the vertices that these edges cover. */
  public static BitSet ends(Graph graph, BitSet edges) {
    BitSet ends = new BitSet();
    edges.stream()
        .forEach(
            edge -> {
              ends.set(graph.u(edge));
              ends.set(graph.v(edge));
            });
    return ends;
  }

  /** Returns the points in an instance's {@code positions}, or none. */
  public static List<Drawing.Point> points(Optional<Node> positions) {
    return positions
        .map(
            points ->
                points.map(
                    point ->
                        new Drawing.Point(
                            point.items().get(0).rational().doubleValue(),
                            point.items().get(1).rational().doubleValue())))
        .orElse(List.of());
  }

  /** Returns a link of length 1 for each edge. */
  public static List<Drawing.Link> links(
      Graph graph, BitSet chosen, IntFunction<String> label, IntUnaryOperator group) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            edge ->
                new Drawing.Link(
                    graph.u(edge),
                    graph.v(edge),
                    label.apply(edge),
                    1,
                    group.applyAsInt(edge),
                    chosen.get(edge)))
        .toList();
  }
}
