package org.matchproof.search.simplex;

/** The arrays that one thread uses for solve after solve. */
final class Workspace {
  final double[] heading;
  final double[] reduced;
  final int[] free;
  final PivotRow pivotRow;
  final RatioTest ratioTest;

  final double[] values;
  final double[] least;
  final double[] most;
  final double[] inverseRow;
  final double[] column;
  final double[] shift;
  final int[] support;
  final int[] violated;

  Workspace(int variables, int rows) {
    heading = new double[variables];
    reduced = new double[variables];
    free = new int[variables];
    pivotRow = new PivotRow(variables);
    ratioTest = new RatioTest(variables);
    values = new double[rows];
    least = new double[rows];
    most = new double[rows];
    inverseRow = new double[rows];
    column = new double[rows];
    shift = new double[rows];
    support = new int[rows];
    violated = new int[rows];
  }

  /** Returns this, or a larger one if the matrix needs it. */
  Workspace fitting(Matrix matrix) {
    if (matrix.variableCount() <= free.length && matrix.height() <= values.length) {
      return this;
    }
    int rows = Math.max(values.length, matrix.height() + matrix.height() / 4);
    return new Workspace(Math.max(free.length, matrix.width + rows), rows);
  }
}
