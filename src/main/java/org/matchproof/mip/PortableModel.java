package org.matchproof.mip;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/**
 * A model in the numbers that other solvers handle best, with the same optimum.
 *
 * <p>Amounts become continuous and count in the instance's own units, or in a power of ten of those
 * if they would be huge or tiny. Their rows follow. A row that only decides between choices gets
 * small whole coefficients if it has any, since then no tolerance lets a choice through.
 */
final class PortableModel {
  /** A solver's tolerances hide about one part in so many. */
  private static final Rational RANGE = Rational.of(1_000_000);

  private static final Rational LARGE = Rational.of(10_000_000);
  private static final Rational SMALL = Rational.of(1, 100);
  private static final Rational DOUBLE_DIGITS = Rational.of(1L << 53);

  private final Model exact;
  private final Rational unit;
  private final List<Variable> columns;
  private final Set<String> dangers = new LinkedHashSet<>();
  private final Model portable;

  PortableModel(Model exact) {
    this.exact = exact;
    this.unit = unitFor(exact.widestAmount().multiply(exact.step()));
    this.columns = exact.variables().stream().map(this::column).toList();
    Row objective = Row.free(substitute(exact.terms()));
    List<Row> rows = exact.rows().stream().map(this::row).toList();
    this.portable = new Model(exact.sense(), columns, rows, objective.terms(), exact.constant());
    inspectObjective(objective);
  }

  Model model() {
    return portable;
  }

  /** Says what the continuous variables count in, unless it is the instance's units. */
  Optional<String> remark() {
    return unit.equals(Rational.ONE)
        ? Optional.empty()
        : Optional.of(
            "Continuous variables count in units of "
                + unit.toDecimal(MathContext.DECIMAL64).stripTrailingZeros()
                + ". The objective is in the instance's own.");
  }

  /** Says why a solver that works in doubles may be wrong on this model, however it is scaled. */
  Optional<String> warning() {
    return dangers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "a floating-point solver may get this program wrong: " + String.join("; ", dangers));
  }

  private Variable column(Variable variable) {
    if (!variable.isAmount()) {
      return variable;
    }
    Rational size = exact.step().divide(unit);
    return new Variable(
        variable.index(),
        variable.name(),
        Variable.Domain.REAL,
        variable.low().multiply(size),
        variable.high().multiply(size));
  }

  private Map<Variable, Rational> substitute(Map<Variable, Rational> terms) {
    Rational steps = unit.divide(exact.step());
    Map<Variable, Rational> substituted = new LinkedHashMap<>();
    terms.forEach(
        (variable, coefficient) ->
            substituted.put(
                columns.get(variable.index()),
                variable.isAmount() ? coefficient.multiply(steps) : coefficient));
    return substituted;
  }

  private Row row(Row row) {
    Row substituted = new Row(substitute(row.terms()), row.low(), row.high());
    if (substituted.terms().keySet().stream().anyMatch(v -> v.domain() == Variable.Domain.REAL)) {
      inspectSpread(substituted);
      return substituted.divided(
          row.hasAmount()
              ? row.amountStep().multiply(unit).divide(exact.step())
              : unitFor(row.largest()));
    }
    Rational step = Grid.divisor(row.terms().values());
    if (row.largest().isAtMost(step.multiply(RANGE))) {
      Row whole = row.divided(step);
      return new Row(
          whole.terms(),
          whole.low().map(side -> isOneSided(row) ? Rational.of(side.ceil()) : side),
          whole.high().map(side -> isOneSided(row) ? Rational.of(side.floor()) : side));
    }
    dangers.add(
        "some rows need more than 6 digits, so it may accept a choice that just breaks one");
    return row.divided(unitFor(row.largest()));
  }

  private static boolean isOneSided(Row row) {
    return row.low().isEmpty() || row.high().isEmpty();
  }

  private void inspectObjective(Row objective) {
    inspectSpread(objective);
    Rational reach = objective.reach();
    if (reach.signum() > 0 && reach.isBelow(SMALL)) {
      dangers.add("the objective is about as small as its tolerances");
    }
    Rational step = Grid.divisor(exact.terms().values());
    if (reach.add(exact.constant().abs()).isAbove(step.multiply(DOUBLE_DIGITS))
        || reach.isAbove(DOUBLE_DIGITS)) {
      dangers.add("the objective has more digits than a double");
    }
  }

  /** A binary that is off by a tolerance can then outweigh a whole one. */
  private void inspectSpread(Row row) {
    List<Rational> sizes =
        row.terms().entrySet().stream()
            .filter(term -> term.getKey().domain() != Variable.Domain.REAL)
            .map(term -> term.getValue().abs())
            .toList();
    if (!sizes.isEmpty()
        && Collections.max(sizes).isAbove(Collections.min(sizes).multiply(RANGE))) {
      dangers.add("some numbers are over a million times others, which its tolerances then hide");
    }
  }

  /** Returns 1 for a moderate size, or else the power of ten in which it is moderate. */
  private static Rational unitFor(Rational size) {
    if (size.signum() == 0 || (size.isAtLeast(Rational.ONE) && size.isBelow(LARGE))) {
      return Rational.ONE;
    }
    int exponent =
        -size.toDecimal(new MathContext(1, RoundingMode.FLOOR)).stripTrailingZeros().scale();
    return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent < 0 ? exponent : exponent - 3));
  }
}
