package org.matchproof.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/** A mixed integer program in exact numbers. Rows may be added between solves. */
public final class Model {
  private final Sense sense;
  private final Rational step;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private Map<Variable, Rational> objective = Map.of();
  private Rational constant = Rational.ZERO;
  private Optional<Assignment> warmStart = Optional.empty();

  public Model(Sense sense) {
    this(sense, Rational.ONE);
  }

  /** The step is what an amount of 1 stands for in the instance's units. */
  public Model(Sense sense, Rational step) {
    this.sense = sense;
    this.step = step;
  }

  Model(
      Sense sense,
      List<Variable> variables,
      List<Row> rows,
      Map<Variable, Rational> objective,
      Rational constant) {
    this(sense);
    this.variables.addAll(variables);
    this.rows.addAll(rows);
    this.objective = objective;
    this.constant = constant;
  }

  /** Adds a variable. Names are for exported files, and need be neither unique nor plain. */
  public Variable variable(String name, Variable.Domain domain, Rational low, Rational high) {
    boolean whole = domain != Variable.Domain.REAL;
    Interval range =
        whole
            ? new Interval(Rational.of(low.ceil()), Rational.of(high.floor()))
            : new Interval(low, high);
    Variable variable = new Variable(variables.size(), name, domain, range.low(), range.high());
    variables.add(variable);
    return variable;
  }

  public Variable binary(String name) {
    return variable(name, Variable.Domain.INTEGER, Rational.ZERO, Rational.ONE);
  }

  public List<Variable> binaries(int count, IntFunction<String> name) {
    return IntStream.range(0, count).mapToObj(i -> binary(name.apply(i))).toList();
  }

  public void atMost(Linear sum, Rational most) {
    add(sum, Optional.empty(), Optional.of(most));
  }

  public void atMost(Linear sum, long most) {
    atMost(sum, Rational.of(most));
  }

  public void atLeast(Linear sum, Rational least) {
    add(sum, Optional.of(least), Optional.empty());
  }

  public void atLeast(Linear sum, long least) {
    atLeast(sum, Rational.of(least));
  }

  public void exactly(Linear sum, Rational value) {
    add(sum, Optional.of(value), Optional.of(value));
  }

  public void exactly(Linear sum, long value) {
    exactly(sum, Rational.of(value));
  }

  /**
   * Forbids one choice of these binary variables. Small coefficients make it immune to rounding.
   */
  public void exclude(Assignment choice, List<Variable> binaries) {
    Linear agreement = new Linear();
    binaries.forEach(variable -> agreement.plus(choice.isOn(variable) ? 1 : -1, variable));
    atMost(agreement, choice.on(binaries).length - 1L);
  }

  public void objective(Linear sum) {
    objective = sum.terms();
    constant = sum.constant();
  }

  /**
   * Sets the point from which solves start. If it is feasible, it also checks the solver's word.
   */
  public void warmStart(Assignment start) {
    warmStart = Optional.of(start);
  }

  public int rowCount() {
    return rows.size();
  }

  /** Whether the values meet every bound and row, in exact arithmetic. */
  public boolean admits(Assignment values) {
    for (Variable variable : variables) {
      Rational value = values.get(variable);
      if (value.isBelow(variable.low())
          || value.isAbove(variable.high())
          || (variable.domain() == Variable.Domain.INTEGER && !value.isInteger())) {
        return false;
      }
    }
    return rows.stream().allMatch(row -> row.holds(values));
  }

  Rational step() {
    return step;
  }

  /** Returns the largest size that an amount can have, in steps. */
  Rational widestAmount() {
    return amounts().map(Variable::reach).reduce(Rational.ZERO, Rational::max);
  }

  Stream<Variable> amounts() {
    return variables.stream().filter(Variable::isAmount);
  }

  Sense sense() {
    return sense;
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  Map<Variable, Rational> terms() {
    return objective;
  }

  Rational constant() {
    return constant;
  }

  Optional<Assignment> start() {
    return warmStart;
  }

  Rational value(Assignment values) {
    return values.sum(objective).add(constant);
  }

  private void add(Linear sum, Optional<Rational> low, Optional<Rational> high) {
    rows.add(Row.of(sum, low, high));
  }
}
