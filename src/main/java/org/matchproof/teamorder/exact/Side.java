package org.matchproof.teamorder.exact;

import java.math.MathContext;
import java.math.RoundingMode;
import org.matchproof.core.Rational;

/**
 * The end of the scale from which a search in doubles measures. A line-up's <em>score</em> is its
 * probability of winning, or minus that of losing. Higher is better either way, and the score that
 * is nearer to 0 keeps its precision however lopsided the contest.
 */
public enum Side {
  WINNING(0),
  LOSING(1);

  private static final MathContext UPWARDS = new MathContext(12, RoundingMode.CEILING);

  private final int origin;

  Side(int origin) {
    this.origin = origin;
  }

  public static Side nearest(Rational value) {
    return value.isAbove(Rational.HALF) ? LOSING : WINNING;
  }

  /** The score of reaching the target for certain. */
  public int won() {
    return 1 - origin;
  }

  /** The score of missing the target for certain. */
  public int lost() {
    return -origin;
  }

  public Rational score(Rational value) {
    return value.subtract(Rational.of(origin));
  }

  /** Turns an upper bound on the score into a short one on the probability. */
  public Rational bound(Rational score) {
    return Rational.of(score.toDecimal(UPWARDS)).add(Rational.of(origin)).min(Rational.ONE);
  }
}
