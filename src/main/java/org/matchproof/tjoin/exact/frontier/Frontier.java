package org.matchproof.tjoin.exact.frontier;

import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.exact.PieceMethod;
import org.matchproof.tjoin.exact.Pieces;
import org.matchproof.tjoin.exact.WarmUp;

/**
 * A dynamic program along an order of the vertices in which few are <em>open</em> at a time. It
 * works on a sparse graph, where joins can only cost more, and adds edges until that graph prices
 * its best choice correctly. models/tjoin.md gives the whole argument.
 */
public final class Frontier implements PieceMethod {
  @Override
  public String name() {
    return "frontier";
  }

  @Override
  public String summary() {
    return "a dynamic program over a narrow order of the vertices; the strongest method";
  }

  @Override
  public void solve(Pieces pieces, Search<TJoinInstance, Selection> search) {
    pieces.forEachOpen(piece -> WarmUp.run(piece, search.context()));
    pieces.forEachOpen(piece -> new FrontierSearch(piece, search.context()).run());
  }
}
