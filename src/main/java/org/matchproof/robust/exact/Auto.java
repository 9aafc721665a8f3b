package org.matchproof.robust.exact;

import java.util.List;
import org.matchproof.core.Method;
import org.matchproof.core.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/** Picks a method for an instance. */
public final class Auto {
  /** The joins of labels after which a general method takes over. */
  private static final long MOST_JOINS = 3_000_000;

  private Auto() {}

  public static void solve(Search<RobustInstance, RobustSolution> search) {
    for (Method<RobustInstance, RobustSolution> method :
        List.of(
            new Polynomial(),
            new TreeOrCycle(),
            new SeriesParallel(MOST_JOINS),
            new StageSearch(),
            new BranchAndCut(),
            new ScenarioIlp(),
            new Enumerate())) {
      if (!search.isSettled() && method.obstacle(search.instance()).isEmpty()) {
        search.attempt(() -> search.run(method));
      }
    }
  }
}
