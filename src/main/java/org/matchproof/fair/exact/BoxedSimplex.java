package org.matchproof.fair.exact;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The dual simplex method on a dense inverse. Since every variable has two bounds, any basis is a
 * valid start after the bounds have changed, and a solve takes a few microseconds a pivot; a call
 * into a solver library costs more than a whole node does here. Its numbers prove nothing until
 * {@link SparseProgram#safeBound} has had its prices.
 */
final class BoxedSimplex {
  private static final double FEASIBLE = 1e-8;
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double DUAL_TOLERANCE = 1e-11;

  /** Costs are shifted by up to this much, so that ties do not stall the method. */
  private static final double PERTURBATION = 1e-8;

  /** After so many updates the inverse is too noisy, and the method starts afresh. */
  private static final int LONGEST_CHAIN = 20_000;

  private final SparseProgram program;
  private final int rows;
  private final double[] cost;
  private final Basis basis;
  private final double[] prices;
  private final double[] value;
  private final double[] reduced;
  private final double[] rate;
  private final double[] scratch;

  /** The variables that are neither basic nor fixed. */
  private final int[] movable;

  private int movableCount;
  private double objective;

  /** A basis with its inverse, to return to. */
  static final class Basis {
    private final int[] variables;
    private final double[][] inverse;
    private int updates;

    Basis(SparseProgram program) {
      variables = new int[program.rows];
      inverse = new double[program.rows][program.rows];
      reset(program);
    }

    private void reset(SparseProgram program) {
      for (int row = 0; row < variables.length; row++) {
        variables[row] = program.columns + row;
        Arrays.fill(inverse[row], 0);
        inverse[row][row] = -1;
      }
      updates = 0;
    }

    void copyFrom(Basis other) {
      System.arraycopy(other.variables, 0, variables, 0, variables.length);
      for (int row = 0; row < variables.length; row++) {
        System.arraycopy(other.inverse[row], 0, inverse[row], 0, variables.length);
      }
      updates = other.updates;
    }
  }

  BoxedSimplex(SparseProgram program) {
    int size = program.cost.length;
    SplittableRandom random = new SplittableRandom(0);
    this.program = program;
    this.rows = program.rows;
    this.cost = program.cost.clone();
    for (int column = 0; column < program.columns; column++) {
      cost[column] -= PERTURBATION * random.nextDouble();
    }
    this.basis = new Basis(program);
    this.prices = new double[rows];
    this.scratch = new double[rows];
    this.value = new double[size];
    this.reduced = new double[size];
    this.rate = new double[size];
    this.movable = new int[size];
  }

  Basis basis() {
    return basis;
  }

  double[] prices() {
    return prices;
  }

  double value(int column) {
    return value[column];
  }

  double rowSum(int row) {
    return value[program.columns + row];
  }

  /**
   * Pivots until the point is feasible, or the objective is clearly below the cutoff, or it gives
   * up.
   */
  void solve(double cutoff, Effort effort) {
    if (basis.updates > LONGEST_CHAIN) {
      basis.reset(program);
    }
    restart();
    effort.spend(8L * cost.length + (long) rows * rows);
    double clearly = cutoff - PERTURBATION * rows;
    for (int pivots = 0; pivots < 20 * rows + 100 && objective >= clearly; pivots++) {
      int leaving = leavingRow();
      if (leaving < 0 || !pivot(leaving, clearly)) {
        return;
      }
      effort.spend(12L * movableCount + (long) rows * rows / 2);
    }
  }

  /**
   * Works out prices and values anew, with each variable at the bound that its reduced cost
   * favours.
   */
  private void restart() {
    boolean[] isBasic = new boolean[cost.length];
    Arrays.fill(prices, 0);
    for (int row = 0; row < rows; row++) {
      isBasic[basis.variables[row]] = true;
      addMultiple(prices, cost[basis.variables[row]], basis.inverse[row]);
    }
    Arrays.fill(scratch, 0);
    movableCount = 0;
    objective = 0;
    for (int j = 0; j < cost.length; j++) {
      value[j] = program.low[j];
      if (!isBasic[j] && program.low[j] < program.high[j]) {
        movable[movableCount++] = j;
        reduced[j] = cost[j] - program.times(j, prices);
        value[j] = reduced[j] > DUAL_TOLERANCE ? program.high[j] : program.low[j];
      }
      if (!isBasic[j] && value[j] != 0) {
        objective += cost[j] * value[j];
        for (int k = 0; k < program.rowsOf[j].length; k++) {
          scratch[program.rowsOf[j][k]] -= program.coefficients[j][k] * value[j];
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      int variable = basis.variables[row];
      value[variable] = dot(basis.inverse[row], scratch);
      objective += cost[variable] * value[variable];
    }
  }

  /** Returns the row whose violation is steepest, or -1 if the point is feasible. */
  private int leavingRow() {
    int best = -1;
    double steepest = 0;
    for (int row = 0; row < rows; row++) {
      double excess = excess(basis.variables[row]);
      if (Math.abs(excess) > FEASIBLE) {
        double steepness = excess * excess / dot(basis.inverse[row], basis.inverse[row]);
        if (steepness > steepest) {
          steepest = steepness;
          best = row;
        }
      }
    }
    return best;
  }

  private double excess(int variable) {
    double x = value[variable];
    return x > program.high[variable]
        ? x - program.high[variable]
        : x < program.low[variable] ? x - program.low[variable] : 0;
  }

  /** Returns false if the row cannot be met. The prices then move far enough to show it. */
  private boolean pivot(int row, double cutoff) {
    int leaving = basis.variables[row];
    double excess = excess(leaving);
    double[] direction = basis.inverse[row];
    int place = enteringPlace(direction, Math.signum(excess));
    if (place < 0) {
      addMultiple(prices, -(objective - cutoff + 1) / excess, direction);
      return false;
    }
    int entering = movable[place];
    double shift = reduced[entering] / rate[entering];
    addMultiple(prices, shift, direction);
    for (int i = 0; i < movableCount; i++) {
      reduced[movable[i]] -= shift * rate[movable[i]];
    }
    reduced[leaving] = -shift;
    objective += shift * excess;
    movable[place] =
        program.low[leaving] < program.high[leaving] ? leaving : movable[--movableCount];

    double step = excess / rate[entering];
    value[entering] += step;
    for (int i = 0; i < rows; i++) {
      direction[i] /= rate[entering];
    }
    for (int other = 0; other < rows; other++) {
      double factor = other == row ? 0 : program.times(entering, basis.inverse[other]);
      if (Math.abs(factor) > 1e-14) {
        value[basis.variables[other]] -= step * factor;
        addMultiple(basis.inverse[other], -factor, direction);
      }
    }
    value[leaving] = excess > 0 ? program.high[leaving] : program.low[leaving];
    basis.variables[row] = entering;
    basis.updates++;
    return true;
  }

  /** Harris's ratio test: the largest pivot among those whose ratio is nearly the least. */
  private int enteringPlace(double[] direction, double sign) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < movableCount; i++) {
      int j = movable[i];
      rate[j] = program.times(j, direction);
      double pull = pull(j, sign);
      if (pull > SMALLEST_PIVOT && Math.abs(reduced[j]) + DUAL_TOLERANCE < least * pull) {
        least = (Math.abs(reduced[j]) + DUAL_TOLERANCE) / pull;
      }
    }
    int best = -1;
    double largest = SMALLEST_PIVOT;
    for (int i = 0; i < movableCount; i++) {
      double pull = pull(movable[i], sign);
      if (Math.abs(reduced[movable[i]]) <= least * pull && pull > largest) {
        largest = pull;
        best = i;
      }
    }
    return best;
  }

  /** How fast moving a variable off its bound mends the leaving row. */
  private double pull(int variable, double sign) {
    return (value[variable] == program.low[variable] ? sign : -sign) * rate[variable];
  }

  private static void addMultiple(double[] target, double factor, double[] source) {
    if (factor != 0) {
      for (int i = 0; i < target.length; i++) {
        target[i] += factor * source[i];
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
