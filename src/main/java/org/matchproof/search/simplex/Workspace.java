package org.matchproof.search.simplex;

/** The arrays that one thread uses for solve after solve. */
final class Workspace {
  final Tableau tableau;
  final PivotRow pivotRow;
  final RatioTest ratioTest;

  final double[] inverseRow;
  final double[] column;
  final double[] shift;
  final int[] support;
  final int[] violated;

  Workspace(LinearProgram program, int variables, int rows) {
    tableau = new Tableau(program, variables, rows);
    pivotRow = new PivotRow(variables);
    ratioTest = new RatioTest(variables);

    inverseRow = new double[rows];
    column = new double[rows];
    shift = new double[rows];
    support = new int[rows];
    violated = new int[rows];
  }

  /** Returns this, turned to a program, or a larger one if the program needs it. */
  Workspace fitting(LinearProgram program) {
    Matrix matrix = program.matrix;
    if (matrix.variableCount() <= tableau.free.length && matrix.height() <= column.length) {
      tableau.turnTo(program);
      return this;
    }
    int rows = Math.max(column.length, matrix.height() + matrix.height() / 4);
    return new Workspace(program, Math.max(tableau.free.length, matrix.width + rows), rows);
  }
}
