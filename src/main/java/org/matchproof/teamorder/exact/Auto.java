package org.matchproof.teamorder.exact;

import java.util.List;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/** Picks a method for an instance. */
public final class Auto {
  /** A table of up to so many entries is filled sooner than the Fourier method gets going. */
  private static final double SMALL_TABLE = 1e5;

  /** The entries of the table that can be filled in the time of one step of a sweep. */
  private static final int ENTRIES_PER_STEP = 10;

  private Auto() {}

  public static void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    for (Method<TeamOrderInstance, LineUp> polynomial : List.of(new ThreeValues(), new AllWins())) {
      if (polynomial.obstacle(instance).isEmpty()) {
        search.run(polynomial);
        return;
      }
    }
    Subsets subsets = new Subsets();
    double entries = AdaptiveTable.entries(instance);
    if (entries <= SMALL_TABLE) {
      search.run(subsets);
    } else if (Integer.BYTES * entries < Runtime.getRuntime().maxMemory() / 2.0
        && subsets.obstacle(instance).isEmpty()) {
      search.attempt(() -> search.run(new Fourier((long) (entries / ENTRIES_PER_STEP))));
      search.run(subsets);
    } else {
      search.run(new Fourier());
    }
  }
}
