package org.matchproof.search;

/**
 * Two cases that together hold every solution: the sum of some variables is at most a threshold, or
 * above it. Several variables must be binaries of one packing, in rising order, with threshold 0.
 *
 * @param value the sum in the relaxation
 * @param kind the same for splits that tend to work alike
 */
@SuppressWarnings("ArrayRecordComponent") // Splits are never compared.
public record Split(int[] variables, int threshold, double value, int kind) {
  public static Split of(int variable, int threshold, double value) {
    return new Split(new int[] {variable}, threshold, value, variable);
  }

  /** Returns how far one side moves the sum. A sum that need not move counts as moving a little. */
  double distance(boolean above) {
    double distance = above ? threshold + 1 - value : value - threshold;
    return distance > 1e-6 ? Math.max(distance, 1e-3) : 0.1;
  }
}
