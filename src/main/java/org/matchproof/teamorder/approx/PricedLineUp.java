package org.matchproof.teamorder.approx;

/**
 * A heaviest line-up with prices on the players, none negative.
 *
 * <p>A match is worth the most that any of its options weighs beyond the price. Every line-up then
 * weighs all worths and prices, less the slacks of its pairings and the prices of the players it
 * leaves out. That holds for any prices, so the bounds here do not rest on the solver.
 */
public final class PricedLineUp {
  private final double[][] weights;
  private final int[] lineUp;
  private final double[] price;
  private final double[] worth;
  private final double bound;

  PricedLineUp(int[][] options, double[][] weights, int[] lineUp, double[] price) {
    this.weights = weights;
    this.lineUp = lineUp;
    this.price = price;
    this.worth = new double[lineUp.length];
    double total = 0;
    for (double each : price) {
      total += each;
    }
    double size = total;
    for (int match = 0; match < worth.length; match++) {
      double best = Double.NEGATIVE_INFINITY;
      double largest = 0;
      for (int player : options[match]) {
        best = Math.max(best, weights[match][player] - price[player]);
        largest = Math.max(largest, Math.abs(weights[match][player]));
      }
      worth[match] = best;
      total += best;
      size += largest + Math.abs(best);
    }
    // This sum has at most two terms for each player, and a slack three more. Each costs two
    // roundings of at most size * 2^-53.
    this.bound = total + size * (price.length + 4) * 0x1p-50;
  }

  public int[] lineUp() {
    return lineUp.clone();
  }

  /** No line-up weighs more than this, less its slacks and the prices of those it leaves out. */
  public double bound() {
    return bound;
  }

  public double slack(int match, int player) {
    return worth[match] - (weights[match][player] - price[player]);
  }

  public double price(int player) {
    return price[player];
  }
}
