package org.matchproof.search.simplex;

import java.util.Arrays;

/**
 * The numbers that go with a program's basis: the values of the basic variables, and the reduced
 * costs of all. A slack's reduced cost is the multiplier of its row. Every other variable rests at
 * the bound that its reduced cost prefers, so each basis is dual feasible and needs no first phase.
 */
final class Tableau {
  static final double FEASIBLE = 1e-7;
  static final double DUAL_FEASIBLE = 1e-9;

  LinearProgram program;
  Matrix matrix;
  Basis basis;

  /** By variable: 1 at the lower bound, -1 at the upper one, and 0 if basic or fixed. */
  final double[] heading;

  final double[] reduced;

  /** The variables whose range is more than a point. */
  final int[] free;

  int freeCount;

  /** By position: the basic variable's value and range. */
  final double[] values;

  private final double[] least;
  private final double[] most;
  private final int[] support;
  double objective;

  /** Makes room for programs of this size. */
  Tableau(LinearProgram program, int variables, int rows) {
    this.heading = new double[variables];
    this.reduced = new double[variables];
    this.free = new int[variables];
    this.values = new double[rows];
    this.least = new double[rows];
    this.most = new double[rows];
    this.support = new int[rows];
    turnTo(program);
  }

  void turnTo(LinearProgram next) {
    program = next;
    matrix = next.matrix;
    basis = next.basis;
  }

  /** Computes everything afresh from the factors, for these costs of the columns. */
  void load(double[] costs) {
    loadReducedCosts(costs);
    int height = matrix.height();
    objective = 0;
    for (int i = 0; i < height; i++) {
      values[i] = matrix.lines[i].side;
      objective += values[i] * reduced[matrix.width + i];
    }
    Arrays.fill(heading, 0, matrix.variableCount(), 1);
    for (int i = 0; i < height; i++) {
      int basic = basis.variables[i];
      heading[basic] = 0;
      least[i] = program.lower[basic];
      most[i] = program.upper[basic];
    }
    freeCount = 0;
    for (int v = 0; v < matrix.variableCount(); v++) {
      boolean isFree = program.lower[v] < program.upper[v];
      free[freeCount] = v;
      freeCount += isFree ? 1 : 0;
      if (heading[v] != 0) {
        rest(v, isFree);
      }
    }
    basis.inverse().solve(values);
  }

  private void loadReducedCosts(double[] costs) {
    int count = 0;
    for (int i = 0; i < matrix.height(); i++) {
      values[i] = basis.variables[i] < matrix.width ? costs[basis.variables[i]] : 0;
      support[count] = i;
      count += values[i] != 0 ? 1 : 0;
    }
    basis.inverse().solveTransposed(values, support, count);
    System.arraycopy(costs, 0, reduced, 0, matrix.width);
    Arrays.fill(reduced, matrix.width, matrix.variableCount(), 0);
    count = Vectors.support(values, matrix.height(), support);
    for (int k = 0; k < count; k++) {
      matrix.addRow(reduced, -values[support[k]], support[k]);
    }
  }

  /** Puts a variable outside the basis at a bound, and takes it off the sides. */
  private void rest(int variable, boolean isFree) {
    boolean[] raised = basis.raised;
    if (!isFree) {
      heading[variable] = 0;
    } else {
      double cost = reduced[variable];
      if (program.upper[variable] == Double.POSITIVE_INFINITY) {
        raised[variable] = cost < -1000 * DUAL_FEASIBLE;
      } else if (Math.abs(cost) > 10 * DUAL_FEASIBLE) {
        raised[variable] = cost < 0;
      }
      heading[variable] = raised[variable] ? -1 : 1;
    }
    double value = resting(variable);
    if (value != 0) {
      objective += value * reduced[variable];
      matrix.addColumn(values, -value, variable);
    }
  }

  /**
   * Returns the value of a variable outside the basis. After a repair of the basis, a slack may
   * prefer an upper bound that it lacks. It gets one that no point reaches.
   */
  double resting(int variable) {
    if (heading[variable] >= 0) {
      return program.lower[variable];
    }
    if (program.upper[variable] < Double.POSITIVE_INFINITY) {
      return program.upper[variable];
    }
    Line line = matrix.lines[variable - matrix.width];
    return Math.max(program.lower[variable], line.reach - line.side) + 1;
  }

  double range(int variable) {
    return program.upper[variable] - program.lower[variable];
  }

  /** Returns how far a basic variable is above its range, or, negated, below it. */
  double excess(int position) {
    double value = values[position];
    return value < least[position]
        ? value - least[position]
        : value > most[position] ? value - most[position] : 0;
  }

  /** Lists the positions whose variables are out of range, and returns their number. */
  int violated(int[] positions) {
    int count = 0;
    for (int i = 0; i < matrix.height(); i++) {
      positions[count] = i;
      count += (least[i] - values[i] > FEASIBLE ? 1 : 0) + (values[i] - most[i] > FEASIBLE ? 1 : 0);
    }
    return count;
  }

  /** Moves a variable to its other bound, and adds what that does to the sides. */
  void flip(int variable, double[] sides) {
    double move = heading[variable] * range(variable);
    objective += move * reduced[variable];
    matrix.addColumn(sides, -move, variable);
    heading[variable] = -heading[variable];
    basis.raised[variable] = heading[variable] < 0;
  }

  /** Puts a variable, whose column was solved, at a position whose own leaves at a bound. */
  void exchange(int position, boolean leavesHigh, int entering, double[] column, PivotRow row) {
    int leaving = basis.variables[position];
    double move = (values[position] - (leavesHigh ? most : least)[position]) / column[position];
    double cost = heading[entering] * reduced[entering] > 0 ? reduced[entering] : 0;
    objective += cost * move;
    double step = cost / row.entries[entering];
    row.addTo(reduced, -step);
    reduced[entering] = 0;
    reduced[leaving] = -step;
    Vectors.addMultiple(values, -move, column, matrix.height());
    values[position] = resting(entering) + move;
    heading[entering] = 0;
    heading[leaving] = least[position] == most[position] ? 0 : leavesHigh ? -1 : 1;
    basis.raised[leaving] = leavesHigh;
    basis.variables[position] = entering;
    least[position] = program.lower[entering];
    most[position] = program.upper[entering];
  }

  double[] multipliers() {
    return Arrays.copyOfRange(reduced, matrix.width, matrix.variableCount());
  }
}
