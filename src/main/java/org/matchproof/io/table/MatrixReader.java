package org.matchproof.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Finds the matrix in a sheet: its header, the names of its rows, and what is not part of it. */
public final class MatrixReader {
  /** From this order on, a count and its square of numbers are not a count and its edges. */
  private static final int LEAST_WRAPPED = 4;

  private final Columns table;
  private final OptionalInt names;

  private MatrixReader(Sheet sheet, boolean square) {
    Reading reading = sheet.intake().reading();
    List<Line> body = isWrapped(sheet) ? unwrapped(sheet.body()) : sheet.body();
    int width = body.stream().mapToInt(Line::size).max().orElseThrow();
    boolean headed =
        reading
            .answer(Reading.Option.HEADER)
            .orElseGet(() -> Margins.isHeader(body, width, square, sheet.intake()));
    Optional<Line> header = headed ? Optional.of(body.get(0)) : Optional.empty();
    List<Line> rows = body.subList(headed ? 1 : 0, body.size());
    OptionalInt later = Margins.laterNames(sheet.columns(headings(header, width, false), rows));
    boolean named =
        reading
            .answer(Reading.Option.ROW_NAMES)
            .orElseGet(
                () ->
                    later.isPresent()
                        || Margins.hasRowNames(header, rows, width, square, sheet.intake()));
    this.names = named ? OptionalInt.of(later.orElse(0)) : OptionalInt.empty();
    // R leaves out the corner.
    boolean cornerless =
        named
            && later.isEmpty()
            && header
                .filter(line -> line.size() == width - 1 && !Margins.isCorner(line.cell(0)))
                .isPresent();
    Columns.Setting setting =
        sheet.columns(headings(Optional.empty(), 0, false), sheet.body()).setting();
    this.table = new Columns(headings(header, width, cornerless), rows, setting);
  }

  /** Reads a matrix whose rows and columns stand for different things. */
  public static Matrix oblong(Sheet sheet) {
    return new MatrixReader(sheet, false).checked();
  }

  /** Reads a matrix that is likely square, which helps to tell numbers that are only names. */
  public static Matrix square(Sheet sheet) {
    return new MatrixReader(sheet, true).checked();
  }

  /** Returns what {@link #square} would start from, without judging it or recording anything. */
  public static Matrix tentative(Sheet sheet) {
    MatrixReader reader = new MatrixReader(sheet, true);
    return Matrix.of(reader.table, reader.names, reader.columns());
  }

  /** Whether a table has its order above its numbers, as OR-Library's files do. */
  public static boolean isWrapped(Sheet sheet) {
    List<Line> body = sheet.body();
    String count = body.get(0).cell(0);
    if (body.get(0).size() > 1 || !Numbers.isDigits(count) || count.length() > 5) {
      return false;
    }
    long n = Long.parseLong(count);
    return n >= LEAST_WRAPPED
        && body.stream().mapToLong(Line::size).sum() == 1 + n * n
        && body.stream().anyMatch(row -> row.size() > 3);
  }

  /** Whether one column alone holds names, once an index and a form's stamps are left out. */
  public static boolean hasOneColumnOfNames(Sheet sheet) {
    MatrixReader reader = new MatrixReader(sheet, true);
    int[] columns = reader.columns();
    return reader.names.isPresent()
        && columns.length > 0
        && !reader.table.cells(columns[0]).allMatch(Numbers::isLabel);
  }

  private int[] columns() {
    return Margins.rest(table, names);
  }

  private Matrix checked() {
    int[] columns = columns();
    if (table.size() == 0 || columns.length == 0) {
      throw new InputException("the table has no numbers");
    }
    checkRows(columns);
    Arrays.stream(columns).forEach(this::checkColumn);
    Matrix matrix = Matrix.of(table, names, columns);
    table.ignoreRest(names.stream().toArray());
    return Totals.removedFrom(withoutIgnoredRows(matrix));
  }

  private Matrix withoutIgnoredRows(Matrix matrix) {
    List<String> rows = matrix.rowNames("").stream().map(Node::text).toList();
    table.checkIgnored(name -> names.isPresent() && rows.stream().anyMatch(name::equalsIgnoreCase));
    List<String> ignored =
        table.intake().reading().all(Reading.Option.IGNORE).stream()
            .filter(name -> table.called(name).isEmpty())
            .toList();
    ignored.forEach(name -> table.intake().ignore("the row " + Words.quote(name)));
    return matrix.withRows(
        IntStream.range(0, rows.size())
            .filter(row -> ignored.stream().noneMatch(rows.get(row)::equalsIgnoreCase)));
  }

  private void checkRows(int[] columns) {
    IntPredicate hasLabels =
        row -> Arrays.stream(columns).anyMatch(i -> i > 0 && Numbers.isLabel(table.cell(row, i)));
    if (!table.hasHeader() && table.size() > 1 && hasLabels.test(0) && !hasLabels.test(1)) {
      throw table.row(0).error("has both names and numbers; if it is a header, add --header yes");
    }
    for (int row = 0; row < table.size(); row++) {
      String first = table.cell(row, names.orElse(0));
      if (names.isPresent() && first.isEmpty()) {
        throw table.row(row).error("the row has no name; give it one, or remove it");
      }
      if (names.isEmpty() && columns[0] == 0 && Numbers.isLabel(first)) {
        String hint = " is not a number; if the first column holds names, add --row-names yes";
        throw table
            .row(row)
            .error(
                Role.TOTAL.occursIn(first)
                    ? "is a row of totals; remove it"
                    : Words.quote(first) + hint);
      }
    }
  }

  private void checkColumn(int column) {
    boolean nameless = table.hasHeader() && table.heading(column).isEmpty();
    if (nameless || (table.size() > 1 && table.cells(column).allMatch(Numbers::isLabel))) {
      String fault = nameless ? "has no name" : "holds text, and only the first may name the rows";
      throw (table.hasHeader() ? table.header() : table.row(0))
          .error("column %s %s; to leave it out, add --ignore %1$s".formatted(column + 1, fault));
    }
  }

  private static Line headings(Optional<Line> header, int width, boolean cornerless) {
    int shift = cornerless ? 1 : 0;
    return new Line(
        header.map(Line::number).orElse(0),
        IntStream.range(-shift, width - shift)
            .mapToObj(column -> column < 0 ? "" : header.map(line -> line.cell(column)).orElse(""))
            .toList());
  }

  private static List<Line> unwrapped(List<Line> body) {
    int n = Integer.parseInt(body.get(0).cell(0));
    List<String> cells = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (Line line : body.subList(1, body.size())) {
      cells.addAll(line.cells());
      while ((long) starts.size() * n < cells.size()) {
        starts.add(line.number());
      }
    }
    return IntStream.range(0, n)
        .mapToObj(row -> new Line(starts.get(row), cells.subList(row * n, (row + 1) * n)))
        .toList();
  }
}
