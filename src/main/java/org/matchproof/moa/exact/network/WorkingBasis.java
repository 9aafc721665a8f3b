package org.matchproof.moa.exact.network;

import java.util.Arrays;

/**
 * The small dense part of a basis: the side rows that are tight, and as many basic arcs outside the
 * tree. Its matrix says how a unit of flow around each such arc's cycle changes each tight row.
 */
final class WorkingBasis {
  private static final double SINGULAR = 1e-13;

  int size;
  int[] rows = {};
  Cycle[] cycles = {};

  /** The matrix's factors L and U, after its lines were swapped as {@link #swaps} says. */
  private double[][] factors = {};

  private int[] swaps = {};

  void load(Basis basis, BasisTree tree, SideRows side) {
    resize(basis.tightRows.length);
    for (int i = 0; i < size; i++) {
      rows[i] = basis.tightRows[i];
      cycles[i].trace(tree, basis.extraArcs[i]);
      cycles[i].measure(side);
    }
  }

  void copyFrom(WorkingBasis other) {
    resize(other.size);
    for (int i = 0; i < size; i++) {
      rows[i] = other.rows[i];
      cycles[i].copyFrom(other.cycles[i]);
    }
  }

  private void resize(int wanted) {
    size = wanted;
    int old = rows.length;
    if (size > old) {
      int room = 2 * size + 8;
      rows = Arrays.copyOf(rows, room);
      cycles = Arrays.copyOf(cycles, room);
      for (int i = old; i < room; i++) {
        cycles[i] = new Cycle();
      }
      swaps = new int[room];
      factors = new double[room][room];
    }
  }

  void add(int row, Cycle cycle) {
    resize(size + 1);
    rows[size - 1] = row;
    cycles[size - 1].copyFrom(cycle);
  }

  /** Removes the row and the cycle at these places. */
  void remove(int rowPlace, int cyclePlace) {
    rows[rowPlace] = rows[--size];
    Cycle spare = cycles[cyclePlace];
    cycles[cyclePlace] = cycles[size];
    cycles[size] = spare;
  }

  int[] extraArcs() {
    int[] arcs = new int[size];
    for (int i = 0; i < size; i++) {
      arcs[i] = cycles[i].closingArc();
    }
    return arcs;
  }

  /** Returns a side row's place among the tight ones, or -1. */
  int placeOf(int row) {
    int place = size - 1;
    while (place >= 0 && rows[place] != row) {
      place--;
    }
    return place;
  }

  /** Sets how a unit of flow around a cycle changes each tight row. */
  void effect(Cycle cycle, double[] change) {
    for (int i = 0; i < size; i++) {
      change[i] = cycle.effect[rows[i]];
    }
  }

  /** Factors the matrix. Returns false if it is too near singular. */
  boolean factor() {
    for (int i = 0; i < size; i++) {
      effect(cycles[i], factors[i]);
    }
    for (int i = 0; i < size; i++) {
      int largest = i;
      for (int j = i + 1; j < size; j++) {
        largest = Math.abs(factors[j][i]) > Math.abs(factors[largest][i]) ? j : largest;
      }
      double[] pivot = factors[largest];
      factors[largest] = factors[i];
      factors[i] = pivot;
      swaps[i] = largest;
      if (!(Math.abs(pivot[i]) > SINGULAR)) {
        return false;
      }
      for (int j = i + 1; j < size; j++) {
        eliminate(factors[j], pivot, i);
      }
    }
    return true;
  }

  private void eliminate(double[] line, double[] pivot, int at) {
    if (line[at] != 0) {
      double factor = line[at] / pivot[at];
      line[at] = factor;
      for (int i = at + 1; i < size; i++) {
        line[i] -= factor * pivot[i];
      }
    }
  }

  /** Turns a sum around each cycle into the multiples of the tight rows that have these sums. */
  void multipliers(double[] sums) {
    for (int i = 0; i < size; i++) {
      swap(sums, i);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        sums[i] -= factors[i][j] * sums[j];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        sums[i] -= factors[i][j] * sums[j];
      }
      sums[i] /= factors[i][i];
    }
  }

  /** Turns wanted changes of the tight rows into the flows around the cycles that make them. */
  void flows(double[] change) {
    for (int i = 0; i < size; i++) {
      change[i] /= factors[i][i];
      for (int j = i + 1; j < size; j++) {
        change[j] -= factors[i][j] * change[i];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = 0; j < i; j++) {
        change[j] -= factors[i][j] * change[i];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      swap(change, i);
    }
  }

  private void swap(double[] vector, int i) {
    double kept = vector[i];
    vector[i] = vector[swaps[i]];
    vector[swaps[i]] = kept;
  }
}
