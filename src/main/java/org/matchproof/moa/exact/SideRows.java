package org.matchproof.moa.exact;

import java.util.Arrays;
import org.matchproof.core.Rational;
import org.matchproof.moa.MoaInstance;

/**
 * The rows beyond the flow's own, each of the form {@code coefficients * flow >= floor}: one for
 * each organization, in order, and then the cuts and tallies. Coefficients are rounded up and
 * floors down, so no matching is lost.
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
  private Entries[] rows = {};
  private double[] floors = {};
  private int count;

  SideRows(Network network, Goal goal) {
    this.network = network;
    MoaInstance market = goal.market();
    columns = new Entries[network.arcCount()];
    Arrays.setAll(columns, arc -> new Entries());
    for (Rational floor : goal.floors()) {
      open(network.below(floor.ceilTo(market.profitStep())));
    }
    double[] shares = Network.shares(market);
    for (int arc = 0; arc < 2 * market.graph().edgeCount(); arc++) {
      int organization = market.organization(market.graph().tail(arc));
      double credit = network.credit(market, shares, arc);
      if (credit > 0
          && floors[organization] > 0
          && (arc % 2 == 0 || !market.isInternal(arc >> 1))) {
        set(organization, arc >> 1, credit);
      }
    }
  }

  /**
   * Adds the row that {@code sign} times the number of these edges that are matched is at least the
   * floor.
   */
  void addCount(int[] edges, int sign, int floor) {
    open(floor);
    for (int edge : edges) {
      set(count - 1, edge, sign);
    }
  }

  private void open(double floor) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count + 2);
      floors = Arrays.copyOf(floors, rows.length);
    }
    rows[count] = new Entries();
    floors[count++] = floor;
  }

  private void set(int row, int edge, double coefficient) {
    for (int arc = edge; arc < columns.length; arc += network.options) {
      rows[row].add(arc, coefficient / network.copies);
      columns[arc].add(row, coefficient / network.copies);
    }
  }

  int count() {
    return count;
  }

  double floor(int row) {
    return floors[row];
  }

  Entries row(int row) {
    return rows[row];
  }

  /** Adds a multiple of an arc's column to a vector over the rows. */
  void addColumn(int arc, double factor, double[] sum) {
    columns[arc].addTo(sum, factor);
  }

  /** Adds a multiple of a row to a vector over the arcs. */
  void addRow(int row, double factor, double[] sum) {
    rows[row].addTo(sum, factor);
  }
}
