package org.matchproof.mip;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.matchproof.core.Rational;

/** A sum of variables with exact coefficients, plus a constant. Built by chained calls. */
public final class Linear {
  private final Map<Variable, Rational> terms = new LinkedHashMap<>();
  private Rational constant = Rational.ZERO;

  public static Linear of(Variable variable) {
    return new Linear().plus(variable);
  }

  public static Linear sum(Iterable<Variable> variables) {
    Linear sum = new Linear();
    variables.forEach(sum::plus);
    return sum;
  }

  public Linear plus(Variable variable) {
    return plus(Rational.ONE, variable);
  }

  public Linear minus(Variable variable) {
    return plus(-1, variable);
  }

  public Linear plus(long coefficient, Variable variable) {
    return plus(Rational.of(coefficient), variable);
  }

  public Linear plus(Rational coefficient, Variable variable) {
    if (terms.merge(variable, coefficient, Rational::add).signum() == 0) {
      terms.remove(variable);
    }
    return this;
  }

  public Linear plus(Rational number) {
    constant = constant.add(number);
    return this;
  }

  public Linear plus(Rational factor, Linear other) {
    other.terms.forEach((variable, coefficient) -> plus(factor.multiply(coefficient), variable));
    return plus(factor.multiply(other.constant));
  }

  Map<Variable, Rational> terms() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(terms));
  }

  Rational constant() {
    return constant;
  }
}
