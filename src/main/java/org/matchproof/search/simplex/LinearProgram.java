package org.matchproof.search.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear program to be minimised, with the basis from which its next solve starts. Ranges may
 * change freely between solves, and rows may come and go. Rows are numbered in the order given, and
 * close ranks when some are dropped. Copies share their rows and factors, also between threads.
 */
public final class LinearProgram {
  Matrix matrix;
  Basis basis;

  /** The range of each variable. A slack's is scaled as its row is. */
  double[] lower;

  double[] upper;

  public LinearProgram(Columns columns, List<Constraint> rows) {
    Selection all = new Selection(columns, IntStream.range(0, columns.count()).toArray());
    this.matrix = new Matrix(all, new Line[0]);
    this.basis = new Basis(new int[0], new double[0], new boolean[columns.count()]);
    this.lower = columns.lower.clone();
    this.upper = columns.upper.clone();
    add(rows);
    Arrays.fill(basis.weights, 1);
  }

  private LinearProgram(LinearProgram other) {
    this.matrix = other.matrix;
    this.basis = other.basis.copy();
    this.lower = other.lower.clone();
    this.upper = other.upper.clone();
  }

  public LinearProgram copy() {
    return new LinearProgram(this);
  }

  public int rowCount() {
    return matrix.height();
  }

  public Constraint row(int row) {
    return matrix.lines[row].constraint;
  }

  /** Sets the range of a column, within its first one. A column that was shed must stay at 0. */
  public void limit(int column, double least, double most) {
    int variable = matrix.selection.variable(column);
    double reach = variable < 0 ? 0 : matrix.selection.reach[variable];
    if (least > most || least < -reach || most > reach) {
      throw new IllegalArgumentException(
          "column " + column + " cannot range from " + least + " to " + most);
    }
    if (variable >= 0) {
      lower[variable] = least;
      upper[variable] = most;
    }
  }

  /** Sets the range by which a row's sum exceeds its side. Only the upper end may be infinite. */
  public void limitSurplus(int row, double least, double most) {
    if (least > most) {
      throw new IllegalArgumentException("row " + row + " has an empty range");
    }
    lower[matrix.width + row] = least * matrix.lines[row].scale;
    upper[matrix.width + row] = most * matrix.lines[row].scale;
  }

  /** Returns the columns whose range is more than a point, in rising order. */
  public IntStream freeColumns() {
    return IntStream.range(0, matrix.width)
        .filter(v -> lower[v] < upper[v])
        .map(v -> matrix.selection.column[v]);
  }

  /** Returns about what a copy keeps alive, if it shares its rows and factors with one other. */
  public long bytes() {
    return 16L * lower.length + 8L * matrix.row.length + basis.bytes() / 2;
  }

  /** Whether so many columns are fixed at 0 that a {@linkplain #revise revision} pays. */
  public boolean isCluttered() {
    return 3 * idleCount() > lower.length;
  }

  /** Adds rows, whose slacks join the basis. */
  public void add(List<Constraint> added) {
    edit(added, new boolean[rowCount()], false);
  }

  /**
   * Adds rows and drops some, and may shed the columns fixed at 0 for good.
   *
   * @param dropped by row. Dropping only {@link DualSimplex#slackCuts} keeps the basis optimal.
   */
  public void revise(List<Constraint> added, boolean[] dropped) {
    edit(added, dropped, 6 * idleCount() > lower.length);
  }

  /** Counts the columns outside the basis that are fixed at 0. */
  private int idleCount() {
    int count = 0;
    for (int v = 0; v < matrix.width; v++) {
      count += isZero(v) ? 1 : 0;
    }
    for (int v : basis.variables) {
      count -= v < matrix.width && isZero(v) ? 1 : 0;
    }
    return count;
  }

  private boolean isZero(int variable) {
    return upper[variable] == 0 && lower[variable] == 0;
  }

  private void edit(List<Constraint> added, boolean[] dropped, boolean sheds) {
    int[] moved = new int[lower.length];
    Selection selection = sheds ? shed(moved) : matrix.selection;
    for (int v = 0; !sheds && v < matrix.width; v++) {
      moved[v] = v;
    }
    Line[] lines = new Line[rowCount() + added.size()];
    int height = 0;
    for (int row = 0; row < rowCount(); row++) {
      moved[matrix.width + row] = dropped[row] ? -1 : selection.width() + height;
      if (!dropped[row]) {
        lines[height++] = sheds ? matrix.lines[row].narrowed(moved, selection) : matrix.lines[row];
      }
    }
    int firstNew = selection.width() + height;
    boolean sameRows = added.isEmpty() && height == rowCount();
    for (Constraint row : added) {
      lines[height++] = Line.of(row, selection);
    }
    matrix = new Matrix(selection, Arrays.copyOf(lines, height));
    basis = basis.edited(moved, firstNew, added.size(), sameRows);
    lower = move(lower, moved);
    upper = move(upper, moved);
    for (int k = 0; k < added.size(); k++) {
      boolean equal = added.get(k).kind == Constraint.Kind.EQUAL;
      upper[firstNew + k] = equal ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  /** Selects the columns that are basic or not fixed at 0, and notes each one's new variable. */
  private Selection shed(int[] moved) {
    for (int v : basis.variables) {
      moved[v] = 1;
    }
    int[] columns = new int[matrix.width];
    int count = 0;
    for (int v = 0; v < matrix.width; v++) {
      columns[count] = matrix.selection.column[v];
      moved[v] = moved[v] == 1 || !isZero(v) ? count++ : -1;
    }
    return new Selection(matrix.selection.all, Arrays.copyOf(columns, count));
  }

  private double[] move(double[] ends, int[] moved) {
    double[] result = new double[matrix.variableCount()];
    for (int v = 0; v < moved.length; v++) {
      if (moved[v] >= 0) {
        result[moved[v]] = ends[v];
      }
    }
    return result;
  }
}
