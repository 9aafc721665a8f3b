package org.matchproof.graph;

import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Internal;

/**
 * A maximal 2-connected subgraph, or a bridge.
 *
 * @param anchor the vertex of the whole graph by which it hangs from the root of its component
 */
@Internal
public record Block(Subgraph part, int anchor) {

  /**
   * Returns the blocks, each after all that hang from it. Loops are in none. This is Hopcroft and
   * Tarjan's search without recursion, which JGraphT's needs, so long paths are safe.
   */
  public static List<Block> all(Graph graph) {
    int n = graph.vertexCount();
    int[] depth = new int[n];
    int[] low = new int[n];
    int[] entry = new int[n];
    int[] scanned = new int[n];
    IntList path = new IntList();
    IntList edges = new IntList();
    List<Block> blocks = new ArrayList<>();
    for (int root = 0; root < n; root++) {
      if (depth[root] == 0) {
        depth[root] = 1;
        entry[root] = -1;
        path.add(root);
      }
      while (!path.isEmpty()) {
        int v = path.last();
        if (scanned[v] < graph.degree(v)) {
          int arc = graph.arcs(v)[scanned[v]++];
          int w = graph.head(arc);
          if (depth[w] == 0) {
            low[w] = depth[w] = depth[v] + 1;
            entry[w] = arc >> 1;
            edges.add(arc >> 1);
            path.add(w);
          } else if (depth[w] < depth[v] && arc >> 1 != entry[v]) {
            low[v] = Math.min(low[v], depth[w]);
            edges.add(arc >> 1);
          }
        } else if (path.pop() != root) {
          int parent = path.last();
          low[parent] = Math.min(low[parent], low[v]);
          if (low[v] >= depth[parent]) {
            blocks.add(new Block(new Subgraph(graph, popThrough(edges, entry[v])), parent));
          }
        }
      }
    }
    return blocks;
  }

  private static int[] popThrough(IntList stack, int last) {
    IntList popped = new IntList();
    do {
      popped.add(stack.pop());
    } while (popped.last() != last);
    return popped.toArray();
  }
}
