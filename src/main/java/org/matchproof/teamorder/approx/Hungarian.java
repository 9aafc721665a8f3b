package org.matchproof.teamorder.approx;

import java.util.Arrays;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.teamorder.LineUps;

/**
 * The assignment problem in doubles, by shortest augmenting paths. It serves weights that are not
 * exact to begin with, such as logarithms; {@link PricedLineUp} turns its prices into a safe bound.
 */
final class Hungarian {
  private static final int NONE = LineUps.OPEN;

  private final Pairings pairings;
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

  Hungarian(Pairings pairings, double[][] weights) {
    int players = pairings.playerCount();
    this.pairings = pairings;
    this.weights = weights;
    this.lineUp = new int[pairings.matchCount()];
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
    for (int match = 0; match < lineUp.length; match++) {
      budget.check();
      if (!augment(match)) {
        return Optional.empty();
      }
    }
    return Optional.of(new PricedLineUp(pairings, weights, lineUp, price));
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
    for (int player : pairings.options(match)) {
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
