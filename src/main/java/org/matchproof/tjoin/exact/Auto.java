package org.matchproof.tjoin.exact;

import org.matchproof.core.Context;
import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.approx.Bounds;
import org.matchproof.tjoin.exact.frank.Frank;
import org.matchproof.tjoin.exact.frontier.Frontier;

/** Picks the methods for an instance. They share its pieces, so each leaves the next less to do. */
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
    Pieces pieces = new Pieces(search);
    if (pieces.open().stream().anyMatch(Frank::fits)) {
      resume(new Frank(), pieces, search);
    }
    int largest = pieces.open().stream().mapToInt(Piece::size).max().orElse(0);
    if (Enumerate.isQuick(largest, instance.pairs())) {
      resume(new Enumerate(), pieces, search);
      return;
    }
    if (largest >= LARGE) {
      pieces.forEachOpen(piece -> WarmUp.begin(piece, search.context()));
      Context part = search.context().with(search.budget().share(0.3));
      search.attempt(() -> search.prove(Bounds.capacities(instance, part)));
    }
    if (Enumerate.isFeasible(largest, instance.pairs())) {
      // The table settles what the frontier search finds too wide.
      search.attempt(
          () -> resume(new Frontier(), pieces, search.within(search.budget().share(0.25))));
      resume(new Enumerate(), pieces, search);
    } else {
      resume(new Frontier(), pieces, search);
    }
  }

  /** Runs a method on pieces that others have begun. */
  private static void resume(
      PieceMethod method, Pieces pieces, Search<TJoinInstance, Selection> search) {
    search.run(method, () -> method.solve(pieces, search));
  }
}
