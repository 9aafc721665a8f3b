package org.matchproof.teamorder.approx;

import java.util.Arrays;
import org.matchproof.core.Budget;
import org.matchproof.teamorder.LineUps;

/**
 * Estimates the prices of a square assignment problem by Bertsekas' auction, with a falling least
 * raise. Ratings make all players nearly equally good value, so that from prices of 0 every
 * augmenting path visits most of them. From these prices it visits few, which halves the time of
 * {@code fourier} for 200 players.
 */
final class Auction {
  private static final int NONE = LineUps.OPEN;
  private static final double FALL = 5;

  /** The last raise as a share of the range of the weights, times the number of players. */
  private static final double FINEST = 0.01;

  /** Ends a round that would never end, for want of any line-up. */
  private static final int MOST_BIDS_EACH = 100;

  private final int[][] options;
  private final double[][] weights;
  private final double[] price;
  private final double range;

  private Auction(int[][] options, double[][] weights) {
    this.options = options;
    this.weights = weights;
    this.price = new double[options.length];
    double widest = 0;
    for (int match = 0; match < options.length; match++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int player : options[match]) {
        double weight = weights[match][player];
        least = weight < least ? weight : least;
        most = weight > most ? weight : most;
      }
      widest = Math.max(widest, most - least);
    }
    this.range = widest;
  }

  static double[] prices(int[][] options, double[][] weights, Budget budget) {
    Auction auction = new Auction(options, weights);
    double share = 1 / FALL;
    while (share * options.length > FINEST
        && auction.range > 0
        && auction.round(share * auction.range, budget)) {
      share /= FALL;
    }
    return auction.price;
  }

  /** Lets each match bid, and each outbid one again. Tells whether all came to have a player. */
  private boolean round(double leastRaise, Budget budget) {
    int[] owner = new int[price.length];
    Arrays.fill(owner, NONE);
    long bidsLeft = (long) MOST_BIDS_EACH * price.length;
    for (int match = 0; match < options.length; match++) {
      budget.check();
      for (int bidder = match; bidder != NONE; ) {
        if (bidsLeft-- == 0 || options[bidder].length == 0) {
          return false;
        }
        int player = bid(bidder, leastRaise);
        int outbid = owner[player];
        owner[player] = bidder;
        bidder = outbid;
      }
    }
    return true;
  }

  /**
   * Raises the price of a match's favourite until its second choice is as good, and a little more.
   */
  private int bid(int match, double leastRaise) {
    double[] row = weights[match];
    int favourite = options[match][0];
    double best = Double.NEGATIVE_INFINITY;
    double second = Double.NEGATIVE_INFINITY;
    for (int player : options[match]) {
      double value = row[player] - price[player];
      if (value > best) {
        second = best;
        best = value;
        favourite = player;
      } else if (value > second) {
        second = value;
      }
    }
    price[favourite] += Math.min(best - second, range) + leastRaise;
    return favourite;
  }
}
