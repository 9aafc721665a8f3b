package org.matchproof.fair.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/**
 * A small linear program, to be maximised, in which every column and every row's sum lies between
 * finite bounds. Row {@code r} has its sum as the extra variable {@code columns + r}.
 */
final class SparseProgram {
  /** More rows would make the dense inverse of the simplex too slow. */
  private static final int MOST_ROWS = 1500;

  final int columns;
  final int rows;
  final double[] cost;
  final double[] low;
  final double[] high;

  /** For each variable: the rows in which it stands, and its coefficients there. */
  final int[][] rowsOf;

  final double[][] coefficients;

  /** The constraint {@code low <= sum of coefficient(j) x_j over the columns <= high}. */
  record Constraint(double low, double high, BitSet columns, IntToDoubleFunction coefficient) {}

  /** Every column starts between 0 and 1. */
  SparseProgram(double[] objective, List<Constraint> constraints) {
    columns = objective.length;
    rows = constraints.size();
    checkSize(rows);
    cost = Arrays.copyOf(objective, columns + rows);
    low = new double[columns + rows];
    high = new double[columns + rows];
    Arrays.fill(high, 1);
    int[] count = new int[columns];
    constraints.forEach(row -> row.columns().stream().forEach(column -> count[column]++));
    rowsOf = new int[columns + rows][];
    coefficients = new double[columns + rows][];
    Arrays.setAll(rowsOf, j -> j < columns ? new int[count[j]] : new int[] {j - columns});
    Arrays.setAll(coefficients, j -> j < columns ? new double[count[j]] : new double[] {-1});
    for (int row = 0; row < rows; row++) {
      Constraint constraint = constraints.get(row);
      low[columns + row] = constraint.low();
      high[columns + row] = constraint.high();
      for (int column : constraint.columns().stream().toArray()) {
        rowsOf[column][--count[column]] = row;
        coefficients[column][count[column]] = constraint.coefficient().applyAsDouble(column);
      }
    }
  }

  /** Throws {@link Stopped} if a program cannot have so many rows. */
  static void checkSize(long rows) {
    if (rows > MOST_ROWS) {
      throw new Stopped(Stop.WORK_LIMIT);
    }
  }

  void boundRow(int row, double least, double most) {
    low[columns + row] = least;
    high[columns + row] = most;
  }

  /** Returns the product of a variable's column with a vector over the rows. */
  double times(int variable, double[] vector) {
    int[] at = rowsOf[variable];
    double[] values = coefficients[variable];
    double sum = 0;
    for (int k = 0; k < at.length; k++) {
      sum += values[k] * vector[at[k]];
    }
    return sum;
  }

  /**
   * Returns a proven bound on the objective from any prices for the rows at all, and fills in the
   * reduced costs of the variables that may be nonzero.
   *
   * <p>The objective equals the sum of reduced cost times value, and each term is largest at one of
   * its bounds. A sum of k rounded products errs by at most about k 2^-53 times the sum of their
   * sizes. The margin is several times that, so it also covers coefficients that are the rounded
   * images of exact numbers, and the addition of one reduced cost to the bound.
   */
  double safeBound(double[] prices, double[] reduced) {
    double bound = 0;
    double size = 1;
    for (int j = 0; j < cost.length; j++) {
      if (low[j] != 0 || high[j] != 0 || j >= columns) {
        double gain = cost[j];
        double terms = Math.abs(gain);
        for (int k = 0; k < rowsOf[j].length; k++) {
          double term = coefficients[j][k] * prices[rowsOf[j][k]];
          gain -= term;
          terms += Math.abs(term);
        }
        reduced[j] = gain;
        bound += gain * (gain > 0 ? high[j] : low[j]);
        size += terms * (1 + Math.abs(low[j]) + Math.abs(high[j]));
      }
    }
    bound += size * (cost.length + rows + 8) * 0x1p-50;
    return Double.isFinite(bound) ? bound : Double.POSITIVE_INFINITY;
  }
}
