package org.matchproof.teamorder.exact.fourier;

import java.util.Arrays;

/**
 * The best mixture of some line-ups, by a dense simplex. Rows may be missed at a high cost, so
 * there always is one. Its numbers only propose multipliers, and no bound rests on them.
 */
final class Master {
  private static final double PENALTY = 1e6;
  private static final double TOLERANCE = 1e-11;

  private final int rows;
  private final int columns;

  /**
   * The rows, the sum of the shares and the objective; by share, shortfall, surplus and constant.
   */
  private final double[][] tableau;

  private final int[] basis;

  /** By row, with the objective last: the number by which it was divided. */
  private final double[] scale;

  /**
   * Takes each line-up's surplus in each row, and maximises the last while no other is negative.
   */
  Master(double[][] surplus) {
    this.rows = surplus[0].length - 1;
    this.columns = surplus.length;
    this.tableau = new double[rows + 2][columns + rows + 2];
    this.basis = new int[rows + 1];
    this.scale = new double[rows + 1];
    int constant = columns + rows + 1;
    for (int row = 0; row < rows; row++) {
      scale[row] = enter(surplus, row, tableau[row]);
      tableau[row][columns] = -1;
      basis[row] = columns + 1 + row;
      tableau[row][basis[row]] = 1;
    }
    Arrays.fill(tableau[rows], 0, columns, 1);
    tableau[rows][constant] = 1;
    scale[rows] = enter(surplus, rows, tableau[rows + 1]);
    tableau[rows + 1][columns] = PENALTY;
    pivot(rows, columns - 1);
    int worst = rows;
    for (int row = 0; row < rows; row++) {
      worst = tableau[row][constant] < tableau[worst][constant] ? row : worst;
    }
    if (tableau[worst][constant] < 0) {
      pivot(worst, columns);
    }
    int pivotsLeft = 20 * (rows + 2);
    while (pivotsLeft > 0 && improve()) {
      pivotsLeft--;
    }
  }

  private static double enter(double[][] surplus, int row, double[] line) {
    double largest = 1;
    for (double[] column : surplus) {
      largest = Math.max(largest, Math.abs(column[row]));
    }
    for (int column = 0; column < surplus.length; column++) {
      line[column] = -surplus[column][row] / largest;
    }
    return largest;
  }

  private boolean improve() {
    double[] costs = tableau[rows + 1];
    int constant = costs.length - 1;
    int entering = 0;
    for (int column = 1; column < constant; column++) {
      entering = costs[column] < costs[entering] ? column : entering;
    }
    int leaving = -1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int row = 0; row <= rows && costs[entering] < -TOLERANCE; row++) {
      // The small summand breaks ties towards large pivots.
      double step = (Math.max(0, tableau[row][constant]) + 1e-15) / tableau[row][entering];
      if (tableau[row][entering] > TOLERANCE && step < shortest) {
        shortest = step;
        leaving = row;
      }
    }
    if (leaving >= 0) {
      pivot(leaving, entering);
    }
    return leaving >= 0;
  }

  private void pivot(int leaving, int entering) {
    double[] source = tableau[leaving];
    double pivot = source[entering];
    for (int column = 0; column < source.length; column++) {
      source[column] /= pivot;
    }
    for (int row = 0; row < tableau.length; row++) {
      double[] target = tableau[row];
      double factor = row == leaving ? 0 : target[entering];
      for (int column = 0; factor != 0 && column < target.length; column++) {
        target[column] -= factor * source[column];
      }
    }
    basis[leaving] = entering;
  }

  /** The gain of the mixture, less the cost of any missed row. */
  double value() {
    return tableau[rows + 1][columns + rows + 1] * scale[rows];
  }

  double multiplier(int row) {
    return Math.max(0, tableau[rows + 1][columns + 1 + row]) * scale[rows] / scale[row];
  }

  double[] shares() {
    double[] shares = new double[columns];
    for (int row = 0; row <= rows; row++) {
      if (basis[row] < columns) {
        shares[basis[row]] = Math.max(0, tableau[row][columns + rows + 1]);
      }
    }
    return shares;
  }
}
