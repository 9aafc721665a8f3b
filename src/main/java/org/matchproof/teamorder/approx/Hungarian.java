package org.matchproof.teamorder.approx;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.teamorder.LineUps;

/**
 * The assignment problem in doubles, by shortest augmenting paths. It serves weights that are not
 * exact to begin with, such as logarithms; {@link PricedLineUp} turns its prices into a safe bound.
 */
final class Hungarian {
  private static final int NONE = LineUps.OPEN;

  /** With fewer options than this to a match, the paths are short without an auction. */
  private static final int MANY_OPTIONS = 30;

  private final int matches;
  private final boolean auctioned;
  private final int[][] options;
  private final double[][] weights;
  private final int[] lineUp;
  private final int[] matchOf;
  private final double[] price;

  private final double[] distance;
  private final int[] via;
  private final boolean[] settled;

  /** The players that the current search has reached, the settled ones first. */
  private final int[] reached;

  private int reachedCount;

  Hungarian(int[][] pairings, double[][] weights) {
    int players = weights[0].length;
    this.matches = pairings.length;
    this.auctioned =
        players <= 2 * matches
            && Arrays.stream(pairings).mapToLong(row -> row.length).sum()
                >= (long) MANY_OPTIONS * matches;
    // An auction needs a place for everyone, so each seat on the bench becomes a match worth
    // nothing.
    int places = auctioned ? players : matches;
    this.options = new int[places][];
    this.weights = Arrays.copyOf(weights, places);
    Arrays.fill(options, IntStream.range(0, players).toArray());
    Arrays.fill(this.weights, matches, places, new double[players]);
    for (int match = 0; match < matches; match++) {
      options[match] = pairings[match];
    }
    this.lineUp = new int[places];
    this.matchOf = new int[players];
    this.price = new double[players];
    this.distance = new double[players];
    this.via = new int[players];
    this.settled = new boolean[players];
    this.reached = new int[players];
    Arrays.fill(lineUp, NONE);
    Arrays.fill(matchOf, NONE);
    Arrays.fill(via, NONE);
  }

  Optional<PricedLineUp> solve(Budget budget) {
    if (auctioned) {
      System.arraycopy(Auction.prices(options, weights, budget), 0, price, 0, price.length);
    }
    for (int match = 0; match < lineUp.length; match++) {
      budget.check();
      if (!augment(match)) {
        return Optional.empty();
      }
    }
    double lowest = Arrays.stream(price).min().orElseThrow();
    Arrays.setAll(price, player -> price[player] - lowest);
    return Optional.of(new PricedLineUp(options, weights, Arrays.copyOf(lineUp, matches), price));
  }

  /** The players that the last search for a path has reached. */
  IntStream reached() {
    return Arrays.stream(reached, 0, reachedCount);
  }

  private boolean augment(int newMatch) {
    reachedCount = 0;
    scan(newMatch, 0);
    for (int done = 0; done < reachedCount; done++) {
      int player = settleNearest(done);
      int match = matchOf[player];
      if (match == NONE) {
        for (int i = 0; i < done; i++) {
          price[reached[i]] += Math.max(0, distance[player] - distance[reached[i]]);
        }
        shiftTowards(player);
        for (int i = 0; i < reachedCount; i++) {
          via[reached[i]] = NONE;
          settled[reached[i]] = false;
        }
        return true;
      }
      scan(match, distance[player] + weights[match][player] - price[player]);
    }
    return false;
  }

  private void scan(int match, double base) {
    double[] row = weights[match];
    for (int player : options[match]) {
      double length = base + price[player] - row[player];
      if (via[player] == NONE) {
        reached[reachedCount++] = player;
      } else if (length >= distance[player] || settled[player]) {
        continue;
      }
      distance[player] = length;
      via[player] = match;
    }
  }

  /** Among equally near players a free one goes first, which ends the search. */
  private int settleNearest(int done) {
    int nearest = done;
    double least = distance[reached[done]];
    for (int i = done + 1; i < reachedCount; i++) {
      double length = distance[reached[i]];
      if (length < least || (length == least && matchOf[reached[i]] == NONE)) {
        nearest = i;
        least = length;
      }
    }
    int player = reached[nearest];
    reached[nearest] = reached[done];
    reached[done] = player;
    settled[player] = true;
    return player;
  }

  private void shiftTowards(int free) {
    int player = free;
    while (player != NONE) {
      int match = via[player];
      int replaced = lineUp[match];
      lineUp[match] = player;
      matchOf[player] = match;
      player = replaced;
    }
  }
}
