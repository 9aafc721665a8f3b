package org.matchproof.search.simplex;

/**
 * The immutable rows of a program, stored both ways. The variables are the selected columns and
 * then a slack for each row: row i reads sum - slack = side.
 */
final class Matrix {
  final Selection selection;
  final Line[] lines;

  /** The number of variables that are columns. */
  final int width;

  final int[] start;
  final int[] row;
  final double[] value;

  Matrix(Selection selection, Line[] lines) {
    this.selection = selection;
    this.lines = lines;
    this.width = selection.width();
    this.start = new int[width + 1];
    for (Line line : lines) {
      for (int variable : line.variables) {
        start[variable]++;
      }
    }
    for (int v = 0; v < width; v++) {
      start[v + 1] += start[v];
    }
    this.row = new int[start[width]];
    this.value = new double[start[width]];
    for (int i = lines.length - 1; i >= 0; i--) {
      int[] variables = lines[i].variables;
      double[] values = lines[i].values;
      for (int k = 0; k < variables.length; k++) {
        int entry = --start[variables[k]];
        row[entry] = i;
        value[entry] = values[k];
      }
    }
  }

  int height() {
    return lines.length;
  }

  int variableCount() {
    return width + lines.length;
  }

  void addColumn(double[] byRow, double factor, int variable) {
    if (variable < width) {
      Vectors.addMultiple(byRow, factor, row, value, start[variable], start[variable + 1]);
    } else {
      byRow[variable - width] -= factor;
    }
  }

  void addRow(double[] byVariable, double factor, int ofRow) {
    lines[ofRow].addTo(byVariable, factor);
    byVariable[width + ofRow] -= factor;
  }
}
