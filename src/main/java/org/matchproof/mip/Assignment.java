package org.matchproof.mip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;

/** Values for the variables of a model: a warm start, or a solver's candidate. Unset ones are 0. */
public final class Assignment {
  private final Map<Variable, Rational> values = new LinkedHashMap<>();

  public Assignment set(Variable variable, Rational value) {
    values.put(variable, value);
    return this;
  }

  public Assignment set(Variable variable, boolean on) {
    return set(variable, on ? Rational.ONE : Rational.ZERO);
  }

  /** Returns a value. That of an integer variable is whole; others carry the solver's noise. */
  public Rational get(Variable variable) {
    return values.getOrDefault(variable, Rational.ZERO);
  }

  /** Whether a binary variable is 1. */
  public boolean isOn(Variable variable) {
    return get(variable).isAbove(Rational.HALF);
  }

  /** Returns the positions in the list of the binary variables that are 1. */
  public int[] on(List<Variable> variables) {
    return IntStream.range(0, variables.size()).filter(i -> isOn(variables.get(i))).toArray();
  }

  Rational sum(Map<Variable, Rational> terms) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Variable, Rational> term : terms.entrySet()) {
      Rational value = get(term.getKey());
      sum = value.signum() == 0 ? sum : sum.add(term.getValue().multiply(value));
    }
    return sum;
  }
}
