package org.matchproof.tjoin.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Region;

/** What the events of a schedule do to {@link Costs}. */
public final class Recurrence {
  /** No sum of two entries can overflow while all distances together stay below this many steps. */
  static final long MOST_STEPS = 1L << 61;

  private final Metric metric;
  private final OptionalInt pairs;
  private final Schedule schedule;
  private final Grid unit;
  private final boolean exact;

  /** What the entries count that decide: the exact ones if there are any. */
  private final Rational step;

  public Recurrence(
      Region part, OptionalInt pairs, Schedule schedule, Grid unit, boolean exact, Budget budget) {
    this.metric = part.metric(budget);
    this.pairs = pairs;
    this.schedule = schedule;
    this.unit = unit;
    this.exact = exact;
    this.step = exact ? Grid.divisor(part.weights()) : unit.step();
  }

  /** Returns the state after the first event. */
  public Costs first() {
    return new Costs(0, new long[1], exact ? new BigInteger[] {BigInteger.ZERO} : Costs.NOT_EXACT);
  }

  /** Returns the only entry of a state before the last event. */
  public Rational value(Costs last) {
    return step.multiply(exact ? Rational.of(last.exact[0]) : Rational.of(last.steps[0]));
  }

  /** The new vertex is either left alone, or joined to one of the open ones. */
  public UnaryOperator<Costs> opening(int time) {
    int[] others = schedule.openAround(time);
    int[][][] wider = wider(others, schedule.vertex(time));
    List<Rational> distances =
        Arrays.stream(others).mapToObj(u -> metric.distance(schedule.vertex(time), u)).toList();
    Refuted.unless(
        distances.stream().allMatch(unit.value(MOST_STEPS / metric.size())::isAtLeast),
        "the unit is too fine");
    if (exact) {
      List<BigInteger> wholes = distances.stream().map(d -> d.divide(step).numerator()).toList();
      return state -> openExactly(state, wholes, wider[state.count % 2]);
    }
    long[] steps = unit.ceil(distances);
    return state -> open(state, steps, wider[state.count % 2]);
  }

  private static Costs open(Costs state, long[] distances, int[][] wider) {
    long[] before = state.steps;
    long[] after = new long[2 * before.length];
    for (int i = 0; i < before.length; i++) {
      long joined = before[i] + distances[0];
      for (int other = 1; other < distances.length; other++) {
        joined = Costs.min(joined, before[i ^ (1 << other >> 1)] + distances[other]);
      }
      after[wider[0][i]] = before[i];
      after[wider[1][i]] = joined;
    }
    return new Costs(state.count, after, Costs.NOT_EXACT);
  }

  private Costs openExactly(Costs state, List<BigInteger> distances, int[][] wider) {
    BigInteger[] before = state.exact;
    BigInteger[] after = new BigInteger[2 * before.length];
    for (int i = 0; i < before.length; i++) {
      BigInteger joined = before[i].add(distances.get(0));
      for (int other = 1; other < distances.size(); other++) {
        joined = joined.min(before[i ^ (1 << other >> 1)].add(distances.get(other)));
      }
      after[wider[0][i]] = before[i];
      after[wider[1][i]] = joined;
    }
    Grid inSteps = new Grid(unit.step().divide(step), false);
    return new Costs(
        state.count,
        Arrays.stream(after).map(Rational::of).mapToLong(inSteps::ceil).toArray(),
        after);
  }

  /** The closing of a vertex. */
  @FunctionalInterface
  public interface Closing {
    /**
     * Returns a state's successor with the vertex taken (1) or not (0), unless it cannot meet the
     * pairs.
     *
     * @param toggled is told each vertex by which the successor's choice differs
     */
    Optional<Costs> successor(Costs state, int taken, IntConsumer toggled);
  }

  public Closing closing(int time) {
    int[] others = schedule.openAround(time);
    int[][][] wider = wider(others, schedule.vertex(time));
    int unclosed = metric.size() - schedule.cutAfter(time).past().cardinality();
    return (state, taken, toggled) -> {
      int[] source = wider[state.count % 2][taken];
      if (taken == 1) {
        toggled.accept(schedule.vertex(time));
      }
      if (pairs.isPresent()) {
        int lacking = 2 * pairs.getAsInt() - state.count - taken;
        return lacking < 0 || lacking > unclosed
            ? Optional.empty()
            : Optional.of(state.pick(state.count + taken, source, 0));
      }
      // Open vertices can still be toggled, so all shifts of a state are one.
      int shift = state.cheapest(source);
      for (int rest = Costs.mask(shift, taken); rest != 0; rest &= rest - 1) {
        toggled.accept(others[Integer.numberOfTrailingZeros(rest)]);
      }
      return Optional.of(state.pick(0, source, shift));
    };
  }

  /**
   * Returns where each set of the others stands in a state that has the vertex open too: by the
   * parity of that state's count, and by whether the vertex is added to the set.
   */
  private static int[][][] wider(int[] others, int vertex) {
    int place = -1 - Arrays.binarySearch(others, vertex);
    int[][][] wider = new int[2][2][1 << (others.length - 1)];
    for (int parity = 0; parity < 2; parity++) {
      for (int bit = 0; bit < 2; bit++) {
        for (int i = 0; i < wider[parity][bit].length; i++) {
          int mask = Costs.mask(i, parity + bit);
          int below = mask & ((1 << place) - 1);
          wider[parity][bit][i] = ((mask - below) << 1 | bit << place | below) >> 1;
        }
      }
    }
    return wider;
  }
}
