package org.matchproof.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** A block of numbers, with or without names for its rows and for its columns. */
public final class Matrix {
  private final String corner;
  private final Axis down;
  private final Axis across;
  private final Block block;
  private final boolean transposed;

  /** The file's rows or columns that the matrix has, and their names by those places. */
  @SuppressWarnings("ArrayRecordComponent") // Axes are never compared.
  private record Axis(int[] places, Optional<IntFunction<Node>> naming) {
    List<Node> names(String prefix) {
      return IntStream.range(0, places.length)
          .mapToObj(
              i -> naming.map(name -> name.apply(places[i])).orElse(Node.of(prefix + (i + 1))))
          .toList();
    }
  }

  private record Block(Columns table, Columns.Values values) {}

  private Matrix(String corner, Axis down, Axis across, Block block, boolean transposed) {
    this.corner = corner;
    this.down = down;
    this.across = across;
    this.block = block;
    this.transposed = transposed;
  }

  /** Returns some columns of a table, with the names of the rows in another or in none. */
  public static Matrix of(Columns table, OptionalInt names, int[] columns) {
    Line header = table.header();
    return new Matrix(
        names.isPresent() ? table.heading(names.getAsInt()) : "",
        new Axis(
            IntStream.range(0, table.size()).toArray(),
            names.isPresent()
                ? Optional.of(row -> table.row(row).node(names.getAsInt()))
                : Optional.empty()),
        new Axis(columns, table.hasHeader() ? Optional.of(header::node) : Optional.empty()),
        new Block(table, table.numbers(columns)),
        false);
  }

  public Intake intake() {
    return block.table().intake();
  }

  public Matrix transposed() {
    return new Matrix(corner, across, down, block, !transposed);
  }

  /** Returns the matrix of these rows, in this order. */
  public Matrix withRows(IntStream rows) {
    Axis chosen = new Axis(rows.map(row -> down.places()[row]).toArray(), down.naming());
    return new Matrix(corner, chosen, across, block, transposed);
  }

  public int rows() {
    return down.places().length;
  }

  public int columns() {
    return across.places().length;
  }

  /** What a row of this matrix is in the file: a "row" or a "column". */
  public String rowWord() {
    return transposed ? "column" : "row";
  }

  /** The heading above the names on the file's left. */
  public String corner() {
    return corner;
  }

  public boolean hasRowNames() {
    return down.naming().isPresent();
  }

  /** Returns the names of the rows, or else the prefix with each row's number from 1. */
  public List<Node> rowNames(String prefix) {
    return down.names(prefix);
  }

  /** Returns the names of the columns, or else the prefix with each column's number from 1. */
  public List<Node> columnNames(String prefix) {
    return across.names(prefix);
  }

  /** Returns the numbers as an array of rows. */
  public Node numbers() {
    return Node.array(rows(), row -> Node.array(columns(), column -> number(row, column)));
  }

  public String cell(int row, int column) {
    return at(row, column, block.table()::cell);
  }

  public Node number(int row, int column) {
    return at(row, column, block.values()::at);
  }

  /** Returns a number roughly, for telling what a table holds, or NaN for any other cell. */
  public double estimate(int row, int column) {
    return Numbers.isNumber(cell(row, column))
        ? number(row, column).rational().doubleValue()
        : Double.NaN;
  }

  private <T> T at(int row, int column, BiFunction<Integer, Integer, T> cell) {
    int first = down.places()[row];
    int second = across.places()[column];
    return transposed ? cell.apply(second, first) : cell.apply(first, second);
  }
}
