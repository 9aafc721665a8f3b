package org.matchproof.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Internal;

/**
 * Finds Edmonds' inequalities that a fractional matching breaks: a set of 2k + 1 vertices holds at
 * most k matched edges.
 *
 * <p>The candidates are the clusters that form as the fractional edges join their ends, largest
 * amount first. That finds every odd cycle of halves, but not every broken inequality.
 */
@Internal
public final class OddSets {
  private static final double WHOLE = 1e-6;

  private OddSets() {}

  /**
   * Returns odd sets of vertices, each in rising order, that hold too much by more than the margin.
   *
   * @param amounts how much of each edge is taken; at most 1 in all at any vertex
   */
  public static List<int[]> overfilled(Graph graph, double[] amounts, double margin) {
    long[] order = new long[amounts.length];
    int count = 0;
    for (int edge = 0; edge < amounts.length; edge++) {
      if (amounts[edge] > WHOLE && amounts[edge] < 1 - WHOLE) {
        order[count++] = (long) ((1 - amounts[edge]) / WHOLE) << 32 | edge;
      }
    }
    Arrays.sort(order, 0, count);
    Clusters clusters = new Clusters(graph, amounts);
    List<int[]> sets = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int a = clusters.leader[graph.u((int) order[i])];
      int b = clusters.leader[graph.v((int) order[i])];
      if (a != b) {
        int merged = clusters.merge(a, b);
        int size = clusters.size[merged];
        if (size % 2 == 1 && clusters.held[merged] > (size - 1) / 2.0 + margin) {
          sets.add(clusters.members(merged));
        }
      }
    }
    return sets;
  }

  /** A partition of the vertices. Each part is a ring, with its figures kept at its leader. */
  private static final class Clusters {
    final int[] leader;
    final int[] size;
    final double[] held;
    private final int[] next;
    private final Graph graph;
    private final double[] amounts;

    Clusters(Graph graph, double[] amounts) {
      this.graph = graph;
      this.amounts = amounts;
      leader = new int[graph.vertexCount()];
      Arrays.setAll(leader, vertex -> vertex);
      next = leader.clone();
      size = new int[leader.length];
      Arrays.fill(size, 1);
      held = new double[leader.length];
    }

    /** Joins the clusters of two leaders, and returns the one that still leads. */
    int merge(int a, int b) {
      if (size[a] < size[b]) {
        return merge(b, a);
      }
      int[] absorbed = members(b);
      for (int vertex : absorbed) {
        for (int arc : graph.arcs(vertex)) {
          held[a] += leader[graph.head(arc)] == a ? amounts[arc >> 1] : 0;
        }
      }
      for (int vertex : absorbed) {
        leader[vertex] = a;
      }
      held[a] += held[b];
      size[a] += size[b];
      int after = next[a];
      next[a] = next[b];
      next[b] = after;
      return a;
    }

    int[] members(int first) {
      int[] members = new int[size[first]];
      for (int i = 0, vertex = first; i < members.length; i++, vertex = next[vertex]) {
        members[i] = vertex;
      }
      Arrays.sort(members);
      return members;
    }
  }
}
