package org.matchproof.tjoin.exact;

import org.matchproof.core.Context;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/**
 * The frontier method on one piece: which {@link Sweep}s to make, and what to learn from them.
 *
 * <p>Narrow sweeps look for choices that the sparse graph prices above the best. Each is either a
 * better solution, or shows edges that the graph lacks. When they find none, merging sweeps run in
 * alternating directions, each finer than the last and pruned by it, until one is exact.
 */
final class FrontierSearch {
  private static final int MOST_OPEN = 16;
  private static final int FIRST_BEAM = 60;
  private static final int WINNERS = 3;
  private static final double FIRST_TOLERANCE = 0.4;
  private static final double REFINEMENT = 0.6;

  private final Piece piece;
  private final Context context;
  private final Layout layout;

  FrontierSearch(Piece piece, Context context) {
    this.piece = piece;
    this.context = context;
    this.layout = new Layout(piece.size(), piece.metric.spanningTree(), context.random());
  }

  void run() {
    while (!piece.isSolved()) {
      Schedule schedule = layout.schedule(context.budget());
      if (schedule.width() > MOST_OPEN) {
        throw new Stopped(Stop.WORK_LIMIT, "no narrow order of the vertices was found");
      }
      if (!refine(schedule)) {
        return;
      }
    }
  }

  /** Works on one schedule, and tells whether edges were found that it lacks. */
  private boolean refine(Schedule schedule) {
    Sweep forward = new Sweep(piece, schedule, context);
    Sweep backward = new Sweep(piece, schedule.reversed(), context);
    double tolerance = FIRST_TOLERANCE * (double) piece.toBeat() / piece.size();
    int beam = FIRST_BEAM;
    if (learn(backward.narrow(beam, forward), schedule)) {
      return true;
    }
    for (int round = 0; !piece.isSolved(); round++) {
      Sweep ahead = round % 2 == 0 ? forward : backward;
      Sweep behind = round % 2 == 0 ? backward : forward;
      if (learn(ahead.narrow(beam, behind), schedule)) {
        return true;
      }
      Sweep.Outcome outcome = ahead.merging((long) tolerance, behind);
      piece.prove(piece.metric.grid().value(outcome.most()));
      if (outcome.isExact()) {
        return learn(outcome, schedule);
      }
      beam = Math.max(beam, outcome.largest() / 4);
      tolerance *= REFINEMENT;
    }
    return false;
  }

  /** Offers the best choices of a sweep, and adds the edges that the overpriced ones lack. */
  private boolean learn(Sweep.Outcome outcome, Schedule schedule) {
    boolean grown = false;
    for (State winner : outcome.winners().stream().limit(WINNERS).toList()) {
      int[] pairing = piece.offer(winner.chosen(), context.budget());
      for (int i = 0; i < pairing.length && winner.costs[0] > piece.toBeat(); i += 2) {
        if (!schedule.meets(pairing[i], pairing[i + 1])) {
          layout.add(pairing[i], pairing[i + 1]);
          grown = true;
        }
      }
    }
    return grown;
  }
}
