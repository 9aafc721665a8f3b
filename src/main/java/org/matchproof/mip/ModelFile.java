package org.matchproof.mip;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.ProgramFormat;
import org.matchproof.core.text.Printable;

/**
 * Spells a model in the CPLEX LP or the free MPS format, in the subset that GLPK and CBC both read.
 *
 * <p>Numbers are those of the {@link PortableModel}. The objective keeps the instance's units, to
 * 17 digits, and its constant is carried by a variable fixed at 1. MPS has no portable way to say
 * "maximise", so that file minimises the negated objective.
 */
public final class ModelFile {
  private static final String UNIT = "one";
  private static final int TERMS_PER_LINE = 6;

  /** One side of a row; the relation is MPS's letter. */
  private record Side(String name, Map<Variable, Rational> terms, char relation, Rational value) {}

  private final Model model;
  private final List<String> remarks;
  private final List<Variable> columns;
  private final Map<Variable, Rational> objective;
  private final List<Side> sides = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  /** Returns the model as it stands now, for other solvers. */
  public static Program of(Model model, String title, Optional<String> caveat) {
    PortableModel portable = new PortableModel(model);
    List<String> remarks =
        Stream.of(
                Optional.of(Printable.of(title)),
                portable.remark(),
                caveat,
                portable.warning().map(warning -> "Warning: " + warning + "."))
            .flatMap(Optional::stream)
            .toList();
    return new Program(
        format -> new ModelFile(portable.model(), remarks).text(format),
        caveat,
        portable.warning());
  }

  private ModelFile(Model model, List<String> remarks) {
    this.model = model;
    this.remarks = remarks;
    Variable unit =
        new Variable(
            model.variables().size(), UNIT, Variable.Domain.REAL, Rational.ONE, Rational.ONE);
    columns = Stream.concat(model.variables().stream(), Stream.of(unit)).toList();
    objective = new LinkedHashMap<>(model.terms());
    objective.put(unit, model.constant());
    addSide(Map.of(unit, Rational.ONE), 'E', Rational.ONE);
    for (Row row : model.rows()) {
      Map<Variable, Rational> terms =
          row.terms().isEmpty() ? Map.of(unit, Rational.ZERO) : row.terms();
      boolean equation = row.low().equals(row.high());
      row.low().ifPresent(value -> addSide(terms, equation ? 'E' : 'G', value));
      row.high().filter(value -> !equation).ifPresent(value -> addSide(terms, 'L', value));
    }
  }

  private void addSide(Map<Variable, Rational> terms, char relation, Rational value) {
    sides.add(new Side("r" + sides.size(), terms, relation, value));
  }

  private String text(ProgramFormat format) {
    if (format == ProgramFormat.LP) {
      writeLp();
    } else {
      writeMps();
    }
    return out.toString();
  }

  private void writeLp() {
    remarks.forEach(remark -> line("\\ " + remark));
    line(model.sense() == Sense.MAX ? "Maximize" : "Minimize");
    Map<Variable, Rational> everyColumn = new LinkedHashMap<>();
    columns.forEach(
        column -> everyColumn.put(column, objective.getOrDefault(column, Rational.ZERO)));
    line(" value:" + sum(everyColumn));
    line("Subject To");
    for (Side side : sides) {
      String relation = side.relation() == 'E' ? " = " : side.relation() == 'G' ? " >= " : " <= ";
      line(" " + side.name() + ":" + sum(side.terms()) + relation + number(side.value()));
    }
    line("Bounds");
    columns.forEach(
        column ->
            line(
                " "
                    + number(column.low())
                    + " <= "
                    + name(column)
                    + " <= "
                    + number(column.high())));
    if (columns.stream().anyMatch(ModelFile::isInteger)) {
      line("General");
      columns.stream().filter(ModelFile::isInteger).forEach(column -> line(" " + name(column)));
    }
    line("End");
  }

  private void writeMps() {
    remarks.forEach(remark -> line("* " + remark));
    boolean negate = model.sense() == Sense.MAX;
    if (negate) {
      line("* The problem maximises: its optimum is the negative of this file's minimum.");
    }
    line("NAME matchproof FREE");
    line("ROWS");
    line(" N value");
    Map<Variable, List<String>> entries = new LinkedHashMap<>();
    for (Variable column : columns) {
      Rational cost = objective.getOrDefault(column, Rational.ZERO);
      entries.put(
          column, new ArrayList<>(List.of("value " + number(negate ? cost.negate() : cost))));
    }
    for (Side side : sides) {
      line(" " + side.relation() + " " + side.name());
      side.terms()
          .forEach(
              (column, coefficient) ->
                  Objects.requireNonNull(entries.get(column))
                      .add(side.name() + " " + number(coefficient)));
    }
    line("COLUMNS");
    boolean inIntegers = false;
    // The last column is real, so it closes the last run of integers.
    for (Map.Entry<Variable, List<String>> column : entries.entrySet()) {
      if (inIntegers != isInteger(column.getKey())) {
        inIntegers = !inIntegers;
        line(" MARKER 'MARKER' " + (inIntegers ? "'INTORG'" : "'INTEND'"));
      }
      column.getValue().forEach(entry -> line(" " + name(column.getKey()) + " " + entry));
    }
    line("RHS");
    sides.forEach(side -> line(" rhs " + side.name() + " " + number(side.value())));
    line("BOUNDS");
    for (Variable column : columns) {
      line(" LO bound " + name(column) + " " + number(column.low()));
      line(" UP bound " + name(column) + " " + number(column.high()));
    }
    line("ENDATA");
  }

  private static String sum(Map<Variable, Rational> terms) {
    StringBuilder sum = new StringBuilder();
    int count = 0;
    for (Map.Entry<Variable, Rational> term : terms.entrySet()) {
      sum.append(++count % TERMS_PER_LINE == 0 ? "\n  " : "")
          .append(term.getValue().signum() < 0 ? " - " : " + ")
          .append(number(term.getValue().abs()))
          .append(' ')
          .append(name(term.getKey()));
    }
    return sum.toString();
  }

  /** The index in front makes the name unique and keeps it from being a keyword or an exponent. */
  private static String name(Variable column) {
    StringBuilder name = new StringBuilder("x").append(column.index()).append('_');
    column
        .name()
        .chars()
        .limit(60)
        .forEach(c -> name.append(c < 128 && Character.isLetterOrDigit(c) ? (char) c : '_'));
    return name.toString();
  }

  private static boolean isInteger(Variable column) {
    return column.domain() == Variable.Domain.INTEGER;
  }

  private static String number(Rational value) {
    return value.toDecimal(new MathContext(17)).toString();
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
