package org.matchproof.testing;

import java.util.Random;
import org.matchproof.graph.Graph;

/** Random graphs for tests. */
public final class Graphs {
  private Graphs() {}

  /**
   * Returns a graph of any density, which may have loops, parallel edges and several components.
   */
  public static Graph messy(int vertexCount, Random random) {
    if (vertexCount == 0 || random.nextInt(5) == 0) {
      return Graph.complete(vertexCount);
    }
    return Graph.of(
        vertexCount, random.ints(2L * random.nextInt(3 * vertexCount), 0, vertexCount).toArray());
  }
}
