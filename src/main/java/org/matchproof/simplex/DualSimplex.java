package org.matchproof.simplex;

import java.util.Arrays;
import org.matchproof.core.Budget;

/**
 * One solve of a program by the dual simplex method, with steepest-edge pricing and Harris's ratio
 * test.
 */
public final class DualSimplex {
  private static final double FEASIBLE = 1e-7;
  private static final double DUAL_FEASIBLE = 1e-9;
  private static final double LEAST_PIVOT = 1e-7;

  /** More than the guiding costs add to a value. */
  private static final double GUIDE_SLACK = 2e-5;

  private final LinearProgram program;
  private final Matrix matrix;
  private final Budget budget;
  private final double[] duals;
  private final double[] basicValues;
  private final double[] expressed;

  /**
   * The variables that can enter, with their reduced costs and their entries in the pivot's line.
   */
  private final int[] candidates;

  private final double[] reduced;
  private final double[] entries;
  private int count;
  private int pivots;
  private double objective;

  public DualSimplex(LinearProgram program, Budget budget) {
    this.program = program;
    this.matrix = program.matrix;
    this.budget = budget;
    this.duals = new double[matrix.rows.length];
    this.basicValues = new double[duals.length];
    this.expressed = new double[duals.length];
    this.candidates = new int[matrix.identity.length];
    this.reduced = new double[candidates.length];
    this.entries = new double[candidates.length];
    load();
  }

  /**
   * Pivots until the basis is optimal, the bound is above the cutoff, or the pivots are used up.
   */
  public SafeBound run(double cutoff, int mostPivots) {
    double stopAt = cutoff + GUIDE_SLACK;
    for (pivots = 0; pivots < mostPivots; pivots++) {
      if (objective > stopAt) {
        SafeBound bound = new SafeBound(program, duals);
        if (bound.value() > cutoff) {
          return bound;
        }
        stopAt = objective + GUIDE_SLACK + (objective - cutoff);
      }
      if (pivots % 8 == 7) {
        budget.check();
      }
      if (program.age > 400 + 6 * duals.length) {
        program.reinvert(budget);
        load();
      }
      int position = leaving();
      if (position < 0) {
        break;
      }
      double excess = excess(position);
      int entering = entering(program.inverse.line(position), Math.signum(excess));
      if (entering < 0) {
        // The dual is unbounded along this line. Going far enough proves the node useless.
        Inverse.addMultiple(
            duals,
            2 * (Math.max(0, cutoff - objective) + 1) / excess,
            program.inverse.line(position));
        break;
      }
      pivot(position, excess, entering);
    }
    return new SafeBound(program, duals);
  }

  public int pivots() {
    return pivots;
  }

  /** Returns the multiplier of a row, which is positive where raising its side would cost. */
  public double price(int row) {
    return duals[row];
  }

  /** Returns the value of every column at the last basis. */
  public double[] point() {
    double[] point = new double[program.columns.count()];
    for (int p = 0; p < matrix.width; p++) {
      point[matrix.identity[p]] = resting(p);
    }
    for (int i = 0; i < basicValues.length; i++) {
      if (program.basis[i] < matrix.width) {
        point[matrix.identity[program.basis[i]]] = basicValues[i];
      }
    }
    return point;
  }

  /** Returns the positions of the basis that hold the slack of a cut, if it is above this. */
  public boolean[] slackCuts(double slack) {
    boolean[] loose = new boolean[basicValues.length];
    for (int i = 0; i < loose.length; i++) {
      int identity = matrix.identity[program.basis[i]];
      loose[i] =
          identity < 0
              && matrix.rows[~identity].kind == Constraint.Kind.CUT
              && basicValues[i] > slack;
    }
    return loose;
  }

  private void load() {
    Arrays.fill(duals, 0);
    boolean[] basic = new boolean[candidates.length];
    for (int i = 0; i < duals.length; i++) {
      basic[program.basis[i]] = true;
      double cost = cost(program.basis[i]);
      if (cost != 0) {
        Inverse.addMultiple(duals, cost, program.inverse.line(i));
      }
    }
    double[] sides = new double[duals.length];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = matrix.rows[i].side;
    }
    count = 0;
    objective = 0;
    for (int p = 0; p < basic.length; p++) {
      if (!basic[p]) {
        rest(p, sides);
      }
    }
    objective += Inverse.dot(duals, sides);
    for (int i = 0; i < sides.length; i++) {
      basicValues[i] = Inverse.dot(program.inverse.line(i), sides);
    }
  }

  /**
   * Puts a variable outside the basis at the bound that its reduced cost prefers, and takes it off
   * the sides.
   */
  private void rest(int variable, double[] sides) {
    if (program.isFree(variable)) {
      double cost = cost(variable) - matrix.dot(variable, duals);
      if (Math.abs(cost) > 100 * DUAL_FEASIBLE && Double.isFinite(program.upper[variable])) {
        program.raised[variable] = cost < 0;
      }
      candidates[count] = variable;
      reduced[count++] = cost;
    }
    double value = resting(variable);
    if (value != 0) {
      objective += value * cost(variable);
      for (int k = matrix.start[variable]; k < matrix.start[variable + 1]; k++) {
        sides[matrix.row[k]] -= value * matrix.value[k];
      }
    }
  }

  private double cost(int variable) {
    return variable < matrix.width ? program.columns.guide[matrix.identity[variable]] : 0;
  }

  private double resting(int variable) {
    return program.raised[variable] ? program.upper[variable] : program.lower[variable];
  }

  /** Returns how far a basic variable is above its range, or, negated, below it. */
  private double excess(int position) {
    double value = basicValues[position];
    int variable = program.basis[position];
    return value < program.lower[variable]
        ? value - program.lower[variable]
        : value > program.upper[variable] ? value - program.upper[variable] : 0;
  }

  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int i = 0; i < basicValues.length; i++) {
      double excess = excess(i);
      if (Math.abs(excess) > FEASIBLE) {
        double slope = excess * excess / program.inverse.weight(i);
        if (slope > steepest) {
          steepest = slope;
          best = i;
        }
      }
    }
    return best;
  }

  /**
   * Among the candidates whose reduced costs reach 0 about first, returns the one with the largest
   * entry.
   */
  private int entering(double[] line, double direction) {
    double longest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < count; c++) {
      entries[c] = matrix.dot(candidates[c], line);
      double side = program.raised[candidates[c]] ? -1 : 1;
      double rate = side * direction * entries[c];
      double room = side * reduced[c];
      room = (room > 0 ? room : 0) + DUAL_FEASIBLE;
      if (room < longest * rate && rate > LEAST_PIVOT) {
        longest = room / rate;
      }
    }
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int c = 0; c < count; c++) {
      double side = program.raised[candidates[c]] ? -1 : 1;
      double rate = side * direction * entries[c];
      if (side * reduced[c] <= longest * rate && rate > largest) {
        largest = rate;
        best = c;
      }
    }
    return best;
  }

  private void pivot(int position, double excess, int entering) {
    int variable = candidates[entering];
    int leaving = program.basis[position];
    double step = reduced[entering] / entries[entering];
    step = step * excess > 0 ? step : 0;
    objective += step * excess;
    Inverse.addMultiple(duals, step, program.inverse.line(position));
    for (int c = 0; c < count; c++) {
      reduced[c] -= step * entries[c];
    }
    program.inverse.express(matrix, variable, expressed);
    double move = excess / expressed[position];
    Inverse.addMultiple(basicValues, -move, expressed);
    basicValues[position] = resting(variable) + move;
    program.inverse.exchange(position, expressed);
    program.basis[position] = variable;
    program.raised[leaving] = excess > 0;
    program.age++;

    if (program.isFree(leaving)) {
      candidates[entering] = leaving;
      reduced[entering] = -step;
    } else {
      candidates[entering] = candidates[--count];
      reduced[entering] = reduced[count];
    }
  }
}
