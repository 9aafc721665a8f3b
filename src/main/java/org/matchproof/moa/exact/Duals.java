package org.matchproof.moa.exact;

import java.util.Arrays;

/**
 * The dual half of the simplex: what a unit of each variable outside the basis loses. For a tight
 * row's surplus that is the row's price. Rows are numbered after the arcs.
 */
final class Duals {
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final double SLACK = 1e-14;

  private final Network network;
  private final SideRows side;
  private final BasisTree tree;
  private final WorkingBasis working;
  private final int arcs;

  /** Among the arcs, it is up to date for the {@link #open} ones. */
  private double[] loss = {};

  /** The arcs that are neither basic nor banned. */
  private final int[] open;

  private int openCount;

  /** How the leaving variable changes with each open arc, and with each tight row's surplus. */
  private final double[] arcRates;

  private double[] rowRates = {};
  private final double[] values;
  private final double[] potentials;

  /** The entering variable's place among the open arcs, or the complement of one among the rows. */
  private int chosen;

  Duals(Network network, SideRows side, BasisTree tree, WorkingBasis working) {
    this.network = network;
    this.side = side;
    this.tree = tree;
    this.working = working;
    arcs = network.arcCount();
    open = new int[arcs];
    arcRates = new double[arcs];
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
    openCount = 0;
    for (int arc = 0; arc < arcs; arc++) {
      if (!closed[arc]) {
        open[openCount++] = arc;
        loss[arc] = Math.max(0, -reduced(arc));
      }
    }
  }

  void copyFrom(Duals other) {
    fitRows();
    System.arraycopy(other.loss, 0, loss, 0, loss.length);
    System.arraycopy(other.open, 0, open, 0, other.openCount);
    openCount = other.openCount;
  }

  private void fitRows() {
    if (rowRates.length != side.count()) {
      rowRates = new double[side.count()];
      loss = new double[arcs + side.count()];
    }
  }

  void close(boolean[] banned) {
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      if (!banned[open[i]]) {
        open[kept++] = open[i];
      }
    }
    openCount = kept;
  }

  /** Lets an arc that has left the basis enter it again. */
  void reopen(int arc) {
    open[openCount++] = arc;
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

  private double reduced(int arc) {
    return values[arc] + potentials[network.tail[arc]] - potentials[network.head[arc]];
  }

  /**
   * Returns the variable that moves a basic one in a direction at the least loss, or -1 if none
   * moves it. Among near ties it prefers a large rate.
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
    double ratio = chooseArc();
    for (int i = 0; i < working.size; i++) {
      double slack = Math.max(0, loss[arcs + working.rows[i]]) + SLACK;
      if (rowRates[i] > SMALLEST_PIVOT && slack < ratio * rowRates[i]) {
        ratio = slack / rowRates[i];
        chosen = ~i;
      }
    }
    return chosen == openCount ? -1 : chosen >= 0 ? open[chosen] : arcs + working.rows[~chosen];
  }

  private double chooseArc() {
    int best = openCount;
    double ratio = Double.MAX_VALUE;
    for (int i = 0; i < openCount; i++) {
      double rate = reduced(open[i]);
      arcRates[i] = rate;
      if (loss[open[i]] + SLACK < ratio * rate && rate > SMALLEST_PIVOT) {
        ratio = (Math.max(0, loss[open[i]]) + SLACK) / rate;
        best = i;
      }
    }
    chosen = best;
    return ratio;
  }

  /** Returns how far a unit of the entering variable moves the leaving one. */
  double rate() {
    return chosen >= 0 ? arcRates[chosen] : rowRates[~chosen];
  }

  /** Takes a step along the rates of the last call of {@link #entering}. */
  void move(double step, int leaving, double direction) {
    for (int i = 0; i < openCount; i++) {
      loss[open[i]] -= step * arcRates[i];
    }
    for (int i = 0; i < working.size; i++) {
      loss[arcs + working.rows[i]] -= step * rowRates[i];
    }
    loss[leaving] = direction * step;
  }

  /** Makes the entering variable basic. */
  void admit(int entering) {
    loss[entering] = 0;
    if (chosen >= 0) {
      open[chosen] = open[--openCount];
    }
  }

  double loss(int variable) {
    return loss[variable];
  }

  int openCount() {
    return openCount;
  }
}
