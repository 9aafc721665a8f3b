package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.tjoin.check.Costs;
import org.matchproof.tjoin.check.Recurrence;
import org.matchproof.tjoin.check.Remainder;
import org.matchproof.tjoin.check.Schedule;
import org.matchproof.tjoin.exact.Piece;

/**
 * Runs the dynamic program along a schedule, keeping only states that might beat the best choice.
 */
final class Sweep {
  private static final int NO_BEAM = Integer.MAX_VALUE;

  /**
   * The end of a sweep.
   *
   * @param chosen the costliest choice that is left
   * @param most its price in the schedule's graph, or 0 if none is left; unless the sweep was
   *     narrow, no choice above the level costs more
   * @param overstated whether merging may have raised that price
   * @param largest the most states at any moment
   * @param entries how many costs were computed, as a measure of the work
   */
  record Outcome(BitSet chosen, Rational most, boolean overstated, int largest, long entries) {}

  private final Piece piece;
  private final Grid grid;
  private final Schedule schedule;
  private final Layers layers;
  private final Context context;

  Sweep(Piece piece, Schedule schedule, Layers layers, Context context) {
    this.piece = piece;
    this.grid = piece.region().metric(context.budget()).grid();
    this.schedule = schedule;
    this.layers = layers;
    this.context = context;
  }

  /**
   * Keeps only the strongest of the states that differ by more than the tolerance. Their costs are
   * true ones, but the best choice may be lost. Whatever stands for a guide stays too, so that a
   * gain in one place is not lost in another.
   */
  Outcome narrow(int beam, double tolerance, List<BitSet> guides) {
    return run(beam, guides, tolerance, false);
  }

  /**
   * Replaces similar states by their entrywise maximum, which gives an upper bound. The slack is
   * the tolerance times the root of a layer's entries, so that precision is lost where it saves
   * most.
   */
  Outcome merging(double tolerance) {
    layers.begin(schedule, false);
    return run(NO_BEAM, List.of(), tolerance, false);
  }

  /** Neither merges nor rounds. That is slow, so the opposite sweep should leave it few states. */
  Outcome exact() {
    layers.begin(schedule, true);
    return run(NO_BEAM, List.of(), 0, true);
  }

  private Outcome run(int beam, List<BitSet> guides, double tolerance, boolean exact) {
    Recurrence recurrence =
        new Recurrence(piece.region(), piece.pairs(), schedule, grid, exact, context.budget());
    List<State> states = List.of(new State(new BitSet(), recurrence.first()));
    State[] guided = new State[guides.size()];
    Arrays.fill(guided, states.get(0));
    List<UnaryOperator<Costs>> openings = new ArrayList<>();
    int largest = 1;
    long entries = 0;
    boolean overstated = false;
    double slack = 0;
    // The first vertex opens before the loop, and the last closes after it.
    for (int time = 1; time < schedule.length() - 1 && !states.isEmpty(); time++) {
      if (schedule.isOpening(time)) {
        openings.add(recurrence.opening(time));
        continue;
      }
      long widened = entries(states) << openings.size();
      entries += widened;
      Budget.reserve((exact ? 24L : 3L) * Long.BYTES * widened);
      Recurrence.Closing closing = recurrence.closing(time);
      List<State> successors = new ArrayList<>();
      int vertex = schedule.vertex(time);
      for (int i = 0; i < guided.length; i++) {
        List<State> both = close(List.of(guided[i]), openings, closing);
        guided[i] = both.get(both.get(0).chosen.get(vertex) == guides.get(i).get(vertex) ? 0 : 1);
        successors.add(guided[i]);
      }
      successors.addAll(close(states, openings, closing));
      openings.clear();
      // Costs are whole, so what a slack loses in rounding is carried to the next closing.
      slack = slack % 1 + tolerance * Math.sqrt(widened / 2.0);
      Groups groups = new Groups(successors, (long) slack, beam == NO_BEAM, context);
      boolean[] alive = prune(groups.leaders, layers.opposite(schedule.cutAfter(time)));
      states = strongest(groups, alive, beam, guided.length);
      overstated |= groups.overstated;
      largest = Math.max(largest, states.size());
      if (beam == NO_BEAM) {
        layers.close(schedule, time, groups, alive, states);
      }
    }
    Optional<State> winner =
        states.stream().max(Comparator.comparing(state -> recurrence.value(state.costs)));
    return new Outcome(
        winner.map(this::finish).orElseGet(BitSet::new),
        winner.map(state -> recurrence.value(state.costs)).orElse(Rational.ZERO),
        overstated,
        largest,
        entries);
  }

  private static long entries(List<State> states) {
    return states.isEmpty() ? 0 : (long) states.size() * states.get(0).costs.steps.length;
  }

  /** Openings wait for the next closing, so that the long vectors never leave the cache. */
  private List<State> close(
      List<State> states, List<UnaryOperator<Costs>> openings, Recurrence.Closing closing) {
    State[] successors = new State[2 * states.size()];
    Tasks.forEach(
        states.size(),
        context,
        i -> {
          Costs costs = states.get(i).costs;
          for (UnaryOperator<Costs> opening : openings) {
            costs = opening.apply(costs);
          }
          for (int taken = 0; taken < 2; taken++) {
            BitSet chosen = (BitSet) states.get(i).chosen.clone();
            int slot = 2 * i + taken;
            closing
                .successor(costs, taken, chosen::flip)
                .ifPresent(next -> successors[slot] = new State(chosen, next));
          }
        });
    return Arrays.stream(successors).filter(Objects::nonNull).toList();
  }

  /** The last vertex is chosen if the count is one short. */
  private BitSet finish(State state) {
    if (state.costs.count % 2 == 1) {
      state.chosen.flip(schedule.vertex(schedule.length() - 1));
    }
    return state.chosen;
  }

  /** Tells which states might beat the level. */
  private boolean[] prune(List<State> states, @Nullable Remainder future) {
    long toBeat = grid.floor(piece.level());
    boolean[] alive = new boolean[states.size()];
    Tasks.forEach(
        alive.length,
        context,
        i -> alive[i] = future == null || future.canBeat(states.get(i).costs, toBeat));
    return alive;
  }

  /** Returns the leaders that are alive: so many of each count, and those of the first states. */
  private List<State> strongest(Groups groups, boolean[] alive, int beam, int guides) {
    List<State> states = groups.leaders;
    BitSet guiding = new BitSet();
    Arrays.stream(groups.of, 0, guides).forEach(guiding::set);
    int[] taken = new int[piece.size() + 1];
    List<State> kept = new ArrayList<>();
    for (int i = 0; i < alive.length; i++) {
      if (alive[i] && (taken[states.get(i).costs.count]++ < beam || guiding.get(i))) {
        kept.add(states.get(i));
      }
    }
    return kept;
  }
}
