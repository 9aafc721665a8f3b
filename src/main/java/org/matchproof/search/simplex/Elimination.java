package org.matchproof.search.simplex;

import java.util.Arrays;
import org.matchproof.core.Budget;

/**
 * Gaussian elimination of a sparse basis: slacks and singletons first, then Markowitz's rule among
 * the shortest columns, with threshold pivoting. A column that depends on the others is left out,
 * and a row left without a pivot gets its slack, so the result is always a basis.
 */
final class Elimination {
  private static final double THRESHOLD = 0.1;
  private static final double SINGULAR = 1e-10;
  private static final int COLUMNS_SEARCHED = 4;
  private static final int SPARE = 4;

  private final Matrix matrix;
  private final int[] basis;
  private final int[] order;
  private final double[] inverseDiagonal;
  private final Triangle.Entries lower;

  /** Its columns are numbered as here until the end, when their positions are known. */
  private final Triangle.Entries upper;

  private int pivots;

  /** For each column that is no slack: its variable, and its entries in rows without a pivot. */
  private final int[] variable;

  private final int[][] rowsOf;
  private final double[][] valuesOf;
  private final int[] position;
  private final Buckets columns;

  /** For each row: the columns that have or had an entry there, and how many still do. */
  private final int[][] columnsOf;

  private final int[] listed;
  private final int[] rowLength;
  private final int[] singletons;
  private int singletonCount;

  /** For each row: its place in the column that is being updated, if it has an entry there. */
  private final int[] place;

  /** Factors as many of these variables as are independent. */
  static Lu factor(Matrix matrix, int[] variables, Budget budget) {
    return new Elimination(matrix, variables).run(budget);
  }

  private Elimination(Matrix matrix, int[] variables) {
    int height = matrix.height();
    this.matrix = matrix;
    this.basis = new int[height];
    this.order = new int[height];
    this.inverseDiagonal = new double[height];
    this.variable = new int[variables.length];
    Arrays.fill(basis, -1);
    int count = 0;
    int entries = 0;
    for (int v : variables) {
      if (v >= matrix.width) {
        assign(v - matrix.width, v, -1);
      } else {
        variable[count++] = v;
        entries += matrix.start[v + 1] - matrix.start[v];
      }
    }
    this.lower = new Triangle.Entries(entries / 2);
    this.upper = new Triangle.Entries(entries);
    this.rowsOf = new int[count][];
    this.valuesOf = new double[count][];
    this.position = new int[count];
    this.columns = new Buckets(count, height - pivots);
    this.columnsOf = new int[height][];
    this.listed = new int[height];
    this.rowLength = new int[height];
    this.singletons = new int[height];
    this.place = new int[height];
  }

  private Lu run(Budget budget) {
    Arrays.fill(position, -1);
    for (int column = 0; column < rowsOf.length; column++) {
      load(column);
    }
    listRows();
    for (int step = 1; !columns.isEmpty(); step++) {
      if (step % 256 == 0) {
        budget.check();
      }
      if (singletonCount > 0) {
        pivotOnSingleton(singletons[--singletonCount]);
      } else {
        pivotByMarkowitz();
      }
    }
    for (int row = 0; row < basis.length; row++) {
      if (basis[row] < 0) {
        assign(row, matrix.width + row, -1);
      }
    }
    int kept = 0;
    for (int k = 0; k < upper.size; k++) {
      if (position[upper.column[k]] >= 0) {
        upper.row[kept] = upper.row[k];
        upper.value[kept] = upper.value[k];
        upper.column[kept++] = position[upper.column[k]];
      }
    }
    upper.size = kept;
    return new Lu(basis, order, lower, inverseDiagonal, upper);
  }

  private void load(int column) {
    int from = matrix.start[variable[column]];
    int to = matrix.start[variable[column] + 1];
    int[] rows = new int[Math.min(to - from, basis.length - pivots)];
    double[] values = new double[rows.length];
    int length = 0;
    for (int k = from; k < to; k++) {
      int row = matrix.row[k];
      if (basis[row] >= 0) {
        upper.add(row, column, -matrix.value[k]);
      } else {
        rowLength[row]++;
        rows[length] = row;
        values[length++] = matrix.value[k];
      }
    }
    rowsOf[column] = rows;
    valuesOf[column] = values;
    columns.add(column, length);
  }

  private void listRows() {
    for (int row = 0; row < basis.length; row++) {
      if (rowLength[row] > 0) {
        columnsOf[row] = new int[rowLength[row] + SPARE];
      }
      if (rowLength[row] == 1) {
        singletons[singletonCount++] = row;
      }
    }
    for (int column = 0; column < rowsOf.length; column++) {
      for (int k = 0; k < columns.length(column); k++) {
        int row = rowsOf[column][k];
        columnsOf[row][listed[row]++] = column;
      }
    }
  }

  /** A row's only entry causes no fill. It is passed over if it would give large multipliers. */
  private void pivotOnSingleton(int row) {
    for (int k = 0; basis[row] < 0 && rowLength[row] == 1 && k < listed[row]; k++) {
      int column = columnsOf[row][k];
      if (columns.contains(column)) {
        int entry = find(row, column);
        if (Math.abs(valuesOf[column][entry]) > Math.max(SINGULAR, 1e-3 * largest(column))) {
          pivot(column, entry);
        }
        return;
      }
    }
  }

  private void pivotByMarkowitz() {
    long leastFill = Long.MAX_VALUE;
    int bestColumn = -1;
    int bestEntry = -1;
    int column = columns.shortest();
    for (int seen = 0; column >= 0 && seen < COLUMNS_SEARCHED && leastFill > 1; seen++) {
      double largest = largest(column);
      if (largest < SINGULAR) {
        retire(column);
        return;
      }
      int length = columns.length(column);
      for (int k = 0; k < length; k++) {
        long fill = (length - 1L) * (rowLength[rowsOf[column][k]] - 1);
        if (fill < leastFill && Math.abs(valuesOf[column][k]) >= THRESHOLD * largest) {
          leastFill = fill;
          bestColumn = column;
          bestEntry = k;
        }
      }
      column = columns.next(column);
    }
    pivot(bestColumn, bestEntry);
  }

  private void pivot(int column, int entry) {
    int row = rowsOf[column][entry];
    assign(row, variable[column], valuesOf[column][entry]);
    position[column] = row;
    int firstMultiplier = lower.size;
    for (int k = 0; k < columns.length(column); k++) {
      if (k != entry && valuesOf[column][k] != 0) {
        lower.add(rowsOf[column][k], row, valuesOf[column][k] * inverseDiagonal[row]);
      }
    }
    for (int k = 0; k < listed[row]; k++) {
      int other = columnsOf[row][k];
      if (other != column && columns.contains(other)) {
        update(other, row, firstMultiplier);
      }
    }
    retire(column);
  }

  /** Moves a column's entry in the pivot's row to U, and eliminates it from the other rows. */
  private void update(int column, int pivotRow, int firstMultiplier) {
    int[] rows = rowsOf[column];
    double[] values = valuesOf[column];
    int entry = find(pivotRow, column);
    double factor = values[entry];
    int length = columns.length(column) - 1;
    rows[entry] = rows[length];
    values[entry] = values[length];
    if (Math.abs(factor) > Vectors.NEGLIGIBLE) {
      upper.add(pivotRow, column, factor * inverseDiagonal[pivotRow]);
      int room = length + lower.size - firstMultiplier;
      if (room > rows.length) {
        rowsOf[column] = rows = Arrays.copyOf(rows, room + room / 2);
        valuesOf[column] = values = Arrays.copyOf(values, rows.length);
      }
      for (int k = 0; k < length; k++) {
        place[rows[k]] = k;
      }
      for (int k = firstMultiplier; k < lower.size; k++) {
        int row = lower.row[k];
        if (place[row] < length && rows[place[row]] == row) {
          values[place[row]] -= factor * lower.value[k];
        } else {
          rows[length] = row;
          values[length++] = -factor * lower.value[k];
          list(row, column);
        }
      }
    }
    columns.remove(column);
    columns.add(column, length);
  }

  private void list(int row, int column) {
    if (listed[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * listed[row]);
    }
    columnsOf[row][listed[row]++] = column;
    rowLength[row]++;
  }

  private void retire(int column) {
    for (int k = 0; k < columns.length(column); k++) {
      int row = rowsOf[column][k];
      if (--rowLength[row] == 1 && basis[row] < 0 && singletonCount < singletons.length) {
        singletons[singletonCount++] = row;
      }
    }
    columns.remove(column);
  }

  private void assign(int row, int basic, double pivot) {
    basis[row] = basic;
    inverseDiagonal[row] = 1 / pivot;
    order[pivots++] = row;
  }

  private int find(int row, int column) {
    int entry = 0;
    while (rowsOf[column][entry] != row) {
      entry++;
    }
    return entry;
  }

  private double largest(int column) {
    double largest = 0;
    for (int k = 0; k < columns.length(column); k++) {
      double size = Math.abs(valuesOf[column][k]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }
}
