package org.matchproof.teamorder.approx;

import java.util.Arrays;
import org.matchproof.core.Budget;

/**
 * A heaviest line-up with prices on the players, none negative.
 *
 * <p>A match is worth the most that any of its options weighs beyond the price. Every line-up then
 * weighs all worths and prices, less the slacks of its pairings and the prices of the players it
 * leaves out. That holds for any prices, so the bounds here do not rest on the solver.
 */
public final class PricedLineUp {
  private final Pairings pairings;
  private final double[][] weights;
  private final int[] lineUp;
  private final double[] price;
  private final double[] worth;
  private final double bound;

  PricedLineUp(Pairings pairings, double[][] weights, int[] lineUp, double[] price) {
    this.pairings = pairings;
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
      for (int player : pairings.options(match)) {
        best = Math.max(best, weights[match][player] - price[player]);
        largest = Math.max(largest, Math.abs(weights[match][player]));
      }
      worth[match] = best;
      total += best;
      size += largest + Math.abs(best);
    }
    // Covers the roundings in this sum, and in any line-up's sum of slacks.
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

  /**
   * Returns the pairings without those that no line-up of at least this weight uses. Such a line-up
   * differs from this one by cycles of players who displace each other, and pays the slacks of
   * each.
   */
  public Pairings reaching(double weight, Budget budget) {
    int bench = lineUp.length;
    int[] place = new int[price.length];
    Arrays.fill(place, bench);
    for (int match = 0; match < bench; match++) {
      place[lineUp[match]] = match;
    }
    double[][] cost = new double[bench + 1][bench + 1];
    for (int from = 0; from <= bench; from++) {
      Arrays.fill(cost[from], Double.POSITIVE_INFINITY);
      cost[from][from] = 0;
    }
    for (int match = 0; match < bench; match++) {
      cost[match][bench] = price[lineUp[match]];
      for (int player : pairings.options(match)) {
        cost[place[player]][match] = Math.min(cost[place[player]][match], slack(match, player));
      }
    }
    double allowance = bound - weight;
    closeUnderPaths(cost, allowance, budget);
    return pairings.where(
        (match, player) -> slack(match, player) + cost[match][place[player]] <= allowance);
  }

  /** Floyd and Warshall's algorithm, for the paths of at most the given length. */
  private static void closeUnderPaths(double[][] cost, double longest, Budget budget) {
    for (int middle = 0; middle < cost.length; middle++) {
      budget.check();
      double[] onwards = cost[middle];
      for (double[] row : cost) {
        double first = row[middle];
        for (int to = 0; first <= longest && to < row.length; to++) {
          if (first + onwards[to] < row[to]) {
            row[to] = first + onwards[to];
          }
        }
      }
    }
  }
}
