package org.matchproof.mip;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;

/** The constraint {@code low <= terms <= high}, where a side may be missing. */
record Row(Map<Variable, Rational> terms, Optional<Rational> low, Optional<Rational> high) {

  boolean holds(Assignment values) {
    Rational sum = values.sum(terms);
    return low.filter(sum::isBelow).isEmpty() && high.filter(sum::isAbove).isEmpty();
  }

  /**
   * Returns this row in whole multiples of a step. Where the step does not divide a coefficient,
   * the sides move out by all that the rounding can cost, so no solution of this row is lost.
   */
  Row inSteps(Rational step) {
    Map<Variable, Rational> whole = new LinkedHashMap<>();
    Rational leastError = Rational.ZERO;
    Rational mostError = Rational.ZERO;
    for (Map.Entry<Variable, Rational> term : terms.entrySet()) {
      Variable variable = term.getKey();
      Rational exact = term.getValue().divide(step);
      Rational rounded = exact.isInteger() ? exact : Rational.of(exact.add(Rational.HALF).floor());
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

  /** Returns the largest size that the sum can have. */
  Rational reach() {
    return Rational.sum(
        terms.entrySet().stream()
            .map(term -> term.getValue().abs().multiply(term.getKey().reach()))
            .toList());
  }
}
