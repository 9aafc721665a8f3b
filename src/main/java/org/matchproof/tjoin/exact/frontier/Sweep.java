package org.matchproof.tjoin.exact.frontier;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.core.solving.Workers;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.exact.Piece;

/**
 * Runs the dynamic program along a schedule, keeping only states that might beat the best choice.
 */
final class Sweep {
  /** A layer with more entries than this is not kept for pruning the opposite sweep. */
  private static final long MOST_KEPT_ENTRIES = 2_000_000;

  private static final int STATES_PER_TASK = 64;
  private static final int NO_BEAM = Integer.MAX_VALUE;

  /** A choice, and what it costs at most in the schedule's graph. */
  record Winner(BitSet chosen, Rational cost) {}

  /**
   * The end of a sweep.
   *
   * @param winners best first; all beat the level at which the sweep began
   * @param isComplete whether no states were merged or lost
   * @param largest the most states at any moment
   * @param entries how many costs were computed, as a measure of the work
   */
  record Outcome(List<Winner> winners, boolean isComplete, int largest, long entries, Trace trace) {
    /** Returns what no choice above the level exceeds, unless the sweep was narrow. */
    Rational most() {
      return winners.isEmpty() ? Rational.ZERO : winners.get(0).cost();
    }
  }

  private final Piece piece;
  private final Metric metric;
  private final Schedule schedule;
  private final boolean reversed;
  private final Context context;

  /** The layers of the latest merging sweep, by the number of events done. */
  private final Map<Integer, Remainder> layers = new HashMap<>();

  Sweep(Piece piece, Schedule schedule, boolean reversed, Context context) {
    this.piece = piece;
    this.metric = piece.region().metric(context.budget());
    this.schedule = reversed ? schedule.reversed() : schedule;
    this.reversed = reversed;
    this.context = context;
  }

  /**
   * Keeps only the strongest states. Their costs are true ones, but the best choice may be lost.
   */
  Outcome narrow(int beam, Sweep opposite) {
    return run(opposite, beam, 0, false);
  }

  /**
   * Replaces similar states by their entrywise maximum, which gives an upper bound. The slack is
   * the tolerance times the root of a layer's entries, so that precision is lost where it saves
   * most.
   */
  Outcome merging(double tolerance, Sweep opposite) {
    return run(opposite, NO_BEAM, tolerance, false);
  }

  /** Neither merges nor rounds. That is slow, so the opposite sweep should leave it few states. */
  Outcome exact(Sweep opposite) {
    return run(opposite, NO_BEAM, 0, true);
  }

  private Outcome run(Sweep opposite, int beam, double tolerance, boolean exact) {
    Budget budget = context.budget();
    Rational unit = exact ? Grid.divisor(piece.region().weights()) : metric.grid().step();
    BigInteger[] nothing = exact ? new BigInteger[] {BigInteger.ZERO} : State.NOT_EXACT;
    List<State> states = List.of(new State(new long[1], nothing, 0, new BitSet()));
    Trace trace = new Trace(reversed, exact);
    int unclosed = piece.size();
    int largest = 1;
    long entries = 0;
    boolean complete = true;
    double slack = 0;
    // The first vertex opens before the loop, and the last closes after it.
    for (int time = 1; time < schedule.length() - 1 && !states.isEmpty(); time++) {
      Transition transition = new Transition(piece, metric, schedule, time);
      entries += entries(states);
      Budget.reserve((exact ? 24L : 4L) * Long.BYTES * entries(states));
      if (schedule.isOpening(time)) {
        states = map(states, exact ? transition.openExactly(unit) : transition::open);
      } else {
        Thinning undominated =
            new Thinning(close(states, transition, --unclosed), NO_BEAM, 0, budget);
        boolean[] alive =
            prune(undominated.kept, opposite.layers.get(schedule.length() - 1 - time));
        List<State> survivors =
            IntStream.range(0, alive.length)
                .filter(i -> alive[i])
                .mapToObj(undominated.kept::get)
                .toList();
        // Costs are whole, so what a slack loses in rounding is carried to the next closing.
        slack = slack % 1 + tolerance * Math.sqrt((double) entries(survivors));
        Thinning merged =
            beam < survivors.size() || slack >= 1
                ? new Thinning(survivors, beam, (long) slack, budget)
                : new Thinning(survivors);
        if (beam == NO_BEAM && context.settings().proving()) {
          trace.close(undominated, alive, merged);
        }
        states = merged.kept;
        complete &= states.size() == survivors.size();
        largest = Math.max(largest, states.size());
      }
      if (beam == NO_BEAM && schedule.isOpening(time + 1) && entries(states) <= MOST_KEPT_ENTRIES) {
        layers.put(time + 1, new Remainder(piece.pairs(), states));
        trace.remember(time + 1);
      }
    }
    List<Winner> winners =
        states.stream()
            .map(state -> finish(state, unit))
            .filter(winner -> winner.cost().isAbove(piece.level()))
            .sorted(Comparator.comparing(Winner::cost).reversed())
            .toList();
    return new Outcome(winners, complete, largest, entries, trace);
  }

  private static long entries(List<State> states) {
    return states.isEmpty() ? 0 : (long) states.size() * states.get(0).costs.length;
  }

  /** Returns each state without and with the vertex, as far as the pairs can still be met. */
  private List<State> close(List<State> states, Transition transition, int unclosed) {
    int wanted = 2 * piece.pairs().orElse(0);
    State[] successors = new State[2 * states.size()];
    forEach(successors.length, i -> successors[i] = transition.close(states.get(i / 2), i % 2));
    return Arrays.stream(successors)
        .filter(state -> state.count <= wanted && state.count + unclosed >= wanted)
        .toList();
  }

  /** The last vertex is chosen if the count is one short. */
  private Winner finish(State state, Rational unit) {
    BitSet chosen = state.copyOfChoice();
    if (state.count % 2 == 1) {
      chosen.flip(schedule.vertex(schedule.length() - 1));
    }
    return new Winner(
        chosen,
        unit.multiply(
            state.exact.length == 0 ? Rational.of(state.costs[0]) : Rational.of(state.exact[0])));
  }

  /** Tells which states might beat the level. */
  private boolean[] prune(List<State> states, @Nullable Remainder future) {
    long toBeat = metric.grid().floor(piece.level());
    boolean[] alive = new boolean[states.size()];
    forEach(alive.length, i -> alive[i] = future == null || future.canBeat(states.get(i), toBeat));
    return alive;
  }

  private List<State> map(List<State> states, UnaryOperator<State> change) {
    State[] changed = new State[states.size()];
    forEach(changed.length, i -> changed[i] = change.apply(states.get(i)));
    return Arrays.asList(changed);
  }

  /** Does some work for each number below the count, on all threads if there are many. */
  private void forEach(int count, IntConsumer work) {
    Workers.forEach(
        1 + count / STATES_PER_TASK,
        count < 4 * STATES_PER_TASK ? 1 : context.settings().threads(),
        task -> {
          for (int i = task * STATES_PER_TASK;
              i < Math.min(count, (task + 1) * STATES_PER_TASK);
              i++) {
            context.budget().check();
            work.accept(i);
          }
        });
  }
}
