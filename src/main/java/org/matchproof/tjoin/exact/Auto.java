package org.matchproof.tjoin.exact;

import org.matchproof.core.Context;
import org.matchproof.core.solving.Method;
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
      search.run(new On(pieces, new Frank()));
    }
    int largest = pieces.open().stream().mapToInt(Piece::size).max().orElse(0);
    if (Enumerate.isQuick(largest, instance.pairs())) {
      search.run(new On(pieces, new Enumerate()));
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
          () -> search.within(search.budget().share(0.25)).run(new On(pieces, new Frontier())));
      search.run(new On(pieces, new Enumerate()));
    } else {
      search.run(new On(pieces, new Frontier()));
    }
  }

  /** A method that goes on with pieces that others have begun. */
  private record On(Pieces pieces, PieceMethod method) implements Method<TJoinInstance, Selection> {
    @Override
    public String name() {
      return method.name();
    }

    @Override
    public String summary() {
      return method.summary();
    }

    @Override
    public void solve(Search<TJoinInstance, Selection> search) {
      method.solve(pieces, search);
    }
  }
}
