package org.matchproof.mip;

import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/**
 * A model's objective as solvers get it: to be maximised, in whole coefficients of limited size.
 *
 * @param slack what rounding the coefficients can have taken from any solution's value, in steps
 * @param unit the model's objective for one step; negative if the model minimises
 */
record ScaledObjective(
    Map<Variable, Rational> terms, Rational unit, Rational slack, Rational constant) {

  static ScaledObjective of(Model model, Row objective, Rational step) {
    Rational unit = model.sense() == Sense.MAX ? step : step.negate();
    Row scaled =
        new Row(objective.terms(), Optional.of(Rational.ZERO), Optional.empty()).inSteps(unit);
    return new ScaledObjective(
        scaled.terms(), unit, scaled.low().orElseThrow().negate(), model.constant());
  }

  /** Turns an upper bound on the scaled objective into a bound on the model's. */
  Rational bound(Rational scaled) {
    return scaled.add(slack).multiply(unit).add(constant);
  }
}
