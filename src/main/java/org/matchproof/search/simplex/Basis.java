package org.matchproof.search.simplex;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;

/** Where a program's next solve starts. */
final class Basis {
  /** A weight that is computed when it is first needed. It survives arithmetic. */
  static final double UNKNOWN = Double.NaN;

  /** The variable at each position. Until they are factored, they may be too few or dependent. */
  int[] variables;

  /** By position: the squared length of that row of the inverse, for steepest-edge pricing. */
  double[] weights;

  /** For a variable outside the basis: whether it rests at its upper bound. */
  final boolean[] raised;

  private @Nullable Inverse inverse;

  Basis(int[] variables, double[] weights, boolean[] raised) {
    this.variables = variables;
    this.weights = weights;
    this.raised = raised;
  }

  Basis copy() {
    Basis copy = new Basis(variables.clone(), weights.clone(), raised.clone());
    copy.inverse = inverse == null ? null : inverse.share();
    return copy;
  }

  /**
   * Returns the basis with new slacks in it. Rows that come or go with their slacks in the basis
   * change no other weight.
   *
   * @param moved the new number of each variable, or -1
   */
  Basis edited(int[] moved, int firstNew, int added, boolean sameRows) {
    int[] kept = new int[variables.length + added];
    double[] keptWeights = new double[kept.length];
    int count = 0;
    for (int i = 0; i < variables.length; i++) {
      kept[count] = moved[variables[i]];
      keptWeights[count] = weights[i];
      count += kept[count] >= 0 ? 1 : 0;
    }
    for (int k = 0; k < added; k++) {
      kept[count] = firstNew + k;
      keptWeights[count++] = UNKNOWN;
    }
    boolean[] keptRaised = new boolean[firstNew + added];
    for (int v = 0; v < moved.length; v++) {
      if (raised[v] && moved[v] >= 0) {
        keptRaised[moved[v]] = true;
      }
    }
    Basis edited =
        new Basis(Arrays.copyOf(kept, count), Arrays.copyOf(keptWeights, count), keptRaised);
    if (sameRows) {
      edited.inverse = inverse instanceof Factors factors ? factors.renumbered() : inverse;
    }
    return edited;
  }

  Inverse inverse() {
    return Objects.requireNonNull(inverse, "the basis is not factored");
  }

  long bytes() {
    return 12L * variables.length + raised.length + (inverse == null ? 0 : inverse.bytes());
  }

  /**
   * Factors the basis, unless its inverse is less worn than this. Positions may change. Rows that
   * have just changed may soon change again, so only an inverse that wore out is made dense.
   */
  void factor(Matrix matrix, double mostWear, Budget budget) {
    if (inverse != null && inverse.wear() < mostWear) {
      return;
    }
    Supplier<Lu> elimination = () -> Elimination.factor(matrix, variables, budget);
    Lu lu = inverse instanceof Factors factors ? factors.renewed(elimination) : elimination.get();
    inverse = inverse != null && DenseInverse.beats(lu) ? new DenseInverse(lu) : new Factors(lu);
    int[] placed = lu.basis;
    int[] oldPlace = new int[raised.length];
    for (int i = 0; i < variables.length; i++) {
      oldPlace[variables[i]] = i + 1;
    }
    double[] moved = new double[placed.length];
    for (int i = 0; i < placed.length; i++) {
      if (oldPlace[placed[i]] == 0) {
        // The basis was repaired.
        Arrays.fill(moved, UNKNOWN);
        break;
      }
      moved[i] = weights[oldPlace[placed[i]] - 1];
    }
    variables = placed.clone();
    weights = moved;
  }

  /** Updates the inverse after a pivot on a solved column. */
  void update(int position, double[] column, int[] support, int count) {
    inverse = inverse().exchange(position, column, support, count);
  }
}
