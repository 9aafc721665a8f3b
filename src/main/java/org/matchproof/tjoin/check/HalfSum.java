package org.matchproof.tjoin.check;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/**
 * The most that a valid subgraph gains from an ear: the largest sum of some of its weights that is
 * not above half of all.
 *
 * <p>This is a subset sum. Where that is too hard, half the total stands in, which errs upwards and
 * so keeps a bound true. Saved certificates depend on where that happens, so the limits are fixed.
 */
public final class HalfSum {
  private static final long MOST_BIT_OPERATIONS = 1L << 30;
  private static final int MOST_FOR_HALVING = 24;

  private HalfSum() {}

  public static Rational of(List<Rational> weights) {
    Rational step = Grid.divisor(weights);
    List<BigInteger> sizes =
        weights.stream().map(weight -> weight.divide(step).numerator()).toList();
    BigInteger half = sizes.stream().reduce(BigInteger.ZERO, BigInteger::add).shiftRight(1);
    BigInteger bits = half.multiply(BigInteger.valueOf(sizes.size()));
    boolean few = sizes.size() <= MOST_FOR_HALVING;
    long most = few ? 1L << (sizes.size() / 2 + 10) : MOST_BIT_OPERATIONS;
    boolean small = bits.compareTo(BigInteger.valueOf(most)) <= 0;
    return Rational.of(
            small ? byBits(sizes, half.intValueExact()) : few ? byHalves(sizes, half) : half)
        .multiply(step);
  }

  private static BigInteger byBits(List<BigInteger> sizes, int half) {
    BigInteger allowed = BigInteger.ONE.shiftLeft(half + 1).subtract(BigInteger.ONE);
    BigInteger reachable = BigInteger.ONE;
    for (BigInteger size : sizes) {
      reachable = reachable.or(reachable.shiftLeft(size.intValueExact())).and(allowed);
    }
    return BigInteger.valueOf(reachable.bitLength() - 1);
  }

  private static BigInteger byHalves(List<BigInteger> sizes, BigInteger half) {
    NavigableSet<BigInteger> second = sums(sizes.subList(sizes.size() / 2, sizes.size()));
    return sums(sizes.subList(0, sizes.size() / 2)).headSet(half, true).stream()
        .map(sum -> sum.add(second.headSet(half.subtract(sum), true).last()))
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  private static NavigableSet<BigInteger> sums(List<BigInteger> sizes) {
    NavigableSet<BigInteger> sums = new TreeSet<>(Set.of(BigInteger.ZERO));
    sizes.forEach(size -> sums.addAll(sums.stream().map(size::add).toList()));
    return sums;
  }
}
