package org.matchproof.fair.exact;

import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.exact.branchandbound.TreeSearch;
import org.matchproof.fair.exact.enumerate.Enumerate;
import org.matchproof.fair.exact.ilp.Ilp;
import org.matchproof.mip.Portfolio;
import org.matchproof.mip.Solver;

/** Picks a method for an instance. */
public final class Auto {
  /** Up to so many vertices the tables take milliseconds. */
  private static final int TINY = 12;

  /**
   * Up to so many they are sure to finish, so the branch and bound gets only as many steps as they
   * might take.
   */
  private static final int SMALL = 20;

  private Auto() {}

  public static void solve(Search<FairInstance, Allocation> search) {
    int size = Enumerate.size(search.instance());
    if (size > SMALL && search.instance().isAdditive() && search.instance().goal() != Goal.EF1) {
      Portfolio.run(search, () -> search.run(new TreeSearch()), new Ilp(), Solver.CP_SAT);
    } else if (size > SMALL || search.isProving()) {
      search.run(new TreeSearch());
    } else if (size <= TINY
        || !search.attempt(() -> search.run(new TreeSearch((long) Math.pow(3, size))))) {
      search.run(new Enumerate());
    }
  }
}
