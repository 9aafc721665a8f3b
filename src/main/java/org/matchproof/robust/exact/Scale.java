package org.matchproof.robust.exact;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.WorkingCosts;

/**
 * Whole costs as doubles from 0 to 1, which is how a linear program needs them, and the way back.
 *
 * <p>Prohibitive costs are capped, or the others would vanish beside them. That raises no
 * solution's value: own costs only fall, and the cap is above what a best rival costs in all.
 */
final class Scale {
  /**
   * Wider numbers lose their lowest bits first, which changes a scaled cost by less than 2^-500.
   */
  private static final int MOST_BITS = 500;

  /** How far the cap is above the cost of any useful matching. */
  private static final int HEADROOM = 16;

  private final Rational least;
  private final Rational cap;
  private final int bits;

  /** What taking the least cost off every edge takes off a perfect matching. */
  private final Rational matchingBase;

  private final Rational valueBase;

  /** Scales for a search below a known value. */
  Scale(RobustInstance instance, Rational known, Budget budget) {
    Interval span = instance.costs().span();
    this.least = span.low();

    this.matchingBase = least.multiply(instance.pairs());
    this.valueBase = instance.isRegret() ? Rational.ZERO : matchingBase;
    Rational useful = instance.isRegret() ? known.add(dearestRival(instance, budget)) : known;
    this.cap = span.high().subtract(least).min(useful.subtract(matchingBase).multiply(HEADROOM));
    this.bits = cap.numerator().bitLength();
  }

  private static Rational dearestRival(RobustInstance instance, Budget budget) {
    Costs costs = instance.costs();
    return IntStream.range(0, costs.listed().size())
        .mapToObj(k -> costs.optimum(k, budget).cost())
        .max(Comparator.naturalOrder())
        .orElseGet(() -> new WorkingCosts(instance.graph(), costs.high()).cheapest(budget).cost());
  }

  double[] costs(List<Rational> costs) {
    return costs.stream().mapToDouble(cost -> difference(capped(cost))).toArray();
  }

  double[] deviations(Costs costs) {
    return IntStream.range(0, costs.low().size())
        .mapToDouble(
            edge ->
                difference(capped(costs.high().get(edge)).subtract(capped(costs.low().get(edge)))))
        .toArray();
  }

  private Rational capped(Rational cost) {
    return cost.subtract(least).min(cap);
  }

  private double difference(Rational units) {
    int lost = Math.max(0, bits - MOST_BITS);
    return Math.scalb(units.numerator().shiftRight(lost).doubleValue(), lost - bits);
  }

  /** Scales the cost of a perfect matching. */
  double total(Rational units) {
    return difference(units.subtract(matchingBase));
  }

  /** Values are whole, so nothing beats this one where a bound exceeds the next below it. */
  double cutoff(Rational value) {
    return Math.nextUp(difference(value.subtract(valueBase).subtract(Rational.ONE)) + 0x1p-499);
  }

  Optional<Rational> units(double bound) {
    return Double.isFinite(bound)
        ? Optional.of(
            Rational.exactly(bound)
                .multiply(Rational.of(BigInteger.ONE.shiftLeft(bits)))
                .add(valueBase))
        : Optional.empty();
  }
}
