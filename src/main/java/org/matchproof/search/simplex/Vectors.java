package org.matchproof.search.simplex;

/** The inner loops, in forms that the compiler unrolls or turns into vector instructions. */
final class Vectors {
  /** Anything smaller in a solved vector is taken for the rounding error of a zero. */
  static final double NEGLIGIBLE = 1e-13;

  private Vectors() {}

  static void addMultiple(double[] target, double factor, double[] source, int length) {
    for (int k = 0; k < length; k++) {
      target[k] += factor * source[k];
    }
  }

  static void addMultiple(
      double[] target, double factor, int[] indices, double[] values, int from, int to) {
    for (int k = from; k < to; k++) {
      target[indices[k]] += factor * values[k];
    }
  }

  /** Lists the indices of the entries that are not negligible, and returns their number. */
  static int support(double[] vector, int length, int[] indices) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      indices[count] = i;
      count += Math.abs(vector[i]) > NEGLIGIBLE ? 1 : 0;
    }
    return count;
  }
}
