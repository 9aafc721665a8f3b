package org.matchproof.simplex;

/**
 * The bound that any multipliers y give, after Neumaier and Shcherbina: y times the sides, plus
 * each variable's reduced cost at the better end of its range.
 *
 * <p>A floating-point sum of k terms errs by at most about k * 2^-53 times the sum of their sizes.
 * The margin is four times that for the longest chain here. So it also covers data that are off by
 * one rounding for each row, underflow, and the error of one more reduced cost in {@link #fix}.
 */
public final class SafeBound {
  private final LinearProgram program;
  private final Matrix matrix;
  private final double[] reduced;
  private final double value;

  SafeBound(LinearProgram program, double[] multipliers) {
    this.matrix = program.matrix;
    this.program = program;
    this.reduced = new double[matrix.width];
    double[] duals = multipliers.clone();
    double sum = 0;
    double size = 1;
    for (int p = matrix.width; p < matrix.identity.length; p++) {
      int row = ~matrix.identity[p];
      duals[row] = Double.isFinite(program.upper[p]) ? duals[row] : Math.max(0, duals[row]);
      double term = duals[row] * (duals[row] >= 0 ? program.lower[p] : program.upper[p]);
      sum += term;
      size += Math.abs(term);
    }
    for (int i = 0; i < duals.length; i++) {
      sum += duals[i] * matrix.rows[i].side;
      size += Math.abs(duals[i]) * (1 + Math.abs(matrix.rows[i].side));
    }
    for (int p = 0; p < matrix.width; p++) {
      double reach = Math.max(-program.lower[p], program.upper[p]);
      if (reach > 0) {
        double cost = program.columns.cost[matrix.identity[p]];
        double terms = Math.abs(cost);
        for (int k = matrix.start[p]; k < matrix.start[p + 1]; k++) {
          double term = matrix.value[k] * duals[matrix.row[k]];
          cost -= term;
          terms += Math.abs(term);
        }
        reduced[p] = cost;
        sum += cost * (cost > 0 ? program.lower[p] : program.upper[p]);
        size += terms * reach;
      }
    }
    double bound = sum - size * (4.0 * duals.length + matrix.width + 8) * 0x1p-51;
    this.value = Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /** Returns a number that no point of the program costs less than. */
  public double value() {
    return value;
  }

  /** Returns the same for the points at which a column that ranges from 0 to 1 is 1. */
  public double valueWith(int column) {
    return Math.nextDown(value + Math.max(0, reduced[matrix.variable(column)]));
  }

  /**
   * Fixes the binary columns whose other value would lift the bound above the cutoff. The program
   * must be as it was solved.
   */
  public void fix(double cutoff) {
    for (int p = 0; p < reduced.length && matrix.identity[p] < program.columns.binaries; p++) {
      if (program.lower[p] == 0 && program.upper[p] == 1 && value + Math.abs(reduced[p]) > cutoff) {
        if (reduced[p] > 0) {
          program.upper[p] = 0;
        } else {
          program.lower[p] = 1;
        }
      }
    }
  }
}
