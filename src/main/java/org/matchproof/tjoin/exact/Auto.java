package org.matchproof.tjoin.exact;

import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.approx.CutBound;
import org.matchproof.tjoin.exact.frontier.Frontier;

/** Picks a method for an instance. */
public final class Auto {
  /**
   * From this size on, the frontier search may not finish, and the linear program's bound counts.
   */
  private static final int LARGE = 90;

  private Auto() {}

  public static void solve(Search<TJoinInstance, Selection> search) {
    TJoinInstance instance = search.instance();
    OneTwo oneTwo = new OneTwo();
    if (oneTwo.obstacle(instance).isEmpty()) {
      search.run(oneTwo);
      return;
    }
    int largest = instance.parts().stream().mapToInt(Region::size).max().orElse(0);
    if (Enumerate.isQuick(largest, instance.pairs())) {
      search.run(new Enumerate());
      return;
    }
    if (largest >= LARGE) {
      new Pieces(search).forEachOpen(piece -> WarmUp.begin(piece, search.budget()));
      search.attempt(
          () ->
              search.prove(
                  new CutBound()
                      .prove(
                          search.problem(),
                          instance,
                          search.context().with(search.budget().share(0.3)))));
    }
    if (Enumerate.isFeasible(largest, instance.pairs())) {
      // The table settles what the frontier search leaves to rounding, or finds too wide.
      search.attempt(() -> search.within(search.budget().share(0.25)).run(new Frontier()));
      search.run(new Enumerate());
    } else {
      search.run(new Frontier());
    }
  }
}
