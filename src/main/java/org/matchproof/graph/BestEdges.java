package org.matchproof.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.matchproof.core.Internal;

/** Keeps, for each vertex, the few edges at it that were offered with the highest scores. */
@Internal
public final class BestEdges {
  private final Graph graph;
  private final int each;

  /** A vertex's slots, in rising order of score. */
  private final long[] scores;

  private final int[] edges;

  public BestEdges(Graph graph, int each) {
    this.graph = graph;
    this.each = each;
    scores = new long[each * graph.vertexCount()];
    edges = new int[scores.length];
    Arrays.fill(scores, Long.MIN_VALUE);
  }

  public void offer(int edge, long score) {
    offerAt(each * graph.u(edge), edge, score);
    offerAt(each * graph.v(edge), edge, score);
  }

  /** Adds the kept edges to a set, and tells whether there were any. */
  public boolean addTo(BitSet set) {
    boolean any = false;
    for (int slot = 0; slot < scores.length; slot++) {
      if (scores[slot] != Long.MIN_VALUE) {
        set.set(edges[slot]);
        any = true;
      }
    }
    return any;
  }

  private void offerAt(int first, int edge, long score) {
    if (score > scores[first]) {
      int slot = first;
      for (; slot + 1 < first + each && scores[slot + 1] < score; slot++) {
        scores[slot] = scores[slot + 1];
        edges[slot] = edges[slot + 1];
      }
      scores[slot] = score;
      edges[slot] = edge;
    }
  }
}
