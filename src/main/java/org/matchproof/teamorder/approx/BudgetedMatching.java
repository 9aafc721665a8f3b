package org.matchproof.teamorder.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.matchproof.core.solving.Effort;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;

/**
 * The most expected wins under a limit on the variance, by the Lagrangian search and the patching
 * of Berger, Bonifaci, Grandoni and Schäfer.
 *
 * <p>The answer expects at most one win fewer than any line-up within the limit. The pairing that
 * closes its patch may pass the limit, by at most 1/4. Line-ups found for one limit serve the next.
 */
final class BudgetedMatching {
  private static final double TOLERANCE = 1e-9;

  /** The side of the limit on which the variance must lie. */
  enum Limit {
    AT_MOST,
    AT_LEAST
  }

  /** A line-up that maximises {@code mean - rate * cost}; the rate is infinite for the cheapest. */
  private record Corner(LineUp lineUp, double mean, double cost, double rate) {}

  private final Chances chances;
  private final Pairings pairings;
  private final int sign;
  private final Effort effort;

  /** By rising cost. */
  private final List<Corner> corners = new ArrayList<>();

  /** The corners between which and the next there is no other. */
  private final Set<Double> joined = new HashSet<>();

  BudgetedMatching(Chances chances, Pairings pairings, Limit limit, Effort effort) {
    this.chances = chances;
    this.pairings = pairings;
    this.effort = effort;
    this.sign = limit == Limit.AT_MOST ? 1 : -1;
    corners.add(corner(Double.POSITIVE_INFINITY));
    corners.add(corner(0));
  }

  /** A line-up with the most expected wins, whatever its variance. */
  int[] heaviest() {
    return corners.get(corners.size() - 1).lineUp().toArray();
  }

  /** Returns what the corners known so far allow a line-up within the limit to expect. */
  double ceiling(double variance) {
    double limit = sign * variance;
    if (limit < corners.get(0).cost() - TOLERANCE) {
      return Double.NEGATIVE_INFINITY;
    }
    return corners.stream()
        .skip(1)
        .mapToDouble(corner -> corner.mean() + corner.rate() * (limit - corner.cost()))
        .min()
        .orElseThrow();
  }

  /** Returns a line-up for this limit, unless none is within it. */
  Optional<int[]> solve(double variance) {
    double limit = sign * variance + TOLERANCE;
    if (corners.get(corners.size() - 1).cost() <= limit) {
      return Optional.of(heaviest());
    }
    if (corners.get(0).cost() > limit) {
      return Optional.empty();
    }
    int index = 0;
    while (true) {
      while (corners.get(index + 1).cost() <= limit) {
        index++;
      }
      Corner within = corners.get(index);
      Corner beyond = corners.get(index + 1);
      double rate = Math.max(0, (beyond.mean() - within.mean()) / (beyond.cost() - within.cost()));
      if (!joined.contains(within.cost())) {
        Corner found = corner(rate);
        if (found.mean() - within.mean()
            > rate * (found.cost() - within.cost()) + TOLERANCE * (1 + rate)) {
          corners.add(index + 1, found);
          continue;
        }
        joined.add(within.cost());
      }
      return Optional.of(patch(within, beyond, rate, limit));
    }
  }

  private Corner corner(double rate) {
    Pairings.Weight mean = chances::win;
    Pairings.Weight cost = this::cost;
    int[] lineUp =
        pairings
            .heaviest(
                (match, player) ->
                    Double.isInfinite(rate) ? -cost(match, player) : worth(match, player, rate),
                effort)
            .orElseThrow();
    return new Corner(LineUp.of(lineUp), mean.sum(lineUp), cost.sum(lineUp), rate);
  }

  /**
   * Moves from one corner towards the other, cycle by cycle, and cuts short the cycle that passes
   * the limit.
   */
  private int[] patch(Corner within, Corner beyond, double rate, double limit) {
    int players = chances.playerCount();
    int[] from = LineUps.fill(within.lineUp().toArray(), players);
    int[] to = LineUps.fill(beyond.lineUp().toArray(), players);
    int[] placeOf = new int[players];
    for (int place = 0; place < players; place++) {
      placeOf[from[place]] = place;
    }
    double room = limit - within.cost();
    for (int seed = 0; seed < players && room >= 0; seed++) {
      if (from[seed] == to[seed]) {
        continue;
      }
      // Starting where the running gain is lowest keeps every partial gain from being negative.
      int start = seed;
      double gain = 0;
      double lowest = 0;
      double extra = 0;
      int place = seed;
      do {
        gain += worth(place, to[place], rate) - worth(place, from[place], rate);
        extra += cost(place, to[place]) - cost(place, from[place]);
        place = placeOf[to[place]];
        if (gain < lowest) {
          lowest = gain;
          start = place;
        }
      } while (place != seed);
      boolean whole = extra <= room;
      int freed = from[start];
      place = start;
      while (true) {
        room -= cost(place, to[place]) - cost(place, from[place]);
        if (to[place] == freed || (!whole && room < 0)) {
          from[place] = freed;
          break;
        }
        from[place] = to[place];
        place = placeOf[to[place]];
      }
    }
    return Arrays.copyOf(from, chances.matchCount());
  }

  /** Places beyond the matches are the bench, which neither costs nor earns. */
  private double cost(int place, int player) {
    return place < chances.matchCount() ? sign * chances.variance(place, player) : 0;
  }

  private double worth(int place, int player, double rate) {
    return place < chances.matchCount()
        ? chances.win(place, player) - rate * cost(place, player)
        : 0;
  }
}
