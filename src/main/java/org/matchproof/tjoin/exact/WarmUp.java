package org.matchproof.tjoin.exact;

import org.matchproof.core.Budget;
import org.matchproof.tjoin.approx.Christofides;
import org.matchproof.tjoin.approx.Toggles;
import org.matchproof.tjoin.check.FarthestFirst;

/** Gives a piece a good choice and a fair bound before an exact method starts on it. */
public final class WarmUp {
  /** Smaller pieces are solved faster than they are warmed up. */
  private static final int SMALLEST = 12;

  /** About a quarter of a second, after which progress is reported. */
  private static final long WORK_BETWEEN_REPORTS = 20_000_000;

  private WarmUp() {}

  /** Does the part that is quick at any size. */
  static void begin(Piece piece, Budget budget) {
    piece.prove(Christofides.halfLength(piece.metric, budget));
    FarthestFirst order = piece.region.farthestFirst(budget);
    // On points in the plane the best prefix holds about two thirds of them.
    piece.offer(order.prefix(piece.pairs.orElse(piece.size() / 3)), budget);
  }

  public static void run(Piece piece, Budget budget) {
    if (piece.size() < SMALLEST) {
      return;
    }
    begin(piece, budget);
    Toggles toggles = new Toggles(piece.metric, piece.best(), piece.pairs.isPresent(), budget);
    boolean done = false;
    while (!done && !piece.isSolved()) {
      done = toggles.climb(WORK_BETWEEN_REPORTS);
      piece.offer(toggles.chosen(), budget);
    }
  }
}
