package org.matchproof.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/**
 * Cuts a model down to the points that are as good as a known value. Ranges shrink by what each row
 * implies, and fixed variables leave the rows. That takes out prohibitive costs, beside which a
 * solver cannot see the others.
 */
final class Narrowing {
  private static final int PASSES = 3;

  private final List<Variable> variables;

  private Narrowing(Model model) {
    this.variables = new ArrayList<>(model.variables());
  }

  static Model of(Model model, Rational value, Budget budget) {
    Optional<Rational> side = Optional.of(value.subtract(model.constant()));
    Row cutoff =
        model.sense() == Sense.MAX
            ? new Row(model.terms(), side, Optional.empty())
            : new Row(model.terms(), Optional.empty(), side);
    Narrowing narrowing = new Narrowing(model);
    for (int pass = 0; pass < PASSES; pass++) {
      narrowing.propagate(cutoff);
      for (Row row : model.rows()) {
        budget.check();
        narrowing.propagate(row);
      }
    }
    Linear objective = narrowing.free(model.terms()).plus(model.constant());
    Model narrowed =
        new Model(
            model.sense(),
            narrowing.variables,
            model.rows().stream().map(narrowing::free).toList(),
            objective.terms(),
            objective.constant());
    model.start().ifPresent(narrowed::warmStart);
    return narrowed;
  }

  private void propagate(Row row) {
    row.high().ifPresent(side -> propagate(row, Rational.ONE, side));
    row.low().ifPresent(side -> propagate(row, Rational.ONE.negate(), side.negate()));
  }

  /** No term of sign * sum <= side can exceed its least by more than the others leave. */
  private void propagate(Row row, Rational sign, Rational side) {
    Rational room = side;
    for (Map.Entry<Variable, Rational> term : row.terms().entrySet()) {
      Variable variable = variables.get(term.getKey().index());
      Rational factor = sign.multiply(term.getValue());
      room = room.subtract(factor.multiply(factor.signum() > 0 ? variable.low() : variable.high()));
    }
    for (Map.Entry<Variable, Rational> term : row.terms().entrySet()) {
      Variable variable = variables.get(term.getKey().index());
      if (variable.domain() != Variable.Domain.REAL && room.signum() >= 0) {
        Rational factor = sign.multiply(term.getValue());
        Rational width = Rational.of(room.divide(factor.abs()).floor());
        variables.set(
            variable.index(),
            factor.signum() > 0
                ? variable.between(variable.low(), variable.high().min(variable.low().add(width)))
                : variable.between(
                    variable.low().max(variable.high().subtract(width)), variable.high()));
      }
    }
  }

  private Row free(Row row) {
    return Row.of(free(row.terms()), row.low(), row.high());
  }

  private Linear free(Map<Variable, Rational> terms) {
    Linear sum = new Linear();
    terms.forEach(
        (old, coefficient) -> {
          Variable variable = variables.get(old.index());
          if (variable.low().equals(variable.high())) {
            sum.plus(coefficient.multiply(variable.low()));
          } else {
            sum.plus(coefficient, variable);
          }
        });
    return sum;
  }
}
