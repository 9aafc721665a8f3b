package org.matchproof.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The immutable rows of one node, stored by variable. The variables are the columns that may still
 * be positive, in rising order, and then the slacks: row i reads sum - slack = side.
 */
final class Matrix {
  final Constraint[] rows;

  /** A variable's column, or the complement of the row whose slack it is. */
  final int[] identity;

  /** The number of variables that are columns. */
  final int width;

  final int[] start;
  final int[] row;
  final double[] value;

  private Matrix(
      Constraint[] rows, int[] identity, int width, int[] start, int[] row, double[] value) {
    this.rows = rows;
    this.identity = identity;
    this.width = width;
    this.start = start;
    this.row = row;
    this.value = value;
  }

  static Matrix withoutRows(int columns) {
    return new Matrix(
        new Constraint[0],
        IntStream.range(0, columns).toArray(),
        columns,
        new int[columns + 1],
        new int[0],
        new double[0]);
  }

  /** Returns a column's variable, or a negative number if it was dropped. */
  int variable(int column) {
    boolean unmoved = column < width && identity[column] == column;
    return unmoved ? column : Arrays.binarySearch(identity, 0, width, column);
  }

  /**
   * Returns the slack of a row. Slacks are in the order of their rows, and only equations lose
   * theirs.
   */
  int slack(int inRow) {
    int variable = Math.min(width + inRow, identity.length - 1);
    while (identity[variable] != ~inRow) {
      variable--;
    }
    return variable;
  }

  double dot(int variable, double[] byRow) {
    double sum = 0;
    for (int k = start[variable]; k < start[variable + 1]; k++) {
      sum += value[k] * byRow[row[k]];
    }
    return sum;
  }

  /**
   * Returns the matrix with fewer variables and rows, and then new rows whose slacks come last.
   *
   * @param kept the variables that stay, in rising order
   * @param renumbered the new number of each row, or -1
   */
  Matrix edit(int[] kept, int[] renumbered, int keptRows, List<Constraint> added) {
    Constraint[] newRows = new Constraint[keptRows + added.size()];
    for (int i = 0; i < rows.length; i++) {
      if (renumbered[i] >= 0) {
        newRows[renumbered[i]] = rows[i];
      }
    }
    int[] newIdentity = new int[kept.length + added.size()];
    int newWidth = 0;
    for (int p = 0; p < kept.length; p++) {
      int old = identity[kept[p]];
      newIdentity[p] = old >= 0 ? old : ~renumbered[~old];
      newWidth += old >= 0 ? 1 : 0;
    }
    int[] next = new int[newIdentity.length];
    int[][] targets = new int[added.size()][];
    for (int a = 0; a < added.size(); a++) {
      newRows[keptRows + a] = added.get(a);
      newIdentity[kept.length + a] = ~(keptRows + a);
      next[kept.length + a] = 1;
      targets[a] = locate(added.get(a), newIdentity, newWidth, next);
    }
    int[] newStart = new int[newIdentity.length + 1];
    int room = row.length + Arrays.stream(next).sum();
    Matrix edited =
        new Matrix(newRows, newIdentity, newWidth, newStart, new int[room], new double[room]);
    for (int p = 0; p < newIdentity.length; p++) {
      int end =
          p < kept.length ? copyEntries(kept[p], renumbered, edited, newStart[p]) : newStart[p];
      newStart[p + 1] = end + next[p];
      next[p] = end;
    }
    for (int a = 0; a < added.size(); a++) {
      for (int k = 0; k < targets[a].length; k++) {
        if (targets[a][k] >= 0) {
          edited.put(next[targets[a][k]]++, keptRows + a, added.get(a).values[k]);
        }
      }
      edited.put(next[kept.length + a], keptRows + a, -1);
    }
    return edited;
  }

  /** Finds the variable of each of a row's terms, and counts the term there. */
  private static int[] locate(Constraint constraint, int[] identity, int width, int[] counts) {
    int[] variables = new int[constraint.size];
    for (int k = 0; k < variables.length; k++) {
      variables[k] = Arrays.binarySearch(identity, 0, width, constraint.columns[k]);
      if (variables[k] >= 0) {
        counts[variables[k]]++;
      }
    }
    return variables;
  }

  private int copyEntries(int variable, int[] renumbered, Matrix target, int from) {
    int next = from;
    for (int k = start[variable]; k < start[variable + 1]; k++) {
      if (renumbered[row[k]] >= 0) {
        target.put(next++, renumbered[row[k]], value[k]);
      }
    }
    return next;
  }

  private void put(int entry, int inRow, double coefficient) {
    row[entry] = inRow;
    value[entry] = coefficient;
  }
}
