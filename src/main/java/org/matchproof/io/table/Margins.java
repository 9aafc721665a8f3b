package org.matchproof.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Tells which row and columns around a block of numbers hold names, or nothing of use. */
final class Margins {
  /** What people write above the names of the rows. */
  private static final Role CORNER =
      Role.of(
          "name",
          "names id index agent agents player players item items good goods city node vertex from fromto unnamed0");

  /** What a form adds to each answer. */
  private static final Role STAMP =
      Role.of(
          "timestamp",
          "date time datetime starttime completiontime lastmodifiedtime submitted submittedat submissiondate email emailaddress");

  /** Text about a row. */
  private static final Role DETAIL =
      Role.of(
          "description",
          "category type kind note notes remark remarks comment comments surname lastname");

  private static final Pattern DATE_OR_ADDRESS =
      Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}\\b.*|[^@\\s]++@\\S++");

  private Margins() {}

  /**
   * Returns the column of names where it is not the first: one after an index, stamps and ignored
   * columns, or else one further on that is headed as names are.
   */
  static OptionalInt laterNames(Columns table) {
    IntPredicate labelled = column -> table.cells(column).allMatch(Numbers::isLabel);
    IntPredicate leads = column -> isStamp(table, column) || isIndex(table, column);
    OptionalInt leading = table.kept().dropWhile(leads).findFirst();
    if (leading.isPresent() && labelled.test(leading.getAsInt())) {
      return leading.stream().filter(column -> column > 0).findFirst();
    }
    if (!table.hasHeader() || table.isText(0) || isCorner(table.heading(0))) {
      return OptionalInt.empty();
    }
    Predicate<String> isNames =
        heading -> isCorner(heading) || Role.ITEM.matches(heading) || Role.AGENT.matches(heading);
    return table.kept().filter(i -> isNames.test(table.heading(i)) && labelled.test(i)).findFirst();
  }

  /** Returns the columns that are left for the numbers. */
  static int[] rest(Columns table, OptionalInt names) {
    int named = names.orElse(-1);
    return table
        .kept()
        .filter(i -> i != named && !isStamp(table, i) && !(i < named && isIndex(table, i)))
        .filter(
            i -> !DETAIL.occursIn(table.heading(i)) || table.cells(i).anyMatch(Numbers::isNumber))
        .toArray();
  }

  /** Whether a column holds the time of an answer, or its sender's address. */
  private static boolean isStamp(Columns table, int column) {
    return STAMP.isNamed(table.heading(column))
        || (STAMP.matches(table.heading(column))
            && table.isText(column)
            && table.cells(column).noneMatch(Numbers::isNumber))
        || table
            .cells(column)
            .allMatch(cell -> DATE_OR_ADDRESS.matcher(cell).matches() && !Numbers.isNumber(cell));
  }

  private static boolean isIndex(Columns table, int column) {
    String heading = table.heading(column);
    return table.hasHeader()
        && (table.isBookkeeping(column) || Role.plain(heading).isEmpty() || Role.isId(heading))
        && !table.isText(column);
  }

  static boolean isHeader(List<Line> body, int width, boolean square, Intake intake) {
    Line first = body.get(0);
    String corner = first.cell(0);
    List<String> above = first.from(1);
    List<String> left = firstColumn(body.subList(1, body.size()));
    if (CORNER.matches(corner)
        || STAMP.isNamed(corner)
        || (!above.isEmpty()
            && above.stream().allMatch(cell -> cell.isEmpty() || Numbers.isLabel(cell)))) {
      return true;
    }
    if (above.isEmpty()) {
      return Numbers.isLabel(corner);
    }
    if (square
        && (corner.isEmpty() || Numbers.isLabel(corner))
        && above.equals(left)
        && areIds(left)
        && !body.get(1).cell(1).equals(corner)) {
      return true;
    }
    if (corner.isEmpty()) {
      return !left.isEmpty()
          && (isIndex(above) ? areIds(left) : left.stream().allMatch(Numbers::isLabel));
    }
    if (!square && corner.equals("0") && (width > 2 || body.size() > 2) && isIndex(first.cells())) {
      intake.ask(Sheet.headerInDoubt(first));
    }
    return square && body.size() == width + 1 && isIndex(first.cells());
  }

  static boolean hasRowNames(
      Optional<Line> header, List<Line> rows, int width, boolean square, Intake intake) {
    List<String> left = firstColumn(rows);
    if (left.stream().allMatch(Numbers::isLabel)
        || header.filter(line -> isCorner(line.cell(0))).isPresent()) {
      return true;
    }
    if (square) {
      return width == rows.size() + 1 && (header.isPresent() || isIndex(left));
    }
    if (header.filter(line -> Role.AGENT.matches(line.cell(0))).isPresent() && areIds(left)) {
      return true;
    }
    if (rows.size() > 1 && isIndex(left) && (header.isPresent() || standsOut(rows))) {
      intake.ask(
          rows.get(0)
              .error(
                  "the first column may number the rows or hold values; add --row-names yes or --row-names no"));
    }
    return false;
  }

  /** Whether a first column that counts is unlike values: it is long, or alone in having a 0. */
  private static boolean standsOut(List<Line> rows) {
    return rows.size() > 3
        || (rows.get(0).cell(0).equals("0")
            && rows.stream()
                .flatMap(row -> row.from(1).stream())
                .allMatch(cell -> cell.matches("[1-9].*")));
  }

  static boolean isCorner(String cell) {
    return Role.plain(cell).isEmpty() || CORNER.matches(cell) || Role.isId(cell);
  }

  /** Whether the cells could name things: each is a label or a whole number, and none recurs. */
  private static boolean areIds(List<String> cells) {
    return cells.stream().allMatch(cell -> Numbers.isDigits(cell) || Numbers.isLabel(cell))
        && new HashSet<>(cells).size() == cells.size();
  }

  private static boolean isIndex(List<String> cells) {
    return Numbers.isCounting(cells) && Integer.parseInt(cells.get(0)) <= 1;
  }

  private static List<String> firstColumn(List<Line> rows) {
    return rows.stream().map(row -> row.cell(0)).toList();
  }
}
