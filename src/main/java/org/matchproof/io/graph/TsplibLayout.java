package org.matchproof.io.graph;

/**
 * The orders in which TSPLIB lists a symmetric matrix. By columns is the other triangle by rows.
 */
enum TsplibLayout {
  FULL_MATRIX,
  UPPER_ROW,
  LOWER_ROW,
  UPPER_DIAG_ROW,
  LOWER_DIAG_ROW,
  UPPER_COL,
  LOWER_COL,
  UPPER_DIAG_COL,
  LOWER_DIAG_COL;

  /** Returns how many numbers a matrix of this order has. */
  long count(long n) {
    return this == FULL_MATRIX ? n * n : n * (n - 1) / 2 + (name().contains("DIAG") ? n : 0);
  }

  /** Returns the position of the entry for {@code u < v}. */
  int position(int n, int u, int v) {
    return switch (this) {
      case FULL_MATRIX -> u * n + v;
      case UPPER_ROW, LOWER_COL -> u * (n - 1) - u * (u + 1) / 2 + v - 1;
      case UPPER_DIAG_ROW, LOWER_DIAG_COL -> u * n - u * (u + 1) / 2 + v;
      case LOWER_ROW, UPPER_COL -> v * (v - 1) / 2 + u;
      case LOWER_DIAG_ROW, UPPER_DIAG_COL -> v * (v + 1) / 2 + u;
    };
  }
}
