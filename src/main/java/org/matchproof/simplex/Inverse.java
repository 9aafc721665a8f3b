package org.matchproof.simplex;

/**
 * The inverse of a basis, held densely: one line for each basic variable, one entry for each row.
 */
final class Inverse {
  private static final double NEGLIGIBLE = 1e-12;

  private final double[][] lines;

  /** The squared length of each line, or 0 until it is asked for. */
  private final double[] weights;

  Inverse(double[][] lines) {
    this(lines, new double[lines.length]);
  }

  private Inverse(double[][] lines, double[] weights) {
    this.lines = lines;
    this.weights = weights;
  }

  Inverse copy() {
    double[][] copies = new double[lines.length][];
    for (int i = 0; i < lines.length; i++) {
      copies[i] = lines[i].clone();
    }
    return new Inverse(copies, weights.clone());
  }

  void copyFrom(Inverse other) {
    for (int i = 0; i < lines.length; i++) {
      System.arraycopy(other.lines[i], 0, lines[i], 0, lines.length);
    }
    System.arraycopy(other.weights, 0, weights, 0, weights.length);
  }

  double[] line(int position) {
    return lines[position];
  }

  double weight(int position) {
    if (weights[position] == 0) {
      weights[position] = dot(lines[position], lines[position]);
    }
    return weights[position];
  }

  /** Expresses a variable's column in the basis. */
  void express(Matrix matrix, int variable, double[] result) {
    for (int i = 0; i < lines.length; i++) {
      result[i] = matrix.dot(variable, lines[i]);
    }
  }

  /**
   * Puts the variable whose column was {@linkplain #express expressed} at a position of the basis.
   */
  void exchange(int position, double[] expressed) {
    double[] pivot = lines[position];
    double scale = 1 / expressed[position];
    for (int k = 0; k < pivot.length; k++) {
      pivot[k] *= scale;
    }
    weights[position] = 0;
    for (int i = 0; i < lines.length; i++) {
      if (i != position && Math.abs(expressed[i]) > NEGLIGIBLE) {
        addMultiple(lines[i], -expressed[i], pivot);
        weights[i] = 0;
      }
    }
  }

  static void addMultiple(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }

  /** Four sums at a time let the processor overlap the additions. */
  static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < a.length; k += 4) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    for (; k < a.length; k++) {
      first += a[k] * b[k];
    }
    return first + second + third + fourth;
  }
}
