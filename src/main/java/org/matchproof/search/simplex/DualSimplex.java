package org.matchproof.search.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.matchproof.core.Budget;

/**
 * The bounded dual simplex method on sparse factors, with steepest-edge pricing after Forrest and
 * Goldfarb. One thread uses one of these for all its solves, and may ask about the last one until
 * it changes that program.
 */
public final class DualSimplex {

  /** More than the guiding costs add to a value. */
  private static final double GUIDE_SLACK = 2e-5;

  /** How far a pivot may differ between its row and its column before the factors are renewed. */
  private static final double DRIFT = 1e-7;

  /**
   * The wear at which factors are renewed before a solve, where others may share them, and in one.
   */
  private static final double WORN = 0.7;

  private static final double WORN_OUT = 2;

  private final Budget budget;
  private Workspace arrays;
  private Tableau tableau;
  private double[] costs = {};
  private boolean optimal;
  private int pivots;

  public DualSimplex(Budget budget) {
    this.budget = budget;
    this.arrays = new Workspace(new LinearProgram(new Columns(0, 0), List.of()), 0, 0);
    this.tableau = arrays.tableau;
  }

  /**
   * Pivots until the basis is optimal, the bound is above the cutoff, or the pivots are used up. A
   * program without a point gets a bound above the cutoff, even an infinite one. Poor numbers may
   * end it early, with a bound that still holds. The program keeps the last basis.
   */
  public SafeBound solve(LinearProgram program, double cutoff, int mostPivots) {
    arrays = arrays.fitting(program);
    tableau = arrays.tableau;
    pivots = 0;
    SafeBound bound = follow(program.matrix.selection.guide, cutoff, mostPivots);
    if (optimal && tableau.objective > cutoff && bound.value() <= cutoff) {
      // Only the perturbation may stand between the bound and the cutoff.
      SafeBound polished = follow(program.matrix.selection.cost, cutoff, mostPivots);
      return polished.value() > bound.value() ? polished : bound;
    }
    return bound;
  }

  public int pivots() {
    return pivots;
  }

  /** Returns the multiplier of a row, which is positive where raising its side would cost. */
  public double price(int row) {
    return tableau.reduced[tableau.matrix.width + row] * tableau.matrix.lines[row].scale;
  }

  /** Hands over each row of the last solve that has a multiplier, with that multiplier. */
  public void forEachPrice(ObjDoubleConsumer<Constraint> sink) {
    for (int row = 0; row < tableau.matrix.height(); row++) {
      if (price(row) != 0) {
        sink.accept(tableau.matrix.lines[row].constraint, price(row));
      }
    }
  }

  /** Returns the value of every column at the last basis. */
  public double[] point() {
    Selection selection = tableau.matrix.selection;
    double[] point = new double[selection.all.count()];
    for (int v = 0; v < selection.width(); v++) {
      point[selection.column[v]] = tableau.resting(v);
    }
    int[] basic = tableau.basis.variables;
    for (int i = 0; i < basic.length; i++) {
      if (basic[i] < selection.width()) {
        point[selection.column[basic[i]]] = tableau.values[i];
      }
    }
    return point;
  }

  /** Returns for each row whether it is a cut that can be dropped, with a surplus above this. */
  public boolean[] slackCuts(double surplus) {
    Matrix matrix = tableau.matrix;
    boolean[] loose = new boolean[matrix.height()];
    for (int i = 0; i < loose.length; i++) {
      int row = tableau.basis.variables[i] - matrix.width;
      if (row >= 0 && matrix.lines[row].constraint.kind == Constraint.Kind.CUT) {
        loose[row] = tableau.values[i] > surplus * matrix.lines[row].scale;
      }
    }
    return loose;
  }

  private SafeBound follow(double[] followed, double cutoff, int mostPivots) {
    costs = followed;
    optimal = false;
    reload(WORN);
    double stopAt = cutoff + GUIDE_SLACK;
    while (true) {
      if (tableau.objective > stopAt) {
        SafeBound bound = bound();
        if (bound.value() > cutoff) {
          return bound;
        }
        stopAt = tableau.objective + GUIDE_SLACK + (tableau.objective - cutoff);
      }
      int position = leaving();
      if (position < 0 || pivots >= mostPivots) {
        optimal = position < 0;
        return bound();
      }
      if (++pivots % 8 == 0) {
        budget.check();
      }
      double excess = tableau.excess(position);
      int count = solveRow(position);
      arrays.pivotRow.combine(tableau.matrix, arrays.inverseRow, arrays.support, count);
      int entering = arrays.ratioTest.choose(tableau, arrays.pivotRow, excess);
      if (entering < 0) {
        SafeBound bound = alongRay(Math.signum(excess), cutoff);
        if (bound.value() > cutoff || bound.value() == Double.POSITIVE_INFINITY) {

          return bound;
        }
      }
      if (entering >= 0 && solveColumn(entering, position)) {
        pivot(position, excess > 0, entering);
        if (tableau.basis.inverse().wear() >= WORN_OUT) {
          reload(0);
        }
      } else if (tableau.basis.inverse().wear() == 0) {
        return bound();
      } else {
        reload(0);
      }
    }
  }

  private void reload(double mostWear) {
    tableau.basis.factor(tableau.matrix, mostWear, budget);
    tableau.load(costs);
  }

  private SafeBound bound() {
    return SafeBound.ofScaled(tableau.program, tableau.multipliers());
  }

  /** The bound rises without end along this row of the inverse. Goes far enough for the cutoff. */
  private SafeBound alongRay(double sign, double cutoff) {
    int height = tableau.matrix.height();
    if (cutoff == Double.POSITIVE_INFINITY) {
      double[] ray = new double[height];
      Vectors.addMultiple(ray, sign, arrays.inverseRow, height);
      return SafeBound.ofRay(tableau.program, ray);
    }
    double far = 2 * (Math.max(0, cutoff - tableau.objective) + 1) / arrays.ratioTest.excessLeft();
    double[] multipliers = tableau.multipliers();
    Vectors.addMultiple(multipliers, sign * far, arrays.inverseRow, height);
    return SafeBound.ofScaled(tableau.program, multipliers);
  }

  /** Returns the position whose excess is steepest, or -1 if the point is feasible. */
  private int leaving() {
    double[] weights = tableau.basis.weights;
    int count = tableau.violated(arrays.violated);
    int best = -1;
    double steepest = 0;
    for (int k = 0; k < count; k++) {
      int position = arrays.violated[k];
      if (Double.isNaN(weights[position])) {
        budget.check();
        solveRow(position);
      }
      double excess = tableau.excess(position);
      if (excess * excess > steepest * weights[position]) {
        steepest = excess * excess / weights[position];
        best = position;
      }
    }
    return best;
  }

  /** Computes a row of the inverse with its weight, lists its entries and returns their number. */
  private int solveRow(int position) {
    double[] row = arrays.inverseRow;
    Arrays.fill(row, 0, tableau.matrix.height(), 0);
    row[position] = 1;
    arrays.support[0] = position;
    tableau.basis.inverse().solveTransposed(row, arrays.support, 1);
    int count = Vectors.support(row, tableau.matrix.height(), arrays.support);
    double weight = 0;
    for (int k = 0; k < count; k++) {
      weight += row[arrays.support[k]] * row[arrays.support[k]];
    }
    tableau.basis.weights[position] = weight;
    return count;
  }

  /** Solves the entering column, and tells whether its pivot agrees with that of the row. */
  private boolean solveColumn(int entering, int position) {
    Arrays.fill(arrays.column, 0, tableau.matrix.height(), 0);
    tableau.matrix.addColumn(arrays.column, 1, entering);
    tableau.basis.inverse().solve(arrays.column);
    double expected = arrays.pivotRow.entries[entering];
    double allowed = tableau.basis.inverse().wear() == 0 ? 0.01 : DRIFT;
    return Math.abs(arrays.column[position] - expected) <= allowed * Math.abs(expected);
  }

  private void pivot(int position, boolean leavesHigh, int entering) {
    int height = tableau.matrix.height();
    if (arrays.ratioTest.flips() > 0) {
      Arrays.fill(arrays.shift, 0, height, 0);
      for (int k = 0; k < arrays.ratioTest.flips(); k++) {
        tableau.flip(arrays.ratioTest.flipped(k), arrays.shift);
      }
      tableau.basis.inverse().solve(arrays.shift);
      Vectors.addMultiple(tableau.values, 1, arrays.shift, height);
    }
    int count = Vectors.support(arrays.column, height, arrays.support);
    updateWeights(position, count);
    tableau.exchange(position, leavesHigh, entering, arrays.column, arrays.pivotRow);
    tableau.basis.update(position, arrays.column, arrays.support, count);
  }

  /** A weight that all but cancels has lost its digits, and is computed afresh when needed. */
  private void updateWeights(int position, int count) {
    double[] weights = tableau.basis.weights;
    double[] products = arrays.inverseRow;
    tableau.basis.inverse().solve(products);
    double inversePivot = 1 / arrays.column[position];
    double own = weights[position];
    for (int k = 0; k < count; k++) {
      int i = arrays.support[k];
      double ratio = arrays.column[i] * inversePivot;
      double weight = weights[i] + ratio * (ratio * own - 2 * products[i]);
      weights[i] = weight > 1e-5 * weights[i] ? weight : Basis.UNKNOWN;
    }
    weights[position] = own * inversePivot * inversePivot;
  }
}
