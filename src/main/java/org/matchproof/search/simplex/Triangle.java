package org.matchproof.search.simplex;

import java.util.Arrays;

/**
 * A triangular matrix with ones on its diagonal, as the steps that solve by it: each takes
 * multiples of one entry of the vector off later ones. Only steps that do something are stored, and
 * a step whose entry is zero is skipped, so sparse vectors are cheap.
 */
final class Triangle {
  private final int[] source;
  private final int[] start;
  private final int[] target;
  private final double[] value;

  /** The entries off the diagonal, in any order. */
  static final class Entries {
    int[] row;
    int[] column;
    double[] value;
    int size;

    Entries(int room) {
      row = new int[room + 1];
      column = new int[room + 1];
      value = new double[room + 1];
    }

    void add(int inRow, int inColumn, double entry) {
      if (size == row.length) {
        row = Arrays.copyOf(row, 2 * size);
        column = Arrays.copyOf(column, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      row[size] = inRow;
      column[size] = inColumn;
      value[size++] = entry;
    }

    /** Returns the matrix, given an order in which it is lower triangular. */
    Triangle matrix(int[] order) {
      return new Triangle(this, column, row, order);
    }

    /** Returns the transposed matrix, given an order in which that is lower triangular. */
    Triangle transposed(int[] order) {
      return new Triangle(this, row, column, order);
    }
  }

  private Triangle(Entries entries, int[] sources, int[] targets, int[] order) {
    int[] next = new int[order.length];
    int steps = 0;
    for (int k = 0; k < entries.size; k++) {
      steps += next[sources[k]]++ == 0 ? 1 : 0;
    }
    this.source = new int[steps];
    this.start = new int[steps + 1];
    int step = 0;
    for (int index : order) {
      if (next[index] > 0) {
        source[step] = index;
        start[step + 1] = start[step] + next[index];
        next[index] = start[step++];
      }
    }
    this.target = new int[entries.size];
    this.value = new double[entries.size];
    for (int k = 0; k < entries.size; k++) {
      int place = next[sources[k]]++;
      target[place] = targets[k];
      value[place] = entries.value[k];
    }
  }

  int size() {
    return target.length;
  }

  void solve(double[] vector) {
    for (int step = 0; step < source.length; step++) {
      double entry = vector[source[step]];
      if (Math.abs(entry) > Vectors.NEGLIGIBLE) {
        Vectors.addMultiple(vector, -entry, target, value, start[step], start[step + 1]);
      }
    }
  }
}
