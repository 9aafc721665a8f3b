package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Workers;
import org.matchproof.tjoin.exact.Piece;

/**
 * Runs the dynamic program along a schedule, keeping only states that might beat the best choice.
 */
final class Sweep {
  /** A layer with more entries than this is not kept for pruning the opposite sweep. */
  private static final long MOST_KEPT_ENTRIES = 2_000_000;

  private static final int STATES_PER_TASK = 64;

  /**
   * The end of a sweep.
   *
   * @param winners the final states, best first; all beat the best choice known before
   * @param most the largest cost of a choice that is still possible, unless states were dropped
   * @param isExact whether no states were merged or dropped
   * @param largest the most states at any moment
   * @param entries how many costs were computed, as a measure of the work
   */
  record Outcome(List<State> winners, long most, boolean isExact, int largest, long entries) {}

  private final Piece piece;
  private final Schedule schedule;
  private final Context context;

  /** The layers of the latest merging sweep, by the number of events done. */
  private final Map<Integer, Remainder> layers = new HashMap<>();

  Sweep(Piece piece, Schedule schedule, Context context) {
    this.piece = piece;
    this.schedule = schedule;
    this.context = context;
  }

  /**
   * Keeps only the strongest states. Their costs are true ones, but the best choice may be lost.
   */
  Outcome narrow(int beam, Sweep opposite) {
    return run(opposite, beam, 0);
  }

  /** Replaces states within a tolerance by their entrywise maximum, which gives an upper bound. */
  Outcome merging(double tolerance, Sweep opposite) {
    return run(opposite, Integer.MAX_VALUE, tolerance);
  }

  private Outcome run(Sweep opposite, int beam, double tolerance) {
    List<State> states = List.of(new State(new long[1], 0, new BitSet()));
    int unclosed = piece.size();
    int largest = 1;
    long entries = 0;
    boolean exact = true;
    // The first vertex opens before the loop, and the last closes after it.
    for (int time = 1; time < schedule.length() - 1 && !states.isEmpty(); time++) {
      Transition transition = new Transition(piece, schedule, time);
      entries += (long) states.size() * states.get(0).costs.length;
      Budget.reserve(4.0 * Long.BYTES * states.size() * states.get(0).costs.length);
      if (schedule.isOpening(time)) {
        states = expand(states, (state, next) -> next.accept(transition.open(state)));
      } else {
        int left = --unclosed;
        states =
            expand(
                states,
                (state, next) ->
                    IntStream.of(0, 1)
                        .filter(taken -> fits(state.count + taken, left))
                        .forEach(taken -> next.accept(transition.close(state, taken))));
        states =
            prune(
                thin(states, Integer.MAX_VALUE, 0),
                opposite.layers.get(schedule.length() - 1 - time));
        int unthinned = states.size();
        // Costs are whole, so a tolerance of 0.3 is one of 1 at three events in ten.
        long slack = (long) (tolerance * (left + 1)) - (long) (tolerance * left);
        states = beam < unthinned || slack > 0 ? thin(states, beam, slack) : states;
        exact &= states.size() == unthinned;
        largest = Math.max(largest, states.size());
      }
      boolean needed = schedule.isOpening(time + 1);
      if (beam == Integer.MAX_VALUE
          && needed
          && !states.isEmpty()
          && (long) states.size() * states.get(0).costs.length <= MOST_KEPT_ENTRIES) {
        layers.put(time + 1, new Remainder(piece.pairs, byCount(states)));
      }
    }
    List<State> winners =
        states.stream()
            .filter(state -> state.costs[0] > piece.toBeat())
            .map(this::complete)
            .sorted(Comparator.comparingLong(state -> -state.costs[0]))
            .toList();
    return new Outcome(
        winners,
        winners.isEmpty() ? piece.toBeat() : winners.get(0).costs[0],
        exact,
        largest,
        entries);
  }

  private boolean fits(int count, int unclosed) {
    return piece.pairs.isEmpty()
        || (count <= 2 * piece.pairs.getAsInt() && count + unclosed >= 2 * piece.pairs.getAsInt());
  }

  /** The last vertex is chosen if the count is one short. */
  private State complete(State state) {
    BitSet chosen = state.copyOfChoice();
    if (state.count % 2 == 1) {
      chosen.flip(schedule.vertex(schedule.length() - 1));
    }
    return new State(state.costs, state.count + state.count % 2, chosen);
  }

  private List<State> prune(List<State> states, @Nullable Remainder future) {
    long toBeat = piece.toBeat();
    return future == null
        ? states
        : expand(
            states,
            (state, next) -> {
              if (future.canBeat(state, toBeat)) {
                next.accept(state);
              }
            });
  }

  /** Replaces each state by its successors, on all threads, and keeps their order. */
  private List<State> expand(List<State> states, BiConsumer<State, Consumer<State>> successors) {
    List<List<State>> batches =
        Stream.<List<State>>generate(ArrayList::new)
            .limit(1 + states.size() / STATES_PER_TASK)
            .toList();
    Workers.forEach(
        batches.size(),
        states.size() < 4 * STATES_PER_TASK ? 1 : context.settings().threads(),
        task -> {
          for (int i = task * STATES_PER_TASK;
              i < Math.min(states.size(), (task + 1) * STATES_PER_TASK);
              i++) {
            context.budget().check();
            successors.accept(states.get(i), batches.get(task)::add);
          }
        });
    List<State> all = new ArrayList<>();
    batches.forEach(all::addAll);
    return all;
  }

  private static Collection<List<State>> byCount(List<State> states) {
    return states.stream()
        .collect(Collectors.groupingBy(state -> state.count, TreeMap::new, Collectors.toList()))
        .values();
  }

  /** Of each count, keeps at most so many states, none within the tolerance of a stronger one. */
  private List<State> thin(List<State> states, int most, long tolerance) {
    List<State> all = new ArrayList<>();
    for (List<State> group : byCount(states)) {
      group.sort(State.STRONGEST_FIRST);
      DominanceIndex index = new DominanceIndex(group);
      List<State> kept = new ArrayList<>();
      Map<Integer, long[]> raised = new HashMap<>();
      for (int i = 0; i < group.size() && kept.size() < most; i++) {
        context.budget().check();
        long[] costs = group.get(i).costs;
        int cover = index.find(costs, tolerance);
        if (cover < 0) {
          index.add(costs);
          kept.add(group.get(i));
        } else if (tolerance > 0) {
          long[] maximum = raised.computeIfAbsent(cover, first -> kept.get(first).costs.clone());
          for (int j = 0; j < costs.length; j++) {
            maximum[j] = Math.max(maximum[j], costs[j]);
          }
        }
      }
      raised.forEach((cover, maximum) -> kept.set(cover, kept.get(cover).withCosts(maximum)));
      all.addAll(kept);
    }
    return all;
  }
}
