package org.matchproof.search;

import java.math.BigInteger;

/** Between whole objectives of any size and the doubles that stand for them, by powers of two. */
public final class Estimates {
  private Estimates() {}

  /** Returns a number over 2 to the power {@code bits}, within a rounding or two. */
  public static double of(BigInteger whole, int bits) {
    int lost = Math.max(0, whole.bitLength() - 2 * Long.SIZE);
    return Math.scalb(whole.shiftRight(lost).doubleValue(), lost - bits);
  }

  /** Returns a finite double times 2 to the power {@code bits}, rounded up. */
  public static BigInteger ceil(double estimate, int bits) {
    int exponent = Math.getExponent(estimate) - 52;
    long mantissa = (long) Math.scalb(estimate, -exponent);
    return BigInteger.valueOf(-mantissa).shiftLeft(exponent + bits).negate();
  }
}
