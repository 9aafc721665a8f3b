package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Context;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.check.Schedule;
import org.matchproof.tjoin.exact.Piece;

/**
 * The frontier method on one piece: which {@link Sweep}s to make, and what to learn from them.
 *
 * <p>Narrow sweeps look for choices that the sparse graph prices above the best. Each is either a
 * better solution, or shows edges that the graph lacks. When they find none, merging sweeps run in
 * alternating directions, each finer than the last and pruned by it, until one merges nothing.
 */
final class FrontierSearch {
  private static final int MOST_OPEN = 16;
  private static final int FIRST_BEAM = 60;

  /** So many of the latest winners guide a narrow sweep. */
  private static final int GUIDES = 8;

  /** As a share of the best value for each vertex. */
  private static final double FIRST_TOLERANCE = 0.0025;

  private static final double REFINEMENT = 0.5;

  /** A new order must make sweeps this much cheaper to be worth losing the layers that prune. */
  private static final double WORTH_A_RESTART = 0.7;

  private final Piece piece;
  private final Metric metric;
  private final Context context;
  private final Layout layout;
  private final List<BitSet> winners = new ArrayList<>();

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
    improveLayout(1);
    while (!piece.isSolved()) {
      refine();
    }
  }

  /** Works along one order, until the piece is solved or a much better order turns up. */
  private void refine() {
    Layers layers = new Layers(piece.pairs(), metric.grid().step(), context.settings().proving());
    double tolerance = FIRST_TOLERANCE * (double) toBeat() / piece.size();
    int beam = FIRST_BEAM;
    boolean reversed = false;
    boolean exact = false;
    // New edges change the cuts that they span, where the next sweep has nothing to prune by.
    boolean grown = true;
    while (!piece.isSolved()) {
      if (context.settings().heuristics() && guess(reversed, layers, beam, tolerance)) {
        grown = true;
      } else {
        Sweep sweep = sweep(reversed, layers);
        tolerance *= grown ? 1 : REFINEMENT;
        Sweep.Outcome outcome = exact && !grown ? sweep.exact() : sweep.merging(tolerance);
        piece.prove(outcome.most(), layers.proof());
        grown = learn(outcome);
        // What is left may be rounding alone, which adds up to a step for each vertex.
        exact =
            !metric.grid().isExact()
                && !grown
                && (!outcome.overstated()
                    || outcome.most().isAtMost(metric.grid().value(toBeat() + piece.size())));
        beam = beamAfter(outcome.largest());
        reversed = !reversed;
      }
      if (!piece.isSolved()
          && (grown || !exact)
          && improveLayout(layers.isEmpty() ? 1 : WORTH_A_RESTART)) {
        return;
      }
    }
  }

  /** Wide beams find little that the pruning of later sweeps would not find more cheaply. */
  private static int beamAfter(int states) {
    return Math.max(FIRST_BEAM, (int) Math.min(states / 2.0, 15 * Math.sqrt(states)));
  }

  private Sweep sweep(boolean reversed, Layers layers) {
    Schedule schedule = layout.schedule();
    if (schedule.width() > MOST_OPEN) {
      throw new Stopped(Stop.WORK_LIMIT, "no narrow order of the vertices was found");
    }
    return new Sweep(piece, reversed ? schedule.reversed() : schedule, layers, context);
  }

  /** Makes a narrow sweep, at first one from each end, and tells whether edges were added. */
  private boolean guess(boolean reversed, Layers layers, int beam, double tolerance) {
    List<BitSet> guides =
        new ArrayList<>(winners.subList(Math.max(0, winners.size() - GUIDES), winners.size()));
    guides.add(Selection.of(piece.best()).toSet());
    return learn(sweep(reversed, layers).narrow(beam, tolerance, guides))
        || (layers.isEmpty() && learn(sweep(!reversed, layers).narrow(beam, tolerance, guides)));
  }

  private long toBeat() {
    return metric.grid().floor(piece.level());
  }

  private boolean improveLayout(double worth) {
    boolean changed = layout.improve(entries, worth);
    entries = 0;
    return changed;
  }

  /** Offers the winner of a sweep, and tells whether it was overpriced for want of edges. */
  private boolean learn(Sweep.Outcome outcome) {
    entries += outcome.entries();
    if (outcome.overstated() || outcome.most().isAtMost(piece.level())) {
      return false;
    }
    winners.add(outcome.chosen());
    int[] chosen = outcome.chosen().stream().toArray();
    piece.offer(chosen, context.budget());
    if (outcome.most().isAtMost(piece.level())) {
      return false;
    }
    int[] ends =
        new MissingEdges(metric, layout.schedule(), context.budget())
            .toReach(chosen, metric.grid().ceil(outcome.most()), toBeat());
    layout.add(ends);
    return ends.length > 0;
  }
}
