package org.matchproof.tjoin.exact;

import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.tjoin.approx.Toggles;

/** Gives a piece a good choice and a fair bound before an exact method starts on it. */
public final class WarmUp {
  /** Smaller pieces are solved faster than they are warmed up. */
  private static final int SMALLEST = 12;

  /** About a quarter of a second, after which progress is reported. */
  private static final long WORK_BETWEEN_REPORTS = 20_000_000;

  private WarmUp() {}

  /** Does the part that is quick at any size. */
  static void begin(Piece piece, Context context) {
    Budget budget = context.budget();
    piece.proveByTour(budget);
    if (context.settings().heuristics()) {
      // On points in the plane the best prefix holds about two thirds of them.
      piece.offer(
          piece.region().farthestFirst(budget).prefix(piece.pairs().orElse(piece.size() / 3)),
          budget);
    }
  }

  public static void run(Piece piece, Context context) {
    if (piece.size() < SMALLEST || !context.settings().heuristics()) {
      return;
    }
    begin(piece, context);
    Budget budget = context.budget();
    Toggles toggles =
        new Toggles(piece.region().metric(budget), piece.best(), piece.pairs().isPresent(), budget);
    boolean done = false;
    while (!done && !piece.isSolved()) {
      done = toggles.climb(WORK_BETWEEN_REPORTS);
      piece.offer(toggles.chosen(), budget);
    }
  }
}
