package org.matchproof.teamorder.exact;

import java.util.List;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.exact.fourier.Fourier;
import org.matchproof.teamorder.exact.subsets.Subsets;

/** Picks a method for an instance. */
public final class Auto {
  /** A table of up to so many entries is filled sooner than the Fourier method gets going. */
  private static final double SMALL_TABLE = 1e5;

  /** The entries of the table that can be filled in the time of one branch. */
  private static final double ENTRIES_PER_BRANCH = 1e5;

  private static final int LINE_UPS_PER_BRANCH = 1000;
  private static final int FEW_BRANCHES = 200;
  private static final double MOST_BYTES = 1.6e10;

  private Auto() {}

  public static void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    for (Method<TeamOrderInstance, LineUp> polynomial : List.of(new ThreeValues(), new AllWins())) {
      if (polynomial.obstacle(instance).isEmpty()) {
        search.run(polynomial);
        return;
      }
    }
    // Chances that differ only beyond the tree's 48 bits can stall it, so another may take over.
    double entries = Subsets.entries(instance);
    if (search.isProving() && new Enumerate().obstacle(instance).isEmpty()) {
      search.run(new Fourier(FEW_BRANCHES + LineUps.count(instance) / LINE_UPS_PER_BRANCH));
      search.run(new Enumerate());
    } else if (search.isProving()
        || Integer.BYTES * entries > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2.0)) {
      search.run(new Fourier());
    } else {
      if (entries > SMALL_TABLE) {
        search.run(new Fourier(FEW_BRANCHES + (long) (entries / ENTRIES_PER_BRANCH)));
      }
      search.run(new Subsets());
    }
  }
}
