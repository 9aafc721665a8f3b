package org.matchproof.teamorder;

import java.math.BigInteger;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/** The exact distribution of the number of wins in independent matches. Immutable. */
public final class Wins {
  /** Before any match. */
  public static final Wins NONE = new Wins(new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);

  // One unreduced denominator for all keeps greatest common divisors out of the recurrence.
  private final BigInteger[] shares;
  private final BigInteger whole;

  private Wins(BigInteger[] shares, BigInteger whole) {
    this.shares = shares;
    this.whole = whole;
  }

  /** Returns the distribution over matches that are won with these chances. */
  public static Wins of(List<Rational> chances, Budget budget) {
    Wins wins = NONE;
    for (Rational chance : chances) {
      budget.check();
      wins = wins.plus(chance);
    }
    return wins;
  }

  /** Returns the distribution after one more match. */
  public Wins plus(Rational chance) {
    BigInteger won = chance.numerator();
    BigInteger lost = chance.denominator().subtract(won);
    BigInteger[] next = new BigInteger[shares.length + 1];
    BigInteger carried = BigInteger.ZERO;
    for (int count = 0; count < shares.length; count++) {
      next[count] = shares[count].multiply(lost).add(carried);
      carried = shares[count].multiply(won);
    }
    next[shares.length] = carried;
    return new Wins(next, whole.multiply(chance.denominator()));
  }

  public int matchCount() {
    return shares.length - 1;
  }

  /** Returns the probability of this many wins, from 0 to the number of matches. */
  public Rational exactly(int count) {
    return Rational.of(shares[count], whole);
  }

  public Rational atLeast(int count) {
    return Rational.of(shareFrom(count), whole);
  }

  /** Compares {@link #atLeast} with a probability, without the cost of reducing it. */
  @Internal
  public int compareAtLeast(int count, Rational other) {
    return shareFrom(count)
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(whole));
  }

  /**
   * Whether each number of wins from {@code least} to {@code most} is reached at least as often as
   * under the other.
   */
  @Internal
  public boolean dominates(Wins other, int least, int most) {
    BigInteger own = shareFrom(most + 1);
    BigInteger others = other.shareFrom(most + 1);
    for (int count = most; count >= least; count--) {
      own = own.add(shares[count]);
      others = others.add(other.shares[count]);
      if (own.multiply(other.whole).compareTo(others.multiply(whole)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The size in bits of the probabilities' common denominator. */
  int bits() {
    return whole.bitLength();
  }

  /** Returns {@link #exactly} to 64 significant bits, which is far quicker for long fractions. */
  Rational roughly(int count) {
    int shift = Long.SIZE + whole.bitLength() - shares[count].bitLength();
    return Rational.of(
        shares[count].shiftLeft(shift).divide(whole), BigInteger.ONE.shiftLeft(shift));
  }

  private BigInteger shareFrom(int count) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = Math.max(0, count); k < shares.length; k++) {
      sum = sum.add(shares[k]);
    }
    return sum;
  }
}
