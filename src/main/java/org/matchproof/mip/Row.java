package org.matchproof.mip;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/** The constraint {@code low <= terms <= high}, where a side may be missing. */
record Row(Map<Variable, Rational> terms, Optional<Rational> low, Optional<Rational> high) {

  static Row of(Linear sum, Optional<Rational> low, Optional<Rational> high) {
    return new Row(
        sum.terms(),
        low.map(side -> side.subtract(sum.constant())),
        high.map(side -> side.subtract(sum.constant())));
  }

  /** Returns a sum with no side, such as an objective. */
  static Row free(Map<Variable, Rational> terms) {
    return new Row(terms, Optional.empty(), Optional.empty());
  }

  boolean holds(Assignment values) {
    Rational sum = values.sum(terms);
    return low.filter(sum::isBelow).isEmpty() && high.filter(sum::isAbove).isEmpty();
  }

  /**
   * Returns this row in whole multiples of a step. Where the step does not divide a coefficient, it
   * is rounded away from the row's only side, or else to the nearest. The sides move out by all
   * that the rounding can cost, so no solution of this row is lost.
   */
  Row inSteps(Rational step) {
    Map<Variable, Rational> whole = new LinkedHashMap<>();
    Rational leastError = Rational.ZERO;
    Rational mostError = Rational.ZERO;
    for (Map.Entry<Variable, Rational> term : terms.entrySet()) {
      Variable variable = term.getKey();
      Rational exact = term.getValue().divide(step);
      Rational rounded = exact.isInteger() ? exact : round(exact);
      if (rounded.signum() != 0) {
        whole.put(variable, rounded);
      }
      if (!exact.isInteger()) {
        Rational error = rounded.subtract(exact);
        Interval effect =
            Interval.between(error.multiply(variable.low()), error.multiply(variable.high()));
        leastError = leastError.add(effect.low());
        mostError = mostError.add(effect.high());
      }
    }
    Rational down = leastError;
    Rational up = mostError;
    return new Row(
        whole,
        low.map(side -> side.divide(step).add(down)),
        high.map(side -> side.divide(step).add(up)));
  }

  private Rational round(Rational number) {
    return Rational.of(
        low.isEmpty()
            ? number.floor()
            : high.isEmpty() ? number.ceil() : number.add(Rational.HALF).floor());
  }

  /** Returns the same constraint, divided by a positive number. */
  Row divided(Rational divisor) {
    Map<Variable, Rational> smaller = new LinkedHashMap<>();
    terms.forEach((variable, coefficient) -> smaller.put(variable, coefficient.divide(divisor)));
    return new Row(
        smaller, low.map(side -> side.divide(divisor)), high.map(side -> side.divide(divisor)));
  }

  boolean hasAmount() {
    return terms.keySet().stream().anyMatch(Variable::isAmount);
  }

  /** Returns the greatest common divisor of the amounts' coefficients. */
  Rational amountStep() {
    return Grid.divisor(
        terms.keySet().stream().filter(Variable::isAmount).map(terms::get).toList());
  }

  /** Returns the largest size of a coefficient. */
  Rational largest() {
    return terms.values().stream().map(Rational::abs).reduce(Rational.ZERO, Rational::max);
  }

  /** Returns the largest size that the sum can have. */
  Rational reach() {
    return Rational.sum(
        terms.entrySet().stream()
            .map(term -> term.getValue().abs().multiply(term.getKey().reach()))
            .toList());
  }
}
