package org.matchproof.tjoin.exact.frank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/** An ear decomposition in which only the ears through some given edges are even. */
final class OddEars {
  private OddEars() {}

  /**
   * Returns the ears, as lists of vertices, of a graph that is factor-critical once these edges are
   * subdivided. By Lovász's theorem, that graph grows from any root along alternating paths.
   */
  static List<int[]> of(Graph graph, BitSet critical, int root) {
    Graph divided = subdivide(graph, critical);
    int[] mate = new int[divided.vertexCount()];
    Arrays.fill(mate, AlternatingForest.NONE);
    // The first search matches all but the root, and the second finds every path to it.
    AlternatingForest.enlarge(divided, mate, root);
    AlternatingForest forest = AlternatingForest.enlarge(divided, mate, AlternatingForest.NONE);
    List<int[]> ears = new ArrayList<>();
    BitSet built = new BitSet();
    IntList order = new IntList();
    built.set(root);
    order.add(root);
    for (int i = 0; i < order.size(); i++) {
      for (int arc : divided.arcs(order.get(i))) {
        IntList ear = new IntList();
        ear.add(order.get(i));
        int at = divided.head(arc);
        for (; !built.get(at); at = forest.twoStepsUp(at)) {
          for (int vertex : new int[] {at, mate[at]}) {
            ear.add(vertex);
            order.add(vertex);
            built.set(vertex);
          }
        }
        ear.add(at);
        if (ear.size() > 2) {
          ears.add(ear.toArray());
        }
      }
    }
    return ears.stream()
        .map(ear -> Arrays.stream(ear).filter(v -> v < graph.vertexCount()).toArray())
        .toList();
  }

  private static Graph subdivide(Graph graph, BitSet edges) {
    IntList ends = new IntList();
    int size = graph.vertexCount();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      ends.add(graph.u(edge));
      if (edges.get(edge)) {
        ends.add(size);
        ends.add(size++);
      }
      ends.add(graph.v(edge));
    }
    return Graph.of(size, ends.toArray());
  }
}
