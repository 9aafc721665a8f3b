package org.matchproof.fair.approx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.Utility;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.MatchingDual;

/**
 * The heaviest matching that the algorithms use, so that ties fall the same way in every release.
 * Each vertex in rising order stays unmatched if it can, and otherwise takes the lowest partner
 * that keeps the optimum.
 */
final class CanonicalMatching {
  private final Utility utility;
  private final Graph graph;
  private final Budget budget;
  private final BitSet rest;

  /** A heaviest matching of the rest, as the edge at each vertex, and its weight. */
  private final int[] edgeAt;

  private Rational weight = Rational.ZERO;

  private CanonicalMatching(Utility utility, Budget budget) {
    this.utility = utility;
    this.graph = utility.graph();
    this.budget = budget;
    this.rest = utility.everyVertex();
    this.edgeAt = new int[graph.vertexCount()];
    adopt(utility.matching(budget));
  }

  /** Returns the edges in rising order. */
  static int[] of(Utility utility, Budget budget) {
    return new CanonicalMatching(utility, budget).find();
  }

  static int[] inside(Utility utility, BitSet vertices, Budget budget) {
    Graph graph = utility.graph();
    return of(
        utility.reweigh(
            edge ->
                vertices.get(graph.u(edge)) && vertices.get(graph.v(edge))
                    ? utility.weight(edge)
                    : Rational.ZERO),
        budget);
  }

  /**
   * The duals spare most trials: a heaviest matching covers every priced vertex, with tight edges.
   */
  private int[] find() {
    MatchingDual dual = utility.dual(budget);
    List<Rational> cover = dual.cover(graph);
    IntList chosen = new IntList();
    for (int v = rest.nextSetBit(0); v >= 0; v = rest.nextSetBit(v + 1)) {
      rest.clear(v);
      if (edgeAt[v] < 0 || (dual.prices().get(v).signum() == 0 && restReaches(weight))) {
        continue;
      }
      for (int arc : graph.arcs(v)) {
        int edge = arc >> 1;
        if (rest.get(graph.head(arc))
            && utility.values(edge)
            && cover.get(edge).equals(utility.weight(edge))) {
          Rational needed = weight.subtract(utility.weight(edge));
          rest.clear(graph.head(arc));
          if (edge == edgeAt[v] || restReaches(needed)) {
            weight = needed;
            chosen.add(edge);
            break;
          }
          rest.set(graph.head(arc));
        }
      }
    }
    return chosen.toArray();
  }

  private boolean restReaches(Rational needed) {
    int[] matching = utility.matching(rest, budget);
    boolean reaches = utility.weight(matching).equals(needed);
    if (reaches) {
      adopt(matching);
    }
    return reaches;
  }

  private void adopt(int[] matching) {
    Arrays.fill(edgeAt, -1);
    for (int edge : matching) {
      edgeAt[graph.u(edge)] = edge;
      edgeAt[graph.v(edge)] = edge;
    }
    weight = utility.weight(matching);
  }
}
