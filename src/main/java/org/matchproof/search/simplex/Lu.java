package org.matchproof.search.simplex;

/**
 * A basis as the product L D U of two triangles and a diagonal. Each variable's position in the
 * basis is the row of its pivot, so vectors are solved in place.
 */
final class Lu {
  /** The variable at each position. */
  final int[] basis;

  private final double[] inverseDiagonal;
  private final Triangle lower;
  private final Triangle upper;
  private final Triangle lowerTransposed;
  private final Triangle upperTransposed;

  /** The order lists the rows as they were pivoted on. */
  Lu(int[] basis, int[] order, Triangle.Entries l, double[] inverseDiagonal, Triangle.Entries u) {
    int[] reversed = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      reversed[order.length - 1 - k] = order[k];
    }
    this.basis = basis;
    this.inverseDiagonal = inverseDiagonal;
    this.lower = l.matrix(order);
    this.upper = u.matrix(reversed);
    this.lowerTransposed = l.transposed(reversed);
    this.upperTransposed = u.transposed(order);
  }

  int size() {
    return basis.length + lower.size() + upper.size();
  }

  void solve(double[] column) {
    lower.solve(column);
    divide(column);
    upper.solve(column);
  }

  void solveTransposed(double[] row) {
    upperTransposed.solve(row);
    divide(row);
    lowerTransposed.solve(row);
  }

  private void divide(double[] vector) {
    for (int i = 0; i < inverseDiagonal.length; i++) {
      vector[i] *= inverseDiagonal[i];
    }
  }
}
