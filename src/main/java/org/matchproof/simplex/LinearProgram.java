package org.matchproof.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;

/**
 * A linear program to be minimised, with the basis from which its next solve starts. Ranges may
 * change freely between solves, and rows may come and go. Rows are numbered in the order given, and
 * close ranks when some are dropped.
 */
public final class LinearProgram {
  final Columns columns;
  Matrix matrix;
  Inverse inverse;

  /** The variable at each position of the basis. */
  int[] basis;

  double[] lower;
  double[] upper;

  /** For a variable outside the basis: whether it rests at its upper bound. */
  boolean[] raised;

  /** The pivots since the inverse was last computed afresh. */
  int age;

  private boolean contradictory;

  public LinearProgram(Columns columns, List<Constraint> rows) {
    this.columns = columns;
    this.matrix = Matrix.withoutRows(columns.count());
    this.inverse = new Inverse(new double[0][]);
    this.basis = new int[0];
    this.lower = columns.lower.clone();
    this.upper = columns.upper.clone();
    this.raised = new boolean[lower.length];
    revise(rows, new boolean[0]);
  }

  private LinearProgram(LinearProgram other) {
    this.columns = other.columns;
    this.matrix = other.matrix;
    this.inverse = other.inverse.copy();
    this.basis = other.basis.clone();
    this.lower = other.lower.clone();
    this.upper = other.upper.clone();
    this.raised = other.raised.clone();
    this.age = other.age;
    this.contradictory = other.contradictory;
  }

  public LinearProgram copy() {
    return new LinearProgram(this);
  }

  /** Takes over the basis of a copy. Neither may have been revised since the copy was made. */
  @SuppressWarnings("ReferenceEquality") // Copies share their matrix.
  public void adoptBasis(LinearProgram copy) {
    if (copy.matrix != matrix) {
      throw new IllegalArgumentException("the programs have different rows");
    }
    System.arraycopy(copy.basis, 0, basis, 0, basis.length);
    System.arraycopy(copy.raised, 0, raised, 0, raised.length);
    inverse.copyFrom(copy.inverse);
    age = copy.age;
  }

  public int rowCount() {
    return basis.length;
  }

  /** Sets the finite range of a column that has not been dropped for being fixed at 0. */
  public void limit(int column, double least, double most) {
    int variable = matrix.variable(column);
    lower[variable] = least;
    upper[variable] = most;
  }

  /** Sets the finite range by which the sum of an inequality exceeds its side. */
  public void limitSurplus(int row, double least, double most) {
    int variable = matrix.slack(row);
    lower[variable] = least;
    upper[variable] = most;
  }

  /** Returns the columns whose range is more than a point, in rising order. */
  public IntStream freeColumns() {
    return IntStream.range(0, matrix.width).filter(this::isFree).map(p -> matrix.identity[p]);
  }

  /** Returns the columns that must be positive, in rising order. */
  public IntStream forcedColumns() {
    return IntStream.range(0, matrix.width).filter(p -> lower[p] > 0).map(p -> matrix.identity[p]);
  }

  /** Fixes a binary column. */
  public void fix(int column, boolean on) {
    int variable = matrix.variable(column);
    double value = on ? 1 : 0;
    if (variable < 0) {
      contradictory |= on;
    } else if (value < lower[variable] || value > upper[variable]) {
      contradictory = true;
    } else {
      lower[variable] = value;
      upper[variable] = value;
    }
  }

  /** Whether some column was fixed both ways. */
  public boolean isContradictory() {
    return contradictory;
  }

  boolean isFree(int variable) {
    return lower[variable] < upper[variable];
  }

  public long bytes() {
    return 8L * basis.length * basis.length + 24L * lower.length + 6L * matrix.row.length;
  }

  /** Whether so many variables are fixed at 0 that a {@linkplain #revise revision} pays. */
  public boolean isCluttered() {
    int dead = 0;
    for (int p = 0; p < upper.length; p++) {
      dead += upper[p] == 0 && lower[p] == 0 ? 1 : 0;
    }
    return 3 * (dead - basis.length / 4) > upper.length;
  }

  /**
   * Adds rows, and drops the variables fixed at 0 and some rows. The basis stays dual feasible.
   *
   * @param dropped what {@link DualSimplex#slackCuts} returned after the last solve
   */
  public void revise(List<Constraint> added, boolean[] dropped) {
    int[] renumbered = new int[basis.length];
    boolean[] stays = new boolean[lower.length];
    for (int p = 0; p < stays.length; p++) {
      stays[p] = lower[p] != 0 || upper[p] != 0;
    }
    for (int i = 0; i < basis.length; i++) {
      stays[basis[i]] = !dropped[i];
      if (dropped[i]) {
        renumbered[~matrix.identity[basis[i]]] = -1;
      }
    }
    int keptRows = 0;
    for (int i = 0; i < renumbered.length; i++) {
      renumbered[i] = renumbered[i] < 0 ? -1 : keptRows++;
    }
    int[] moved = new int[stays.length];
    int[] kept = new int[stays.length];
    int count = 0;
    for (int p = 0; p < stays.length; p++) {
      if (stays[p]) {
        moved[p] = count;
        kept[count++] = p;
      }
    }
    kept = Arrays.copyOf(kept, count);
    matrix = matrix.edit(kept, renumbered, keptRows, added);
    keepBounds(kept, added);
    keepBasis(moved, dropped, renumbered, keptRows);
  }

  private void keepBounds(int[] kept, List<Constraint> added) {
    double[] newLower = new double[kept.length + added.size()];
    double[] newUpper = new double[newLower.length];
    boolean[] newRaised = new boolean[newLower.length];
    for (int p = 0; p < kept.length; p++) {
      newLower[p] = lower[kept[p]];
      newUpper[p] = upper[kept[p]];
      newRaised[p] = raised[kept[p]];
    }
    for (int a = 0; a < added.size(); a++) {
      newUpper[kept.length + a] =
          added.get(a).kind == Constraint.Kind.EQUAL ? 0 : Double.POSITIVE_INFINITY;
    }
    lower = newLower;
    upper = newUpper;
    raised = newRaised;
  }

  /** A new row's slack is basic, and its line is the row's combination of the old lines. */
  private void keepBasis(int[] moved, boolean[] dropped, int[] renumbered, int keptRows) {
    int size = matrix.rows.length;
    int[] newBasis = new int[size];
    double[][] lines = new double[size][];
    for (int i = keptRows; i < size; i++) {
      newBasis[i] = lower.length - size + i;
      lines[i] = new double[size];
      lines[i][i] = -1;
    }
    int next = 0;
    for (int i = 0; i < basis.length; i++) {
      if (!dropped[i]) {
        newBasis[next] = moved[basis[i]];
        lines[next++] =
            keptRows == basis.length
                ? Arrays.copyOf(inverse.line(i), size)
                : renumber(inverse.line(i), renumbered, size);
      }
    }
    for (int i = 0; i < keptRows; i++) {
      for (int k = matrix.start[newBasis[i] + 1] - 1;
          k >= matrix.start[newBasis[i]] && matrix.row[k] >= keptRows;
          k--) {
        Inverse.addMultiple(lines[matrix.row[k]], matrix.value[k], lines[i]);
      }
    }
    basis = newBasis;
    inverse = new Inverse(lines);
  }

  private static double[] renumber(double[] line, int[] renumbered, int size) {
    double[] shorter = new double[size];
    for (int k = 0; k < line.length; k++) {
      if (renumbered[k] >= 0) {
        shorter[renumbered[k]] = line[k];
      }
    }
    return shorter;
  }

  /** Computes the inverse afresh, which sheds the rounding errors of many updates. */
  void reinvert(Budget budget) {
    int size = basis.length;
    double[][] lines = new double[size][size];
    for (int i = 0; i < size; i++) {
      lines[i][i] = 1;
    }
    Inverse fresh = new Inverse(lines);
    int[] placed = new int[size];
    Arrays.fill(placed, -1);
    double[] expressed = new double[size];
    int[] variables = basis.clone();
    Arrays.sort(variables);
    age = 0;
    for (int k = size - 1; k >= 0; k--) {
      budget.check();
      fresh.express(matrix, variables[k], expressed);
      int best = -1;
      for (int i = 0; i < size; i++) {
        if (placed[i] < 0 && (best < 0 || Math.abs(expressed[i]) > Math.abs(expressed[best]))) {
          best = i;
        }
      }
      if (Math.abs(expressed[best]) < 1e-11) {
        // The basis has become singular. The old inverse still yields multipliers, if poor ones.
        return;
      }
      fresh.exchange(best, expressed);
      placed[best] = variables[k];
    }
    basis = placed;
    inverse = fresh;
  }
}
