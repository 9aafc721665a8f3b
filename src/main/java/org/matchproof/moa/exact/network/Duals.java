package org.matchproof.moa.exact.network;

import java.util.Arrays;

/**
 * The dual half of the simplex: what a unit of each variable outside the basis loses. For a tight
 * row's surplus that is the row's price. Rows are numbered after the arcs.
 */
final class Duals {
  private final Network network;
  private final SideRows side;
  private final BasisTree tree;
  private final WorkingBasis working;
  private final int arcs;

  final OpenArcs open;

  /** The losses of the variables that are not {@link #open} arcs. */
  private double[] loss = {};

  /** How the leaving variable changes with each tight row's surplus. */
  private double[] rowRates = {};

  private final double[] values;
  private final double[] potentials;

  /** The best open arc's place in the last ratio test. */
  private int chosen;

  private double rate;
  private double enteringLoss;

  Duals(Network network, SideRows side, BasisTree tree, WorkingBasis working) {
    this.network = network;
    this.side = side;
    this.tree = tree;
    this.working = working;
    arcs = network.arcCount();
    open = new OpenArcs(network);
    values = new double[arcs];
    potentials = new double[network.root + 1];
  }

  /** Works out the losses of a basis that was just loaded. */
  void load(boolean[] banned) {
    fitRows();
    Arrays.fill(loss, 0);
    System.arraycopy(network.cost, 0, values, 0, arcs);
    boolean[] closed = banned.clone();
    for (int i = 0; i < working.size; i++) {
      rowRates[i] = working.cycles[i].sum(values);
      closed[working.cycles[i].closingArc()] = true;
    }
    reduce();
    for (int i = 0; i < working.size; i++) {
      loss[arcs + working.rows[i]] = Math.max(0, -rowRates[i]);
    }
    for (int arc : tree.arcs()) {
      closed[arc] = true;
    }
    open.size = 0;
    for (int arc = 0; arc < arcs; arc++) {
      if (!closed[arc]) {
        open.add(
            arc,
            Math.max(
                0, potentials[network.head[arc]] - potentials[network.tail[arc]] - values[arc]));
      }
    }
  }

  void copyFrom(Duals other) {
    fitRows();
    System.arraycopy(other.loss, 0, loss, 0, loss.length);
    open.copyFrom(other.open);
  }

  private void fitRows() {
    if (rowRates.length != side.count()) {
      rowRates = new double[side.count()];
      loss = new double[arcs + side.count()];
    }
  }

  /** Lets an arc that has left the basis enter it again. */
  void reopen(int arc) {
    open.add(arc, loss[arc]);
    loss[arc] = 0;
  }

  /**
   * Rewrites the sum {@code values * flow}, whose sums around the cycles are in {@link #rowRates},
   * in the variables that are not basic.
   */
  private void reduce() {
    working.multipliers(rowRates);
    for (int i = 0; i < working.size; i++) {
      if (rowRates[i] != 0) {
        side.addRow(working.rows[i], -rowRates[i], values);
      }
    }
    tree.potentials(values, potentials);
  }

  /**
   * Returns the variable that moves a basic one in a direction at the least loss, or -1 if none
   * moves it.
   *
   * @param signs for an arc, its sign on each cycle of the working basis
   */
  int entering(int leaving, double direction, int[] signs) {
    Arrays.fill(values, 0);
    if (leaving < arcs) {
      values[leaving] = direction;
    } else {
      side.addRow(leaving - arcs, direction, values);
    }
    for (int i = 0; i < working.size; i++) {
      rowRates[i] =
          direction * (leaving < arcs ? signs[i] : working.cycles[i].effect[leaving - arcs]);
    }
    reduce();
    chosen = open.ratioTest(values, potentials);
    int entering = chosen < 0 ? -1 : open.arcs[chosen];
    rate = chosen < 0 ? 0 : open.rates[chosen];
    enteringLoss = chosen < 0 ? 0 : Math.max(0, open.losses[chosen]);
    for (int i = 0; i < working.size; i++) {
      double price = Math.max(0, loss[arcs + working.rows[i]]);
      if (rowRates[i] > OpenArcs.SMALLEST_PIVOT
          && (price + OpenArcs.SLACK) * rate < (enteringLoss + OpenArcs.SLACK) * rowRates[i]) {
        entering = arcs + working.rows[i];
        rate = rowRates[i];
        enteringLoss = price;
      }
    }
    return entering;
  }

  /** Returns how far a unit of the entering variable moves the leaving one. */
  double rate() {
    return rate;
  }

  /** Returns the step after which the entering variable loses nothing. */
  double step() {
    return enteringLoss / rate;
  }

  /** Takes a step along the rates of the last call of {@link #entering}. */
  void move(double step, int leaving, double direction) {
    open.move(step);
    for (int i = 0; i < working.size; i++) {
      loss[arcs + working.rows[i]] -= step * rowRates[i];
    }
    loss[leaving] = direction * step;
  }

  /** Makes the entering variable basic. */
  void admit(int entering) {
    loss[entering] = 0;
    if (entering < arcs) {
      open.remove(chosen);
    }
  }

  /** A tree arc loses nothing, unless the last pivot found the flow infeasible on it. */
  double[] potentials() {
    Arrays.fill(values, 0);
    for (int arc : tree.arcs()) {
      values[arc] = network.cost[arc] + loss[arc];
    }
    for (int row = 0; row < side.count(); row++) {
      if (loss[arcs + row] > 0) {
        side.addRow(row, loss[arcs + row], values);
      }
    }
    tree.potentials(values, potentials);
    return potentials;
  }

  double loss(int variable) {
    return loss[variable];
  }
}
