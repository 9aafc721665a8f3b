package org.matchproof.mip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/**
 * A relaxation of a model that a floating-point solver can be believed on, and the way back.
 *
 * <p>Tolerances near 10^-7 hide the difference between 10^12 and 10^12 + 3, and a solver that is
 * shown both may cut off the optimum. So no number here is more than 10^6 times another in its row:
 * a variable with a wider range becomes a scaled real one, and a row with a wider range is rounded
 * outwards. The solver's bound is then widened by one part in 10^6.
 */
final class FloatModel {
  private static final long RANGE = 1_000_000;
  private static final Rational TOLERANCE = Rational.of(1, RANGE);

  private final Model model;
  private final List<Variable> columns = new ArrayList<>();
  private final List<Rational> scales = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final ScaledObjective objective;

  FloatModel(Model model, Budget budget) {
    this.model = model;
    for (Variable variable : model.variables()) {
      boolean wide = variable.reach().isAbove(Rational.of(RANGE));
      boolean tiny =
          variable.reach().signum() > 0 && variable.reach().isBelow(Rational.of(1, 1000));
      Rational scale =
          wide ? variable.reach().divide(RANGE) : tiny ? variable.reach() : Rational.ONE;
      scales.add(scale);
      columns.add(
          wide || tiny
              ? new Variable(
                  variable.index(),
                  variable.name(),
                  Variable.Domain.REAL,
                  variable.low().divide(scale),
                  variable.high().divide(scale))
              : variable);
    }
    for (Row row : model.rows()) {
      budget.check();
      Row scaled = new Row(scale(row.terms()), row.low(), row.high());
      rows.add(clamp(scaled.inSteps(step(scaled))));
    }
    Row sum = Row.free(scale(model.terms()));
    objective = ScaledObjective.of(model, sum, step(sum));
  }

  List<Variable> columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  /** The objective's coefficient of a column. It is to be maximised. */
  double gain(Variable column) {
    return objective.terms().getOrDefault(column, Rational.ZERO).doubleValue();
  }

  /** Returns the warm start's value for each column. */
  Optional<double[]> start() {
    return model
        .start()
        .map(start -> columns.stream().mapToDouble(column -> in(start, column)).toArray());
  }

  private double in(Assignment point, Variable column) {
    return point.get(column).divide(scales.get(column.index())).doubleValue();
  }

  Assignment read(IntToDoubleFunction values) {
    Assignment assignment = new Assignment();
    for (Variable variable : model.variables()) {
      double raw = values.applyAsDouble(variable.index());
      Rational value =
          (raw == Math.rint(raw) ? Rational.of((long) raw) : Rational.exactly(raw))
              .multiply(scales.get(variable.index()));
      assignment.set(
          variable,
          variable.domain() == Variable.Domain.INTEGER
              ? Rational.of(value.add(Rational.HALF).floor())
              : value);
    }
    return assignment;
  }

  /** Turns the solver's upper bound into one on the model, unless it is infinite. */
  Optional<Rational> bound(double solvers) {
    if (!(Math.abs(solvers) < 1e19)) {
      return Optional.empty();
    }
    Rational claimed = Rational.exactly(solvers);
    Rational size =
        objective.terms().values().stream()
            .map(Rational::abs)
            .reduce(claimed.abs().max(Rational.ONE), Rational::max);
    Rational widened = claimed.add(size.multiply(TOLERANCE)).ceilTo(Rational.of(1, RANGE * 1000));
    boolean whole =
        objective.terms().keySet().stream()
            .allMatch(column -> column.domain() != Variable.Domain.REAL);
    return Optional.of(objective.bound(whole ? Rational.of(widened.floor()) : widened));
  }

  private Map<Variable, Rational> scale(Map<Variable, Rational> terms) {
    Map<Variable, Rational> scaled = new LinkedHashMap<>();
    terms.forEach(
        (variable, coefficient) ->
            scaled.put(
                columns.get(variable.index()), coefficient.multiply(scales.get(variable.index()))));
    return scaled;
  }

  private static Rational step(Row row) {
    return Grid.of(row.terms().values(), RANGE).step();
  }

  /**
   * Brings sides that no point can reach near the row, where solvers do not take them for infinite.
   */
  private static Row clamp(Row row) {
    Rational beyond = row.reach().multiply(2).add(Rational.ONE);
    UnaryOperator<Rational> near = side -> side.min(beyond).max(beyond.negate());
    return new Row(row.terms(), row.low().map(near), row.high().map(near));
  }
}
