package org.matchproof.moa.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchproof.proof.tree.Form;
import org.matchproof.search.Estimates;
import org.matchproof.search.linear.ScaledRow;

/**
 * The rows beyond the flow's own, each of the form {@code coefficients * flow >= floor}: one for
 * each organization, in order, and then odd sets and the two ends of counts as they are needed.
 */
final class SideRows {
  /** A sparse row or column. */
  static final class Entries {
    int[] index = {};
    double[] value = {};
    int size;

    private void add(int at, double entry) {
      if (size == index.length) {
        index = Arrays.copyOf(index, 2 * size + 2);
        value = Arrays.copyOf(value, index.length);
      }
      index[size] = at;
      value[size++] = entry;
    }

    private void addTo(double[] sum, double factor) {
      for (int i = 0; i < size; i++) {
        sum[index[i]] += factor * value[i];
      }
    }
  }

  private final Network network;
  private final Entries[] columns;
  private final List<Entries> rows = new ArrayList<>();
  private double[] floors = {};

  SideRows(Network network) {
    this.network = network;
    columns = new Entries[network.arcCount()];
    Arrays.setAll(columns, arc -> new Entries());
  }

  /** Adds the row that a multiple of a program's form, over its options, is at least the floor. */
  void add(ScaledRow row, int sign, double floor) {
    Entries entries = new Entries();
    Form form = row.row().form();
    for (int term = 0; term < form.size(); term++) {
      if (form.variable(term) < network.options) {
        double coefficient =
            sign * Estimates.of(form.coefficient(term), row.bits()) / network.copies;
        for (int arc = form.variable(term); arc < columns.length; arc += network.options) {
          entries.add(arc, coefficient);
          columns[arc].add(count(), coefficient);
        }
      }
    }
    floors = Arrays.copyOf(floors, count() + 1);
    floors[count()] = floor;
    rows.add(entries);
  }

  int count() {
    return rows.size();
  }

  double floor(int row) {
    return floors[row];
  }

  /** Adds a multiple of an arc's column to a vector over the rows. */
  void addColumn(int arc, double factor, double[] sum) {
    columns[arc].addTo(sum, factor);
  }

  /** Adds a multiple of a row to a vector over the arcs. */
  void addRow(int row, double factor, double[] sum) {
    rows.get(row).addTo(sum, factor);
  }
}
