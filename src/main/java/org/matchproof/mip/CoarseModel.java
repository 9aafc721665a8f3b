package org.matchproof.mip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/**
 * A relaxation of a model in which the amounts count in a larger unit, and the way back.
 *
 * <p>Amounts that range over 10^7 steps and more defeat both kinds of solver. CP-SAT raises one and
 * lowers another a step at a time, and SCIP's tolerances hide whole steps. Here an amount is a
 * whole number of units plus a remainder, and the sides of its rows move out by what remainders can
 * do.
 */
final class CoarseModel {
  private static final long RANGE = 1_000_000;

  private final Model fine;
  private final Rational unit;
  private final List<Variable> columns;
  private final Model coarse;

  /** Returns the coarse model, unless this one is narrow enough as it is. */
  static Optional<CoarseModel> of(Model model, Budget budget) {
    Rational widest = model.widestAmount();
    for (Row row : model.rows()) {
      if (row.hasAmount()) {
        widest = widest.max(row.largest().divide(row.amountStep()));
      }
    }
    Rational unit = Rational.of(widest.divide(RANGE).ceil());
    return unit.isAbove(Rational.ONE)
        ? Optional.of(new CoarseModel(model, unit, budget))
        : Optional.empty();
  }

  private CoarseModel(Model fine, Rational unit, Budget budget) {
    this.fine = fine;
    this.unit = unit;
    this.columns =
        fine.variables().stream()
            .map(v -> v.isAmount() ? v.between(inUnits(v.low()), inUnits(v.high())) : v)
            .toList();
    List<Row> rows = new ArrayList<>();
    for (Row row : fine.rows()) {
      budget.check();
      rows.add(row.hasAmount() ? relax(row) : row);
    }
    Interval remainders = remainders(fine.terms());
    Rational gift = fine.sense() == Sense.MAX ? remainders.high() : remainders.low();
    this.coarse =
        new Model(fine.sense(), columns, rows, scale(fine.terms()), fine.constant().add(gift));
    fine.start().ifPresent(start -> coarse.warmStart(convert(start, this::inUnits)));
  }

  Model model() {
    return coarse;
  }

  /** Turns an answer for the coarse model into one for the fine one. */
  Answer refine(Answer answer) {
    return new Answer(
        answer.end(),
        answer.candidate().map(point -> convert(point, unit::multiply)),
        answer.bound(),
        answer.evidence());
  }

  private Row relax(Row row) {
    Interval remainders = remainders(row.terms());
    return new Row(
            scale(row.terms()),
            row.low().map(side -> side.subtract(remainders.high())),
            row.high().map(side -> side.subtract(remainders.low())))
        .inSteps(unit.multiply(row.amountStep()));
  }

  private Interval remainders(Map<Variable, Rational> terms) {
    Rational least = Rational.ZERO;
    Rational most = Rational.ZERO;
    for (Map.Entry<Variable, Rational> term : terms.entrySet()) {
      if (term.getKey().isAmount()) {
        Rational effect = term.getValue().multiply(unit.subtract(Rational.ONE));
        least = least.add(effect.min(Rational.ZERO));
        most = most.add(effect.max(Rational.ZERO));
      }
    }
    return new Interval(least, most);
  }

  private Map<Variable, Rational> scale(Map<Variable, Rational> terms) {
    Map<Variable, Rational> scaled = new LinkedHashMap<>();
    terms.forEach(
        (variable, coefficient) ->
            scaled.put(
                columns.get(variable.index()),
                variable.isAmount() ? coefficient.multiply(unit) : coefficient));
    return scaled;
  }

  private Rational inUnits(Rational steps) {
    return Rational.of(steps.divide(unit).floor());
  }

  private Assignment convert(Assignment point, UnaryOperator<Rational> amount) {
    Assignment converted = new Assignment();
    for (Variable variable : fine.variables()) {
      Rational value = point.get(variable);
      converted.set(variable, variable.isAmount() ? amount.apply(value) : value);
    }
    return converted;
  }
}
