package org.matchproof.robust;

import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.graph.Graph;

/** One member of an uncertainty set. Only the ends of the ranges matter to any criterion. */
@Internal
public sealed interface Scenario {
  /** A discrete scenario, by its position. */
  record Listed(int position) implements Scenario {}

  /**
   * These edges, in rising order, are at the bad end of their range, and the others at the good
   * end.
   */
  record Deviating(List<Integer> edges) implements Scenario {
    public Deviating {
      edges = edges.stream().sorted().distinct().toList();
    }

    public static Deviating allBut(Graph graph, List<Integer> spared) {
      BitSet edges = new BitSet();
      edges.set(0, graph.edgeCount());
      spared.forEach(edges::clear);
      return new Deviating(edges.stream().boxed().toList());
    }
  }
}
