package org.matchproof.robust.exact;

import java.util.List;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.approx.ScenarioBound;
import org.matchproof.robust.exact.branchandcut.BranchAndCut;
import org.matchproof.robust.exact.ilp.ScenarioIlp;
import org.matchproof.robust.exact.seriesparallel.SeriesParallel;
import org.matchproof.robust.exact.stagesearch.StageSearch;

/** Picks a method for an instance. */
public final class Auto {
  /** The joins of labels after which a general method takes over. */
  private static final long MOST_JOINS = 3_000_000;

  /** From this many vertices on, a search is slow to find its first good bound. */
  private static final int LARGE = 150;

  private Auto() {}

  public static void solve(Search<RobustInstance, RobustSolution> search) {
    tryInTurn(search, List.of(new Polynomial(), new TreeOrCycle(), new SeriesParallel(MOST_JOINS)));
    RobustInstance instance = search.instance();
    if (!search.isSettled()
        && instance.graph().vertexCount() >= LARGE
        && (instance.isRegret() || instance.isDiscrete())
        && search.settings().heuristics()) {
      search.attempt(() -> search.prove(ScenarioBound.certificate(instance, search.context())));
    }
    tryInTurn(
        search, List.of(new StageSearch(), new BranchAndCut(), new ScenarioIlp(), new Enumerate()));
  }

  private static void tryInTurn(
      Search<RobustInstance, RobustSolution> search,
      List<Method<RobustInstance, RobustSolution>> methods) {
    for (Method<RobustInstance, RobustSolution> method : methods) {
      if (!search.isSettled()
          && method.obstacle(search.instance()).isEmpty()
          && (!search.isProving() || method.proves(search.instance()))) {
        search.attempt(() -> search.run(method));
      }
    }
  }
}
