package org.matchproof.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Internal;

/** The connected components of a graph. */
@Internal
public final class Components {
  private Components() {}

  /** Returns each component's vertices in rising order, in the order of their first vertices. */
  public static List<int[]> of(Graph graph) {
    List<int[]> components = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int root = 0; root < graph.vertexCount(); root = seen.nextClearBit(root)) {
      IntList found = new IntList();
      found.add(root);
      seen.set(root);
      for (int i = 0; i < found.size(); i++) {
        for (int arc : graph.arcs(found.get(i))) {
          if (!seen.get(graph.head(arc))) {
            seen.set(graph.head(arc));
            found.add(graph.head(arc));
          }
        }
      }
      int[] component = found.toArray();
      Arrays.sort(component);
      components.add(component);
    }
    return components;
  }
}
