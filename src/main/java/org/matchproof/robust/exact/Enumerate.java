package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** Values every perfect matching, or for two stages every matching that can be completed. */
public final class Enumerate implements Method<RobustInstance, RobustSolution> {
  private static final int MOST_REMEMBERED = 1 << 20;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "values every solution; up to about 14 vertices in a complete graph";
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    new Walk(search).extend(0);
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  private static final class Walk {
    private final RobustInstance instance;
    private final Graph graph;
    private final Budget budget;
    private final Incumbent incumbent;
    private final BitSet covered = new BitSet();
    private final List<Integer> chosen = new ArrayList<>();

    /**
     * The least that was paid for each set of covered vertices, which is all the second stage sees.
     */
    private final Map<BitSet, Rational> paid = new HashMap<>();

    Walk(Search<RobustInstance, RobustSolution> search) {
      this.instance = search.instance();
      this.graph = instance.graph();
      this.budget = search.budget();
      this.incumbent = new Incumbent(search);
    }

    void extend(int from) {
      budget.check();
      int vertex = covered.nextClearBit(from);
      if (vertex >= graph.vertexCount()) {
        if (!instance.isTwoStage()
            || (isCheapestPurchase()
                && new Matcher(graph, budget)
                    .heaviestPerfect(new long[graph.edgeCount()], covered)
                    .isPresent())) {
          incumbent.offer(new RobustSolution(chosen));
        }
        return;
      }
      for (int arc : graph.arcs(vertex)) {
        int mate = graph.head(arc);
        if (mate > vertex && !covered.get(mate)) {
          covered.set(vertex);
          covered.set(mate);
          chosen.add(arc >> 1);
          extend(vertex + 1);
          chosen.remove(chosen.size() - 1);
          covered.clear(mate);
          covered.clear(vertex);
        }
      }
      if (instance.isTwoStage()) {
        extend(vertex + 1);
      }
    }

    private boolean isCheapestPurchase() {
      Rational cost = Costs.sum(instance.costs().first(), chosen);
      Rational known = paid.get(covered);
      if (known != null && known.isAtMost(cost)) {
        return false;
      }
      if (paid.size() < MOST_REMEMBERED) {
        paid.put((BitSet) covered.clone(), cost);
      }
      return true;
    }
  }
}
