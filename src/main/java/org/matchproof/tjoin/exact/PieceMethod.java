package org.matchproof.tjoin.exact;

import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/** A method that solves an instance piece by piece, and proves the bound of each. */
public interface PieceMethod extends Method<TJoinInstance, Selection> {
  /** Works on the pieces that are still open. */
  void solve(Pieces pieces, Search<TJoinInstance, Selection> search);

  @Override
  default void solve(Search<TJoinInstance, Selection> search) {
    solve(new Pieces(search), search);
  }

  @Override
  default boolean proves(TJoinInstance instance) {
    return true;
  }
}
