package org.matchproof.search.simplex;

import java.util.Arrays;

/**
 * One row of the tableau: the combination of the program's rows that holds a single basic variable.
 * If that takes few entries, no pass goes over all the variables.
 */
final class PivotRow {
  /** The entry of each variable. */
  final double[] entries;

  private final int[] touched;
  private final boolean[] isTouched;

  /** How many variables are touched, or -1 if they were too many to list. */
  private int touchedCount;

  private int length;

  PivotRow(int room) {
    entries = new double[room];
    touched = new int[room];
    isTouched = new boolean[room];
  }

  /** Combines the listed rows. */
  void combine(Matrix matrix, double[] multipliers, int[] rows, int count) {
    clear();
    length = matrix.variableCount();
    int work = count;
    for (int k = 0; k < count && 6 * work < length; k++) {
      work += matrix.lines[rows[k]].variables.length;
    }
    touchedCount = 6 * work < length ? 0 : -1;
    for (int k = 0; k < count; k++) {
      matrix.addRow(entries, multipliers[rows[k]], rows[k]);
      if (isSparse()) {
        touched[touchedCount++] = matrix.width + rows[k];
        touch(matrix.lines[rows[k]].variables);
      }
    }
  }

  boolean isSparse() {
    return touchedCount >= 0;
  }

  /** If the row is sparse: the variables that may have an entry. */
  int[] touched() {
    return touched;
  }

  int touchedCount() {
    return touchedCount;
  }

  void addTo(double[] byVariable, double factor) {
    if (isSparse()) {
      for (int k = 0; k < touchedCount; k++) {
        byVariable[touched[k]] += factor * entries[touched[k]];
      }
    } else {
      Vectors.addMultiple(byVariable, factor, entries, length);
    }
  }

  private void touch(int[] variables) {
    for (int variable : variables) {
      if (!isTouched[variable]) {
        isTouched[variable] = true;
        touched[touchedCount++] = variable;
      }
    }
  }

  private void clear() {
    if (!isSparse()) {
      Arrays.fill(entries, 0, length, 0);
    }
    for (int k = 0; k < touchedCount; k++) {
      entries[touched[k]] = 0;
      isTouched[touched[k]] = false;
    }
  }
}
