package org.matchproof.search.simplex;

/** The inverse of a basis, in some form that can be applied and updated. */
interface Inverse {
  /** Turns a column, by row, into its combination of the basic columns, by position. */
  void solve(double[] column);

  /**
   * Turns costs, by position, into the multipliers that give them, by row.
   *
   * @param support lists the positions that are not zero, and has room for all. It is overwritten.
   */
  void solveTransposed(double[] costs, int[] support, int count);

  /** Returns the inverse after a variable, whose column was solved, has taken a position. */
  Inverse exchange(int position, double[] solved, int[] support, int count);

  /** Returns this inverse for one more basis. Pivots in the one then leave the other alone. */
  Inverse share();

  /** Returns 0 until the first pivot, and about 1 once factoring afresh would pay. */
  double wear();

  long bytes();
}
