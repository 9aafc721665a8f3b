package org.matchproof.fair.approx;

import java.math.BigInteger;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;

/**
 * The paper's Algorithm 1: on weights that are powers of two, halve the heaviest until the groups
 * balance.
 */
public final class Halving extends ShareAlgorithm {
  public Halving() {
    super(
        "halving",
        "identical agents: halve the heaviest weights until greedy is balanced (Algorithm 1)",
        "1/8");
  }

  @Override
  Groups split(FairInstance instance, Utility utility, Budget budget) {
    Utility rounded =
        utility.reweigh(
            edge -> utility.values(edge) ? powerOfTwoAtMost(utility.weight(edge)) : Rational.ZERO);
    while (true) {
      Groups groups = Groups.of(instance, rounded, budget);
      if (groups.areBalanced() || rounded.isUniform()) {
        return groups;
      }
      rounded = rounded.capped(rounded.weight(groups.edges(0)).divide(2));
    }
  }

  private static Rational powerOfTwoAtMost(Rational weight) {
    Rational power =
        Rational.of(
            BigInteger.ONE.shiftLeft(weight.numerator().bitLength()),
            BigInteger.ONE.shiftLeft(weight.denominator().bitLength()));
    return power.isAtMost(weight) ? power : power.divide(2);
  }

  @Override
  Optional<Rational> part(FairInstance instance, Budget budget) {
    return Optional.of(Rational.of(1, 8));
  }
}
