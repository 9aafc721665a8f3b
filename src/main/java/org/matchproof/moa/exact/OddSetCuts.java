package org.matchproof.moa.exact;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchproof.graph.Components;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.MatchingDual;

/**
 * Finds Edmonds' inequalities that a flow breaks: a set of 2k + 1 clients holds at most k matched
 * edges.
 */
final class OddSetCuts {
  private static final double VIOLATED = 0.02;
  private static final int MOST_CUTS = 2000;

  /**
   * Edges with less flow than one of these, or that much less than 1, do not hold a set together.
   */
  private static final double[] THRESHOLDS = {Options.WHOLE, 0.2};

  private final Graph graph;
  private final SideRows side;
  private final Set<List<Integer>> candidates = new LinkedHashSet<>();
  private final boolean[] inside;
  private int added;

  OddSetCuts(Graph graph, SideRows side) {
    this.graph = graph;
    this.side = side;
    inside = new boolean[graph.vertexCount()];
  }

  /** Keeps the blossoms of a matching's duals, to be added when a flow breaks them. */
  void consider(MatchingDual dual) {
    dual.oddSets().forEach(set -> candidates.add(set.vertices()));
  }

  /** Adds some broken inequalities to the side rows, and tells whether there were any. */
  boolean separate(DualSimplex simplex) {
    int before = added;
    candidates.removeIf(
        set -> addIfBroken(set.stream().mapToInt(Integer::intValue).toArray(), simplex));
    for (int i = 0; i < THRESHOLDS.length && added == before; i++) {
      IntList support = new IntList();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (Math.abs(simplex.amount(edge) - 0.5) < 0.5 - THRESHOLDS[i]) {
          support.add(edge);
        }
      }
      for (int[] component : Components.of(graph.withEdges(support.toArray()))) {
        addIfBroken(component, simplex);
      }
    }
    return added > before;
  }

  private boolean addIfBroken(int[] set, DualSimplex simplex) {
    if (set.length < 3 || set.length % 2 == 0 || added == MOST_CUTS) {
      return false;
    }
    for (int client : set) {
      inside[client] = true;
    }
    IntList edges = new IntList();
    double flow = 0;
    for (int client : set) {
      for (int arc : graph.arcs(client)) {
        if (arc % 2 == 0 && inside[graph.head(arc)]) {
          edges.add(arc >> 1);
          flow += simplex.amount(arc >> 1);
        }
      }
    }
    for (int client : set) {
      inside[client] = false;
    }
    int most = set.length / 2;
    if (flow < most + VIOLATED) {
      return false;
    }
    side.addAtMost(edges.toArray(), most);
    added++;
    return true;
  }
}
