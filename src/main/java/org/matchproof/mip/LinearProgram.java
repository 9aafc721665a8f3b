package org.matchproof.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.mip.natives.NativeLibraries;
import org.matchproof.mip.natives.Watchdog;

/**
 * A linear program in doubles, to be minimised, that can grow between warm solves. Its numbers
 * prove nothing: they suggest prices and certificates, which the caller checks exactly.
 */
public final class LinearProgram implements AutoCloseable {
  private final MPSolver solver;
  private final List<MPVariable> columns = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();

  public LinearProgram() {
    NativeLibraries.load();
    solver = MPSolver.createSolver("GLOP");
    solver.objective().setMinimization();
    // Presolving would discard the basis from which the next solve starts.
    solver.setSolverSpecificParametersAsString(
        "use_preprocessing: false use_dual_simplex: true allow_simplex_algorithm_change: true");
  }

  /** Adds a column and returns its number. Bounds may be infinite. */
  public int column(double cost, double low, double high) {
    MPVariable column = solver.makeNumVar(low, high, "");
    solver.objective().setCoefficient(column, cost);
    columns.add(column);
    return columns.size() - 1;
  }

  /** Adds an empty row and returns its number. Sides may be infinite. */
  public int row(double low, double high) {
    rows.add(solver.makeConstraint(low, high));
    return rows.size() - 1;
  }

  public void set(int row, int column, double coefficient) {
    rows.get(row).setCoefficient(columns.get(column), coefficient);
  }

  /**
   * Solves, and returns the optimum if it was reached. Values and duals hold until the next change.
   */
  public Optional<Solution> solve(Budget budget) {
    budget.check();
    solver.setTimeLimit(Math.max(1, (long) (1000 * budget.secondsLeft())));
    Budget own = budget.share(1);
    if (Watchdog.guard(own, solver::interruptSolve, solver::solve)
        != MPSolver.ResultStatus.OPTIMAL) {
      own.check();
      return Optional.empty();
    }
    return Optional.of(
        new Solution(
            columns.stream().mapToDouble(MPVariable::solutionValue).toArray(),
            rows.stream().mapToDouble(MPConstraint::dualValue).toArray()));
  }

  @Override
  public void close() {
    solver.delete();
  }

  /** An optimal point and its duals. */
  public static final class Solution {
    private final double[] values;
    private final double[] duals;

    private Solution(double[] values, double[] duals) {
      this.values = values;
      this.duals = duals;
    }

    public double value(int column) {
      return values[column];
    }

    /** Returns how fast the optimum grows with a row's side. */
    public double dual(int row) {
      return duals[row];
    }
  }
}
