package org.matchproof.moa.exact;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchproof.graph.Graph;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.OddSets;

/** Adds the {@linkplain OddSets odd sets} that a flow overfills to the side rows. */
final class OddSetCuts {
  private static final double VIOLATED = 0.02;
  private static final int MOST_CUTS = 2000;

  private final Graph graph;
  private final SideRows side;
  private final Set<List<Integer>> candidates = new LinkedHashSet<>();
  private int added;

  OddSetCuts(Graph graph, SideRows side) {
    this.graph = graph;
    this.side = side;
  }

  /** Keeps the blossoms of a matching's duals, to be added when a flow overfills them. */
  void consider(MatchingDual dual) {
    dual.oddSets().forEach(set -> candidates.add(set.vertices()));
  }

  /** Adds some broken inequalities to the side rows, and tells whether there were any. */
  boolean separate(DualSimplex simplex) {
    int before = added;
    double[] amounts = new double[graph.edgeCount()];
    Arrays.setAll(amounts, simplex::amount);
    candidates.removeIf(
        set -> addIfBroken(set.stream().mapToInt(Integer::intValue).toArray(), amounts));
    if (added == before) {
      OddSets.overfilled(graph, amounts, VIOLATED).forEach(set -> addIfBroken(set, amounts));
    }
    return added > before;
  }

  private boolean addIfBroken(int[] set, double[] amounts) {
    int[] edges = OddSets.edgesInside(graph, set);
    double held = 0;
    for (int edge : edges) {
      held += amounts[edge];
    }
    int most = set.length / 2;
    if (held < most + VIOLATED || added == MOST_CUTS) {
      return false;
    }
    side.addCount(edges, -1, -most);
    added++;
    return true;
  }
}
