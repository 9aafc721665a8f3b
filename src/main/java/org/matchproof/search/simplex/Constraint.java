package org.matchproof.search.simplex;

import java.util.Arrays;

/** A row: a sparse sum that equals its side, or is at least that. Built by chained calls. */
public class Constraint {
  /** What a row asks of its sum. */
  public enum Kind {
    EQUAL,
    AT_LEAST,
    /** At least, and to be dropped when it is slack. */
    CUT
  }

  final Kind kind;
  final double side;
  int[] columns = new int[16];
  double[] values = new double[16];
  int size;

  public Constraint(Kind kind, double side) {
    this.kind = kind;
    this.side = side;
  }

  public static Constraint atLeast(double side) {
    return new Constraint(Kind.AT_LEAST, side);
  }

  /** Adds a term for a column that has none yet. */
  public Constraint plus(double value, int column) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    if (value != 0) {
      columns[size] = column;
      values[size++] = value;
    }
    return this;
  }

  /** Returns by how much a point falls short of the side. */
  public double violation(double[] point) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] * point[columns[i]];
    }
    return side - sum;
  }
}
