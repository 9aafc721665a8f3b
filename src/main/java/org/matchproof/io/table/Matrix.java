package org.matchproof.io.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** A block of numbers, with or without names above it and on its left. */
public final class Matrix {
  /** What people write above the names of the rows. */
  private static final Role CORNER =
      Role.of(
          "name",
          "names id index agent agents player players item items good goods city node vertex from"
              + " fromto unnamed0");

  private static final Role TOTAL = Role.of("total", "totals sum grandtotal average");

  private final Optional<Line> header;
  private final List<Line> rows;
  private final boolean hasRowNames;

  /** The file's columns that hold the numbers. */
  private final int[] columns;

  /** 1 where the header leaves out the corner, as R writes it. */
  private final int shift;

  private final Numbers numbers;
  private final boolean transposed;

  private Matrix(Matrix other) {
    this.header = other.header;
    this.rows = other.rows;
    this.hasRowNames = other.hasRowNames;
    this.columns = other.columns;
    this.shift = other.shift;
    this.numbers = other.numbers;
    this.transposed = !other.transposed;
  }

  private Matrix(Sheet sheet, boolean square) {
    this.transposed = false;
    Reading reading = sheet.reading();
    List<Line> body = sheet.body();
    int width = body.stream().mapToInt(Line::size).max().orElseThrow();
    boolean headed =
        reading.answer(Reading.Option.HEADER).orElseGet(() -> isHeader(body, width, square));
    this.header = headed ? Optional.of(body.get(0)) : Optional.empty();
    this.rows = body.subList(headed ? 1 : 0, body.size());
    this.hasRowNames =
        reading
            .answer(Reading.Option.ROW_NAMES)
            .orElseGet(() -> hasRowNames(header, rows, width, square));
    this.shift =
        hasRowNames
                && header
                    .filter(line -> line.size() == width - 1 && !isCorner(line.cell(0)))
                    .isPresent()
            ? 1
            : 0;
    List<String> headings = IntStream.range(0, width).mapToObj(this::heading).toList();
    Columns table = new Columns(new Line(0, headings), rows, false, reading);
    table.checkIgnored();
    this.columns = table.kept().filter(column -> column > 0 || !hasRowNames).toArray();
    this.numbers =
        sheet.numbers(
            rows.stream()
                .flatMap(
                    row ->
                        Arrays.stream(columns)
                            .filter(column -> column < row.size())
                            .mapToObj(row::cell)));
  }

  /** Reads a matrix whose rows and columns stand for different things. */
  public static Matrix of(Sheet sheet) {
    return new Matrix(sheet, false).checked();
  }

  /** Reads a matrix whose rows and columns stand for the same things, in the same order. */
  public static Matrix square(Sheet sheet) {
    Matrix matrix = new Matrix(sheet, true).checked();
    if (matrix.rows() != matrix.columns()) {
      throw new InputException(
          "the matrix has "
              + Words.count(matrix.rows(), "row")
              + " but "
              + Words.count(matrix.columns(), "column")
              + "; for another kind of table add --layout");
    }
    for (int i = 0; i < matrix.rows() && matrix.hasRowNames && matrix.header.isPresent(); i++) {
      String above = matrix.heading(matrix.columns[i]);
      if (!above.equalsIgnoreCase(matrix.rows.get(i).cell(0))) {
        throw matrix
            .rows
            .get(i)
            .error(
                "row "
                    + (i + 1)
                    + " is "
                    + Words.quote(matrix.rows.get(i).cell(0))
                    + ", but column "
                    + (i + 1)
                    + " is "
                    + Words.quote(above));
      }
    }
    return matrix;
  }

  /** Whether the names above a table are those on its left. */
  public static boolean repeatsItsNames(Sheet sheet) {
    List<Line> body = sheet.body();
    List<String> names = body.get(0).from(1);
    return names.size() > 1
        && names.stream().allMatch(Numbers::isLabel)
        && body.stream().skip(1).noneMatch(row -> Numbers.isLabel(row.cell(1)))
        && new HashSet<>(firstColumn(body)).containsAll(names);
  }

  /** Whether a table is more like the distances among some things than like a list of edges. */
  public static boolean looksSquare(Sheet sheet) {
    List<Line> body = sheet.body();
    Line last = body.get(body.size() - 1);
    if (Numbers.isLabel(last.cell(1))) {
      return false;
    }
    if (body.stream().anyMatch(row -> row.size() > 4)) {
      return sheet.reading().get(Reading.Option.COLUMN).isEmpty();
    }
    if (body.size() > 5) {
      return false;
    }
    Matrix matrix = new Matrix(sheet, true);
    return matrix.rows() == matrix.columns()
        && (matrix.rows() == 4
            || IntStream.range(0, matrix.rows())
                .allMatch(i -> matrix.cell(i, i).matches("[-0.,]*")));
  }

  static boolean isTotal(String name) {
    return TOTAL.matches(name);
  }

  public Matrix transposed() {
    return new Matrix(this);
  }

  public int rows() {
    return transposed ? columns.length : rows.size();
  }

  public int columns() {
    return transposed ? rows.size() : columns.length;
  }

  /** The heading above the names on the left. */
  public String corner() {
    return hasRowNames ? heading(0) : "";
  }

  public boolean hasRowNames() {
    return transposed ? header.isPresent() : hasRowNames;
  }

  /** Returns the names of the rows, or else the prefix with each row's number from 1. */
  public List<Node> rowNames(String prefix) {
    return transposed ? above(prefix) : left(prefix);
  }

  /** Returns the names of the columns, or else the prefix with each column's number from 1. */
  public List<Node> columnNames(String prefix) {
    return transposed ? left(prefix) : above(prefix);
  }

  /** Returns the numbers as an array of rows. */
  public Node numbers() {
    return Node.array(
        rows(),
        row ->
            Node.array(
                columns(), column -> transposed ? number(column, row) : number(row, column)));
  }

  /** Returns a cell, by its place in the file. */
  public String cell(int row, int column) {
    return rows.get(row).cell(columns[column]);
  }

  public Node number(int row, int column) {
    return numbers.read(
        rows.get(row),
        columns[column],
        () ->
            "column "
                + (header.isPresent()
                    ? Words.quote(heading(columns[column]))
                    : String.valueOf(columns[column] + 1)));
  }

  private List<Node> left(String prefix) {
    return IntStream.range(0, rows.size())
        .mapToObj(row -> hasRowNames ? rows.get(row).node(0) : Node.of(prefix + (row + 1)))
        .toList();
  }

  private List<Node> above(String prefix) {
    return IntStream.range(0, columns.length)
        .mapToObj(
            column ->
                header
                    .map(line -> line.node(columns[column] - shift))
                    .orElse(Node.of(prefix + (column + 1))))
        .toList();
  }

  private String heading(int column) {
    return header.filter(line -> column >= shift).map(line -> line.cell(column - shift)).orElse("");
  }

  private Matrix checked() {
    if (rows.isEmpty() || columns.length == 0) {
      throw new InputException("the table has no numbers");
    }
    if (header.isEmpty()
        && rows.size() > 1
        && rows.get(0).from(1).stream().anyMatch(Numbers::isLabel)
        && rows.get(1).from(1).stream().noneMatch(Numbers::isLabel)) {
      throw rows.get(0).error("has both names and numbers; if it is a header, add --header yes");
    }
    for (Line row : rows) {
      if (isTotal(row.cell(0))) {
        throw row.error("is a row of totals; remove it");
      }
      if (hasRowNames ? row.cell(0).isEmpty() : Numbers.isLabel(row.cell(0)) && columns[0] == 0) {
        throw row.error(
            hasRowNames
                ? "the row has no name"
                : Words.quote(row.cell(0))
                    + " is not a number; if the first column holds names, add --row-names yes");
      }
    }
    for (int column : columns) {
      Optional<String> fault = fault(column);
      if (fault.isPresent()) {
        throw header
            .orElse(rows.get(0))
            .error(
                "column "
                    + (column + 1)
                    + " "
                    + fault.get()
                    + "; to leave it out, add --ignore "
                    + (column + 1));
      }
    }
    return this;
  }

  /** Returns why a whole column cannot be one of the matrix. */
  private Optional<String> fault(int column) {
    if (header.isPresent() && heading(column).isEmpty()) {
      return Optional.of("has no name");
    }
    if (isTotal(heading(column))) {
      return Optional.of("holds totals");
    }
    return rows.size() > 1 && rows.stream().allMatch(row -> Numbers.isLabel(row.cell(column)))
        ? Optional.of("holds text, and only the first may name the rows")
        : Optional.empty();
  }

  private static boolean isHeader(List<Line> body, int width, boolean square) {
    Line first = body.get(0);
    String corner = first.cell(0);
    List<String> above = first.from(1);
    List<String> left = firstColumn(body.subList(1, body.size()));
    if (CORNER.matches(corner)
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
    if (!square && corner.equals("0") && width > 2 && isIndex(first.cells())) {
      throw Sheet.headerInDoubt(first);
    }
    return square && body.size() == width + 1 && isIndex(first.cells());
  }

  private static boolean hasRowNames(
      Optional<Line> header, List<Line> rows, int width, boolean square) {
    List<String> left = firstColumn(rows);
    if (left.stream().allMatch(Numbers::isLabel)
        || header.filter(line -> isCorner(line.cell(0))).isPresent()) {
      return true;
    }
    if (square) {
      return width == rows.size() + 1 && (header.isPresent() || isIndex(left));
    }
    if (header.isPresent() && rows.size() > 1 && isIndex(left)) {
      throw rows.get(0)
          .error(
              "the first column may number the rows or hold values; add --row-names yes or"
                  + " --row-names no");
    }
    return false;
  }

  private static boolean isCorner(String cell) {
    return Role.plain(cell).isEmpty() || CORNER.matches(cell);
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
