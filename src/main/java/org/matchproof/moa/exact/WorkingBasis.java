package org.matchproof.moa.exact;

import java.util.Arrays;
import java.util.stream.Stream;
import org.matchproof.graph.IntList;

/**
 * The small dense part of a basis: the side rows that are tight, and as many basic arcs outside the
 * tree. Its matrix says how a unit of flow around each such arc's cycle changes each tight row.
 */
final class WorkingBasis {
  private static final double SINGULAR = 1e-13;

  private final BasisTree tree;
  private final SideRows side;
  int size;
  int[] rows = {};
  int[] arcs = {};
  IntList[] cycles = {};

  /** One more than a side row's place among the tight ones, and 0 if it is not tight. */
  private int[] slot = {};

  /** The matrix's factors L and U, after its rows were swapped as {@link #swaps} says. */
  private double[][] factors = {};

  private int[] swaps = {};

  WorkingBasis(BasisTree tree, SideRows side) {
    this.tree = tree;
    this.side = side;
  }

  void load(int[] tightRows, int[] extraArcs, int count) {
    size = 0;
    for (int i = 0; i < count; i++) {
      add(tightRows[i], extraArcs[i]);
    }
  }

  void add(int row, int arc) {
    if (size == rows.length) {
      int room = 2 * size + 8;
      rows = Arrays.copyOf(rows, room);
      arcs = Arrays.copyOf(arcs, room);
      swaps = new int[room];
      factors = new double[room][room];
      cycles = Stream.generate(IntList::new).limit(room).toArray(IntList[]::new);
    }
    rows[size] = row;
    arcs[size++] = arc;
  }

  /** Removes the row and the arc at these places. */
  void remove(int rowPlace, int arcPlace) {
    rows[rowPlace] = rows[--size];
    arcs[arcPlace] = arcs[size];
  }

  /** Returns a side row's place as of the last factoring, or -1. */
  int placeOf(int row) {
    return slot[row] - 1;
  }

  /** Traces the cycles and factors the matrix. Returns false if it is too near singular. */
  boolean factor() {
    if (slot.length < side.count()) {
      slot = new int[2 * side.count()];
    }
    Arrays.fill(slot, 0);
    for (int i = 0; i < size; i++) {
      slot[rows[i]] = i + 1;
    }
    for (int i = 0; i < size; i++) {
      tree.cycle(arcs[i], cycles[i]);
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

  /** Sets how a unit of flow around a cycle changes each tight row. */
  void effect(IntList cycle, double[] change) {
    Arrays.fill(change, 0, size, 0);
    for (int i = 0; i < cycle.size(); i++) {
      int arc = cycle.get(i);
      SideRows.Entries column = side.column(arc < 0 ? ~arc : arc);
      for (int j = 0; j < column.size; j++) {
        int place = slot[column.index[j]];
        if (place > 0) {
          change[place - 1] += arc < 0 ? -column.value[j] : column.value[j];
        }
      }
    }
  }

  /**
   * Sets the multiples of the tight rows that sum, around each cycle, to the same as these values
   * of the arcs.
   */
  void multipliers(double[] values, double[] result) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < cycles[i].size(); j++) {
        int arc = cycles[i].get(j);
        sum += arc < 0 ? -values[~arc] : values[arc];
      }
      result[i] = sum;
    }
    for (int i = 0; i < size; i++) {
      swap(result, i);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        result[i] -= factors[i][j] * result[j];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        result[i] -= factors[i][j] * result[j];
      }
      result[i] /= factors[i][i];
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
