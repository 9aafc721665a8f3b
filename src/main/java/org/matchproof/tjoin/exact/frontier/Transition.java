package org.matchproof.tjoin.exact.frontier;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.exact.Piece;

/** What one event of a schedule does to a state. */
final class Transition {
  private final Piece piece;
  private final Metric metric;
  private final int vertex;

  /** The vertices that are open both before and after. */
  private final int[] others;

  /**
   * By the event's vertex's bit and the parity of a set of the others: where that set's index leads
   * among the sets that may hold the vertex.
   */
  private final int[][][] wider = new int[2][2][];

  Transition(Piece piece, Metric metric, Schedule schedule, int time) {
    this.piece = piece;
    this.metric = metric;
    this.vertex = schedule.vertex(time);
    this.others = schedule.openAfter(schedule.isOpening(time) ? time - 1 : time);
    int place = -1 - Arrays.binarySearch(others, vertex);
    for (int bit = 0; bit < 2; bit++) {
      for (int parity = 0; parity < 2; parity++) {
        int[] indices = new int[1 << (others.length - 1)];
        wider[bit][parity] = indices;
        for (int index = 0; index < indices.length; index++) {
          int mask = State.mask(index, parity);
          int below = mask & ((1 << place) - 1);
          indices[index] = ((mask - below) << 1 | bit << place | below) >> 1;
        }
      }
    }
  }

  /** The new vertex is either left alone, or joined to one of the open ones. */
  State open(State state) {
    long[] before = state.costs;
    long[] joined = new long[before.length];
    Arrays.fill(joined, Long.MAX_VALUE);
    for (int i = 0; i < others.length; i++) {
      long distance = metric.steps(vertex, others[i]);
      int toggle = 1 << i >> 1;
      for (int index = 0; index < joined.length; index++) {
        joined[index] = Math.min(joined[index], before[index ^ toggle] + distance);
      }
    }
    int[] without = wider[0][state.count % 2];
    int[] with = wider[1][1 - state.count % 2];
    long[] after = new long[2 * before.length];
    for (int index = 0; index < before.length; index++) {
      after[without[index]] = before[index];
      after[with[index]] = joined[index];
    }
    return state.withCosts(after);
  }

  /** Opens the vertex in exact numbers, which count in a divisor of all distances. */
  UnaryOperator<State> openExactly(Rational divisor) {
    Grid grid = new Grid(metric.grid().step().divide(divisor), false);
    List<BigInteger> distances =
        Arrays.stream(others)
            .mapToObj(other -> metric.distance(vertex, other).divide(divisor).numerator())
            .toList();
    return state -> {
      BigInteger[] after = new BigInteger[2 * state.exact.length];
      for (int index = 0; index < state.exact.length; index++) {
        BigInteger joined = state.exact[index].add(distances.get(0));
        for (int i = 1; i < others.length; i++) {
          joined = joined.min(state.exact[index ^ (1 << i >> 1)].add(distances.get(i)));
        }
        after[wider[0][state.count % 2][index]] = state.exact[index];
        after[wider[1][1 - state.count % 2][index]] = joined;
      }
      return state.withCosts(
          Arrays.stream(after).map(Rational::of).mapToLong(grid::ceil).toArray(), after);
    };
  }

  /** Closes the vertex as chosen (1) or not (0). */
  State close(State state, int taken) {
    int[] source = wider[taken][(state.count + taken) % 2];
    BitSet chosen = state.copyOfChoice();
    if (taken == 1) {
      chosen.flip(vertex);
    }
    // Without pairs, open vertices can still be toggled, so all shifts of a state are one.
    int shift = 0;
    if (piece.pairs().isEmpty()) {
      shift = cheapest(state, source);
      for (int rest = State.mask(shift, taken); rest != 0; rest &= rest - 1) {
        chosen.flip(others[Integer.numberOfTrailingZeros(rest)]);
      }
    }
    long[] costs = new long[source.length];
    for (int index = 0; index < costs.length; index++) {
      costs[index] = state.costs[source[index ^ shift]];
    }
    BigInteger[] exact = state.exact.length == 0 ? State.NOT_EXACT : new BigInteger[source.length];
    for (int index = 0; index < exact.length; index++) {
      exact[index] = state.exact[source[index ^ shift]];
    }
    return new State(costs, exact, piece.pairs().isEmpty() ? 0 : state.count + taken, chosen);
  }

  private static int cheapest(State state, int[] source) {
    int cheapest = 0;
    for (int index = 1; index < source.length; index++) {
      boolean cheaper =
          state.exact.length == 0
              ? state.costs[source[index]] < state.costs[source[cheapest]]
              : state.exact[source[index]].compareTo(state.exact[source[cheapest]]) < 0;
      cheapest = cheaper ? index : cheapest;
    }
    return cheapest;
  }
}
