package org.matchproof.core.solving;

import java.math.BigInteger;
import java.util.List;
import org.matchproof.core.Rational;

/**
 * The step that turns exact numbers into 64-bit integers for a search.
 *
 * <p>The step is the numbers' greatest common divisor whenever that keeps them within the limit.
 * Otherwise the grid is coarser and not {@linkplain #isExact exact}, and the caller chooses the
 * safe direction of rounding by calling {@link #floor} or {@link #ceil}.
 */
public record Grid(Rational step, boolean isExact) {

  /** Returns the finest useful grid on which no number is more than {@code limit} steps from 0. */
  public static Grid of(Iterable<Rational> numbers, long limit) {
    Rational largest = Rational.ZERO;
    for (Rational number : numbers) {
      largest = largest.max(number.abs());
    }
    return of(divisor(numbers), largest, limit);
  }

  /** Returns the grid for multiples of {@code divisor} that are at most {@code largest} in size. */
  public static Grid of(Rational divisor, Rational largest, long limit) {
    Rational coarse = largest.divide(limit);
    return coarse.isAtMost(divisor)
        ? new Grid(divisor, true)
        : new Grid(coarse.ceilTo(divisor), false);
  }

  /** Returns the greatest common divisor of the numbers, or 1 if all are 0. */
  public static Rational divisor(Iterable<Rational> numbers) {
    Rational divisor = Rational.ZERO;
    for (Rational number : numbers) {
      divisor = divisor.gcd(number);
    }
    return divisor.signum() == 0 ? Rational.ONE : divisor;
  }

  public long floor(Rational number) {
    BigInteger[] parts =
        number
            .numerator()
            .multiply(step.denominator())
            .divideAndRemainder(number.denominator().multiply(step.numerator()));
    return parts[0].longValueExact() - (parts[1].signum() < 0 ? 1 : 0);
  }

  public long[] floor(List<Rational> numbers) {
    return numbers.stream().mapToLong(this::floor).toArray();
  }

  public long ceil(Rational number) {
    return -floor(number.negate());
  }

  public long[] ceil(List<Rational> numbers) {
    return numbers.stream().mapToLong(this::ceil).toArray();
  }

  /** Returns the number that lies {@code steps} steps from 0. */
  public Rational value(long steps) {
    return step.multiply(steps);
  }
}
