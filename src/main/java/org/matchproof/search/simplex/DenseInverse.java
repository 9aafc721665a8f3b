package org.matchproof.search.simplex;

import java.util.Arrays;

/**
 * The inverse itself, column by column. For a few dozen rows whose factors are far from sparse, its
 * plain loops are faster than solving, and it hardly ever needs renewing.
 */
final class DenseInverse implements Inverse {
  private static final int MOST_ROWS = 100;

  /** The inverse may have this many entries for each one of the factors. */
  private static final int MOST_FILL = 6;

  private static final double LIFE = 400;

  private final double[][] columns;
  private int age;

  /** Once it is shared it never changes, and a pivot copies it. */
  private volatile boolean shared;

  static boolean beats(Lu lu) {
    int height = lu.basis.length;
    return height <= MOST_ROWS && height * height <= MOST_FILL * lu.size();
  }

  DenseInverse(Lu lu) {
    this.columns = new double[lu.basis.length][lu.basis.length];
    for (int row = 0; row < columns.length; row++) {
      columns[row][row] = 1;
      lu.solve(columns[row]);
    }
  }

  private DenseInverse(DenseInverse other) {
    this.columns = new double[other.columns.length][];
    Arrays.setAll(columns, row -> other.columns[row].clone());
    this.age = other.age;
  }

  @Override
  public void solve(double[] column) {
    double[] sum = new double[columns.length];
    for (int row = 0; row < sum.length; row++) {
      if (Math.abs(column[row]) > Vectors.NEGLIGIBLE) {
        addMultiple(sum, column[row], columns[row]);
      }
    }
    System.arraycopy(sum, 0, column, 0, sum.length);
  }

  @Override
  public void solveTransposed(double[] costs, int[] support, int count) {
    double[] sum = new double[columns.length];
    for (int k = 0; k < count; k++) {
      int position = support[k];
      double cost = costs[position];
      for (int row = 0; row < sum.length; row++) {
        sum[row] += cost * columns[row][position];
      }
    }
    System.arraycopy(sum, 0, costs, 0, sum.length);
  }

  @Override
  public Inverse exchange(int position, double[] solved, int[] support, int count) {
    DenseInverse own = shared ? new DenseInverse(this) : this;
    double inversePivot = 1 / solved[position];
    for (double[] column : own.columns) {
      double entry = column[position] * inversePivot;
      if (Math.abs(entry) > Vectors.NEGLIGIBLE) {
        addMultiple(column, -entry, solved);
      }
      column[position] = entry;
    }
    own.age++;
    return own;
  }

  @Override
  public Inverse share() {
    shared = true;
    return this;
  }

  @Override
  public double wear() {
    return age / LIFE;
  }

  @Override
  public long bytes() {
    return 8L * columns.length * columns.length;
  }

  /** The compiler fits a loop to the lengths that it has seen there, so this one is apart. */
  private static void addMultiple(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
