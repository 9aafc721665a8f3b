package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Context;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.exact.Piece;

/**
 * The frontier method on one piece: which {@link Sweep}s to make, and what to learn from them.
 *
 * <p>Narrow sweeps look for choices that the sparse graph prices above the best. Each is either a
 * better solution, or shows edges that the graph lacks. When they find none, merging sweeps run in
 * alternating directions, each finer than the last and pruned by it, until one is exact. Annealing
 * the order gets about as much work as sweeping, whichever turns out to be the harder.
 */
final class FrontierSearch {
  private static final int MOST_OPEN = 16;
  private static final int FIRST_BEAM = 60;
  private static final int WINNERS = 8;

  /** As a share of the best value for each vertex. */
  private static final double FIRST_TOLERANCE = 0.0025;

  private static final double REFINEMENT = 0.5;

  /** A new order must make sweeps this much cheaper to be worth losing the layers that prune. */
  private static final double WORTH_A_RESTART = 0.7;

  /** Edges are added until a choice falls this share below the best, which spares later rounds. */
  private static final double MARGIN = 0.003;

  private final Piece piece;
  private final Metric metric;
  private final Context context;
  private final Layout layout;
  private int beam = FIRST_BEAM;

  /** The entries that sweeps have computed since the order was last annealed. */
  private long entries;

  FrontierSearch(Piece piece, Context context) {
    this.piece = piece;
    this.context = context;
    this.metric = piece.region().metric(context.budget());
    this.layout = new Layout(metric.spanningTree(), context);
    this.entries = 100L * piece.size() * piece.size();
  }

  void run() {
    while (!piece.isSolved()) {
      improveLayout();
      Schedule schedule = layout.schedule();
      if (schedule.width() > MOST_OPEN) {
        throw new Stopped(Stop.WORK_LIMIT, "no narrow order of the vertices was found");
      }
      refine(schedule);
    }
  }

  /** Works on one schedule, until the piece is solved or another schedule is called for. */
  private void refine(Schedule schedule) {
    Sweep ahead = new Sweep(piece, schedule, false, context);
    Sweep behind = new Sweep(piece, schedule, true, context);
    boolean guessing = context.settings().heuristics();
    if (guessing && learn(behind.narrow(FIRST_BEAM, ahead), schedule)) {
      return;
    }
    List<Trace> traces = new ArrayList<>();
    int width = FIRST_BEAM;
    boolean exact = false;
    for (double tolerance = FIRST_TOLERANCE * (double) toBeat() / piece.size();
        !piece.isSolved();
        tolerance *= REFINEMENT) {
      if (guessing && learn(ahead.narrow(width, behind), schedule)) {
        return;
      }
      Sweep.Outcome outcome = exact ? ahead.exact(behind) : ahead.merging(tolerance, behind);
      traces.add(outcome.trace());
      piece.prove(outcome.most(), Trace.chain(schedule, metric.grid().step(), traces));
      if (!outcome.isComplete()) {
        entries += outcome.entries();
      } else if (learn(outcome, schedule) || exact) {
        return;
      }
      // What is left may be rounding alone, which adds up to a step for each vertex.
      exact =
          !metric.grid().isExact()
              && (outcome.isComplete()
                  || outcome.most().isAtMost(metric.grid().value(toBeat() + piece.size())));
      if (!piece.isSolved() && !exact && improveLayout() < WORTH_A_RESTART) {
        return;
      }
      beam = Math.max(beam, outcome.largest() / 2);
      width = Math.min(beam, 6 * width);
      Sweep done = ahead;
      ahead = behind;
      behind = done;
    }
  }

  private long toBeat() {
    return metric.grid().floor(piece.level());
  }

  private double improveLayout() {
    double share = layout.improve(entries);
    entries = 0;
    return share;
  }

  /** Offers the best choices of a sweep, and tells whether any is overpriced for want of edges. */
  private boolean learn(Sweep.Outcome outcome, Schedule schedule) {
    entries += outcome.entries();
    List<Sweep.Winner> winners = outcome.winners().stream().limit(WINNERS).toList();
    winners.forEach(winner -> piece.offer(winner.chosen().stream().toArray(), context.budget()));
    MissingEdges missing = new MissingEdges(metric, schedule, context.budget());
    long level = toBeat() - (long) (MARGIN * (double) toBeat());
    int[] ends =
        winners.stream()
            .filter(winner -> winner.cost().isAbove(piece.level()))
            .flatMapToInt(
                winner ->
                    Arrays.stream(
                        missing.toReach(
                            winner.chosen().stream().toArray(),
                            metric.grid().ceil(winner.cost()),
                            level)))
            .toArray();
    layout.add(ends);
    return ends.length > 0;
  }
}
