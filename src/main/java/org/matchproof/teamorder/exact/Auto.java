package org.matchproof.teamorder.exact;

import java.util.List;
import org.matchproof.core.Method;
import org.matchproof.core.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/** Picks a method for an instance. */
public final class Auto {
  private Auto() {}

  public static void solve(Search<TeamOrderInstance, LineUp> search) {
    for (Method<TeamOrderInstance, LineUp> polynomial : List.of(new ThreeValues(), new AllWins())) {
      if (polynomial.obstacle(search.instance()).isEmpty()) {
        search.run(polynomial);
        return;
      }
    }
    search.run(new Subsets());
  }
}
