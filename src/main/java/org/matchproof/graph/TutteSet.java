package org.matchproof.graph;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Internal;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;

/** Vertices whose removal leaves more odd components than there are of them. */
@Internal
public record TutteSet(List<Integer> vertices) {
  /** Returns the components of odd order that are left without these vertices. */
  public List<int[]> oddComponents(Graph graph) {
    BitSet removed = new BitSet();
    vertices.forEach(removed::set);
    int[] kept =
        IntStream.range(0, graph.edgeCount())
            .filter(e -> !removed.get(graph.u(e)) && !removed.get(graph.v(e)))
            .toArray();
    return Components.of(graph.withEdges(kept)).stream()
        .filter(part -> part.length % 2 == 1 && !removed.get(part[0]))
        .toList();
  }

  /** Throws {@link Refuted} unless this set shows that the graph has no perfect matching. */
  public void check(Graph graph) {
    int odd = oddComponents(graph).size();
    Refuted.unless(
        odd > vertices.size(),
        "removing "
            + Words.count(vertices.size(), "vertex", "vertices")
            + " leaves only "
            + Words.count(odd, "odd component"));
  }
}
