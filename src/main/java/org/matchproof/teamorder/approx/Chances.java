package org.matchproof.teamorder.approx;

import java.math.BigInteger;
import org.matchproof.core.Rational;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * An instance's chances in doubles. Winning and losing are rounded apart, so both keep their
 * relative precision, and so does any sum of their products.
 */
public final class Chances {
  /** More than underflow can add to or take from any probability computed here. */
  public static final double TINY = 1e-290;

  private static final int EXACT_BITS = 53;

  private final TeamOrderInstance instance;
  private final double[][] win;
  private final double[][] loss;

  public Chances(TeamOrderInstance instance) {
    this.instance = instance;
    this.win = new double[matchCount()][playerCount()];
    this.loss = new double[matchCount()][playerCount()];
    for (int match = 0; match < matchCount(); match++) {
      for (int player = 0; player < playerCount(); player++) {
        Rational chance = instance.win(player, match);
        if (chance.denominator().bitLength() <= EXACT_BITS) {
          double won = chance.numerator().doubleValue();
          double whole = chance.denominator().doubleValue();
          win[match][player] = won / whole;
          loss[match][player] = (whole - won) / whole;
        } else {
          win[match][player] = chance.doubleValue();
          loss[match][player] = Rational.ONE.subtract(chance).doubleValue();
        }
      }
    }
  }

  /** Returns the natural logarithm of a positive number of any size. */
  public static double log(Rational number) {
    return log(number.numerator()) - log(number.denominator());
  }

  public static double log(BigInteger number) {
    int shift = Math.max(0, number.bitLength() - Long.SIZE);
    return Math.log(number.shiftRight(shift).doubleValue()) + shift * Math.log(2);
  }

  public TeamOrderInstance instance() {
    return instance;
  }

  public int matchCount() {
    return instance.matchCount();
  }

  public int playerCount() {
    return instance.playerCount();
  }

  public int target() {
    return instance.target();
  }

  public double win(int match, int player) {
    return win[match][player];
  }

  public double loss(int match, int player) {
    return loss[match][player];
  }

  public double variance(int match, int player) {
    return win[match][player] * loss[match][player];
  }

  /**
   * More than the relative error of any two probabilities of {@link #extend}'s, or sums of them:
   * each match and each summand costs at most four roundings of 2^-53.
   */
  public double margin() {
    return (matchCount() + 2) * 0x1p-48;
  }

  /** Whether one computed probability exceeds another by more than rounding explains. */
  public boolean isClearlyAbove(double one, double other) {
    return one > other * (1 + margin()) + TINY;
  }

  /**
   * Returns the distribution of wins after one more match. Entry k is the probability of k wins,
   * and at the target that of at least k.
   */
  public double[] extend(double[] wins, int match, int player) {
    double p = win[match][player];
    double q = loss[match][player];
    double[] next = new double[Math.min(wins.length, target()) + 1];
    double carried = 0;
    for (int count = 0; count < next.length - 1; count++) {
      next[count] = q * wins[count] + carried;
      carried = p * wins[count];
    }
    next[next.length - 1] = carried + (wins.length > target() ? wins[target()] : 0);
    return next;
  }

  /** Returns a line-up's distribution of wins, in the form of {@link #extend}. */
  public double[] wins(int[] lineUp) {
    double[] wins = {1};
    for (int match = 0; match < lineUp.length; match++) {
      wins = extend(wins, match, lineUp[match]);
    }
    return wins;
  }
}
