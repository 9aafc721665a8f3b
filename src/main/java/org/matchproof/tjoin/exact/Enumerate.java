package org.matchproof.tjoin.exact;

import java.util.OptionalInt;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.EvenSets;

/**
 * The table of all {@link EvenSets}. Every set that seems to beat the best is valued exactly, so
 * the answer is exact for weights of any width.
 */
public final class Enumerate implements PieceMethod {
  private static final long QUICK_SETS = 40_000;
  private static final long QUICK_SETS_WITH_PAIRS = 100_000_000;
  private static final long FEASIBLE_SETS = 2_000_000_000;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "a table of all even sets; blocks of up to about 30 vertices, more with few pairs";
  }

  static boolean isQuick(int vertices, OptionalInt pairs) {
    return EvenSets.count(vertices, pairs)
        <= (pairs.isPresent() ? QUICK_SETS_WITH_PAIRS : QUICK_SETS);
  }

  static boolean isFeasible(int vertices, OptionalInt pairs) {
    return EvenSets.count(vertices, pairs) <= FEASIBLE_SETS;
  }

  @Override
  public void solve(Pieces pieces, Search<TJoinInstance, Selection> search) {
    Budget budget = search.budget();
    pieces.forEachOpen(piece -> WarmUp.run(piece, search.context()));
    pieces.forEachOpen(
        piece -> {
          Metric metric = piece.region().metric(budget);
          EvenSets.forEachAbove(
              metric,
              piece.pairs(),
              () -> metric.grid().floor(piece.level()),
              set -> piece.offer(set, budget),
              budget);
          piece.prove(piece.level(), Piece.TABLE);
        });
  }
}
