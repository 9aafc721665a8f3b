package org.matchproof.io.graph;

import java.util.Arrays;
import org.matchproof.core.InputException;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.io.text.Limits;

/** Documents of complete graphs, whose many edges are made when read and never held. */
public final class CompleteGraphs {
  /** The weight between two vertices, the lower first. */
  @FunctionalInterface
  public interface Weights {
    Node between(int u, int v);
  }

  private CompleteGraphs() {}

  /** Returns an object with {@code vertices} and weighted {@code edges}. */
  public static Node document(Names names, Weights weights) {
    int n = names.size();
    if (n > Limits.COMPLETE_VERTICES) {
      throw new InputException(
          "a complete graph may have at most " + Limits.COMPLETE_VERTICES + " vertices");
    }
    int[] firstEdge = new int[Math.max(1, n)];
    for (int u = 1; u < n; u++) {
      firstEdge[u] = firstEdge[u - 1] + n - u;
    }
    Node edges =
        Node.array(
            firstEdge[firstEdge.length - 1],
            edge -> {
              int found = Arrays.binarySearch(firstEdge, edge);
              int u = found >= 0 ? found : -found - 2;
              int v = u + 1 + edge - firstEdge[u];
              return edge(Node.of(names.get(u)), Node.of(names.get(v)), weights.between(u, v));
            });
    return Node.object().put("vertices", names.writeAll()).put("edges", edges).build();
  }

  static Node edge(Node u, Node v, Node weight) {
    return Node.object().put("u", u).put("v", v).put("weight", weight).build();
  }
}
