package org.matchproof.testing;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;

/** Kinds of random numbers that have broken matching code before. None is negative. */
public enum Weights {
  TIED,
  SMALL,
  FRACTIONS,
  MIXED_SCALES,
  BEYOND_64_BITS;

  public static Weights pick(Random random) {
    return List.of(values()).get(random.nextInt(values().length));
  }

  public Rational draw(Random random) {
    return switch (this) {
      case TIED -> Rational.of(random.nextInt(3));
      case SMALL -> Rational.of(1 + random.nextInt(100));
      case FRACTIONS -> Rational.of(1 + random.nextInt(3), 1 + random.nextInt(12));
      case MIXED_SCALES ->
          Rational.of((random.nextBoolean() ? 1_000_000_000_000L : 1) + random.nextInt(4));
      case BEYOND_64_BITS ->
          Rational.of(
                  BigInteger.TEN
                      .pow(25 * random.nextInt(3))
                      .multiply(BigInteger.valueOf(random.nextInt(3))))
              .add(Rational.of(1, 1_000_003 + random.nextInt(8)));
    };
  }

  public List<Rational> draw(int count, Random random) {
    return IntStream.range(0, count).mapToObj(i -> draw(random)).toList();
  }
}
