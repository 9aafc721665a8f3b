package org.matchproof.search.simplex;

import java.util.Arrays;

/**
 * The bound that any multipliers y give, after Neumaier and Shcherbina: y times the sides, plus
 * each variable's reduced cost at the better end of its range.
 *
 * <p>A floating-point sum of k terms errs by at most about k * 2^-53 times the sum of their sizes.
 * A reduced cost has a term for each row, and the bound one for each variable and row. The margin
 * is at least four times the error of both. So it also covers data that are off by one rounding for
 * each row, underflow, and the error of one more reduced cost by which a column is fixed.
 */
public final class SafeBound {

  private final Matrix matrix;

  /** The multipliers of the scaled rows. */
  private final double[] duals;

  private final double[] reduced;
  private final double value;

  /** Returns the bound of a multiplier for each row, wherever they come from. */
  public static SafeBound of(LinearProgram program, double[] multipliers) {
    double[] duals = new double[program.rowCount()];
    Arrays.setAll(duals, row -> multipliers[row] / program.matrix.lines[row].scale);
    return ofScaled(program, duals);
  }

  /** Takes over multipliers of the scaled rows. */
  static SafeBound ofScaled(LinearProgram program, double[] duals) {
    return new SafeBound(program, duals, false);
  }

  /** Returns an infinite bound, which is positive if the rows combine to one that cannot hold. */
  static SafeBound ofRay(LinearProgram program, double[] ray) {
    return new SafeBound(program, ray, true);
  }

  private SafeBound(LinearProgram program, double[] duals, boolean isRay) {

    this.matrix = program.matrix;
    this.duals = duals;
    Selection selection = matrix.selection;
    this.reduced = isRay ? new double[matrix.width] : selection.cost.clone();
    double sum = 0;
    double summed = 0;
    double combined = 1 + selection.costReach;
    for (int i = 0; i < duals.length; i++) {
      int slack = matrix.width + i;
      boolean wrongSign = duals[i] < 0 && program.upper[slack] == Double.POSITIVE_INFINITY;
      if (wrongSign || Math.abs(duals[i]) <= Vectors.NEGLIGIBLE) {
        duals[i] = 0;
      } else {
        Line line = matrix.lines[i];
        double surplus = duals[i] > 0 ? program.lower[slack] : program.upper[slack];
        double size = Math.abs(duals[i]) * (Math.abs(line.side) + Math.abs(surplus));
        sum += duals[i] * (line.side + surplus);
        summed += size;
        combined += size + Math.abs(duals[i]) * (Math.max(1, line.scale) + line.reach);
        line.addTo(reduced, -duals[i]);
      }
    }
    for (int v = 0; v < reduced.length; v++) {
      double term = reduced[v] * (reduced[v] > 0 ? program.lower[v] : program.upper[v]);
      sum += term;
      summed += Math.abs(term);
    }
    double errors = combined * (4.0 * duals.length + 8) + summed * matrix.variableCount();
    double bound = sum - errors * 0x1p-51;
    if (!Double.isFinite(bound) || (isRay && bound <= 0)) {
      this.value = Double.NEGATIVE_INFINITY;
    } else {
      this.value = isRay ? Double.POSITIVE_INFINITY : bound;
    }
  }

  /** Returns a number that no point of the program costs less than. */
  public double value() {
    return value;
  }

  /**
   * Returns the multiplier of each row, which is negative only where the surplus is limited. If the
   * value is positive infinity they are a Farkas ray, and the costs play no part.
   */
  public double[] multipliers() {
    double[] multipliers = new double[duals.length];
    Arrays.setAll(multipliers, row -> duals[row] * matrix.lines[row].scale);
    return multipliers;
  }

  /**
   * Returns what the bound gains for each unit that a column lies above its lower end, or, negated,
   * below its upper end. It is 0 for a column that was shed.
   */
  public double reducedCost(int column) {
    int variable = matrix.selection.variable(column);
    return variable < 0 ? 0 : reduced[variable];
  }
}
