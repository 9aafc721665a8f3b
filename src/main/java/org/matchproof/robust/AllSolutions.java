package org.matchproof.robust;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.graph.Graph;

/** Walks through every perfect matching, or for two stages every matching, completable or not. */
@Internal
public final class AllSolutions {
  /** The walk recurses once for each vertex. */
  private static final int MOST_VERTICES = 2000;

  /** The steps of the walk up to which a checker values every solution by itself. */
  private static final int CHECKABLE = 500_000;

  private final Graph graph;
  private final boolean partial;
  private final Consumer<RobustSolution> sink;
  private final Budget budget;
  private final BitSet covered = new BitSet();
  private final List<Integer> chosen = new ArrayList<>();
  private long stepsLeft;

  private AllSolutions(
      RobustInstance instance, long steps, Budget budget, Consumer<RobustSolution> sink) {
    this.graph = instance.graph();
    this.partial = instance.isTwoStage();
    this.stepsLeft = steps;
    this.budget = budget;
    this.sink = sink;
  }

  /** A checker that had to search for each value would prove nothing. */
  public static boolean areCheckable(RobustInstance instance) {
    return !instance.isValuedBySearch() && areFew(instance, CHECKABLE);
  }

  /** Whether the walk ends within so many steps. */
  public static boolean areFew(RobustInstance instance, long steps) {
    AllSolutions walk = new AllSolutions(instance, steps, Budget.unlimited(), solution -> {});
    if (instance.graph().vertexCount() > MOST_VERTICES) {
      return false;
    }
    walk.extend(0);
    return walk.stepsLeft >= 0;
  }

  public static void forEach(
      RobustInstance instance, Budget budget, Consumer<RobustSolution> sink) {
    new AllSolutions(instance, Long.MAX_VALUE, budget, sink).extend(0);
  }

  private void extend(int from) {
    budget.check();
    int vertex = covered.nextClearBit(from);
    if (--stepsLeft < 0) {
      return;
    }
    if (vertex >= graph.vertexCount()) {
      sink.accept(new RobustSolution(chosen));
      return;
    }
    for (int arc : graph.arcs(vertex)) {
      int mate = graph.head(arc);
      if (mate > vertex && !covered.get(mate)) {
        covered.set(mate);
        chosen.add(arc >> 1);
        extend(vertex + 1);
        chosen.remove(chosen.size() - 1);
        covered.clear(mate);
      }
    }
    if (partial) {
      extend(vertex + 1);
    }
  }
}
