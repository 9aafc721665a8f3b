package org.matchproof.moa.exact;

import java.util.Arrays;
import org.matchproof.core.Budget;
import org.matchproof.graph.IntList;

/**
 * The dual simplex method for a flow with a few side rows. A basis is a spanning tree and a {@link
 * WorkingBasis}, so a pivot costs a few passes over the arcs. Its doubles prove nothing: {@link
 * SafeBound} makes a bound of its duals.
 *
 * <p>The variables are the arcs, and after them each side row's surplus. All are at least 0, and a
 * banned arc is also at most 0.
 */
final class DualSimplex {

  /** A basis to return to, and the bans in force with it. */
  static final class Basis {
    private final int[] tree;
    private final int[] rows;
    private final int[] arcs;
    private final boolean[] banned;

    private Basis(int[] tree, int[] rows, int[] arcs, boolean[] banned) {
      this.banned = banned;
      this.tree = tree;
      this.rows = rows;
      this.arcs = arcs;
    }

    static Basis heaviest(Network network, Budget budget) {
      return new Basis(
          BasisTree.heaviest(network, budget),
          new int[0],
          new int[0],
          new boolean[network.arcCount()]);
    }
  }

  private static final double FEASIBLE = 1e-9;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final double DUAL_SLACK = 1e-14;

  final BasisTree tree;
  final boolean[] banned;
  private final Network network;
  private final SideRows side;
  private final WorkingBasis working;
  private final Budget budget;
  private final int arcs;
  private final double[] flow;
  private double[] surplus = {};

  /** What a unit of each arc loses; up to date for the {@link #open} ones. */
  private final double[] loss;

  private double[] price = {};

  /** The arcs that are neither basic nor banned. */
  private final int[] open;

  private int openCount;
  private double objective;
  private boolean sound;
  private long work;

  private final double[] values;
  private final double[] potentials;
  private final double[] rates;
  private double[] dense = {};
  private final IntList cycle = new IntList();

  DualSimplex(Network network, SideRows side, Budget budget) {
    this.network = network;
    this.side = side;
    this.budget = budget;
    tree = new BasisTree(network);
    working = new WorkingBasis(tree, side);
    arcs = network.arcCount();
    banned = new boolean[arcs];
    flow = new double[arcs];
    loss = new double[arcs];
    open = new int[arcs];
    values = new double[arcs];
    rates = new double[arcs];
    potentials = new double[network.root + 1];
  }

  Basis basis() {
    return new Basis(
        tree.arcs().clone(),
        Arrays.copyOf(working.rows, working.size),
        Arrays.copyOf(working.arcs, working.size),
        banned.clone());
  }

  /** Returns to a basis and works out its values anew. Rows added since are slack in it. */
  void load(Basis basis) {
    System.arraycopy(basis.banned, 0, banned, 0, arcs);
    work += 4L * arcs;
    tree.load(basis.tree);
    working.load(basis.rows, basis.arcs, basis.rows.length);
    surplus = new double[side.count()];
    price = new double[side.count()];
    dense = new double[side.count()];
    if (!working.factor()) {
      working.size = 0;
    }
    sound = working.factor();
    findFlow();
    findLosses(basis);
  }

  private void findFlow() {
    Arrays.fill(flow, 0);
    tree.meetDemands(flow);
    Arrays.setAll(surplus, row -> -side.floor(row));
    objective = 0;
    for (int arc : tree.arcs()) {
      double amount = flow[arc];
      if (amount != 0) {
        flow[arc] = 0;
        send(arc, amount);
        objective += amount * network.cost[arc];
      }
    }
    for (int i = 0; i < working.size; i++) {
      dense[i] = -surplus[working.rows[i]];
    }
    rebalance();
    for (int i = 0; i < working.size; i++) {
      for (int j = 0; j < working.cycles[i].size(); j++) {
        int arc = working.cycles[i].get(j);
        objective += dense[i] * (arc < 0 ? -network.cost[~arc] : network.cost[arc]);
      }
    }
  }

  private void findLosses(Basis basis) {
    System.arraycopy(network.cost, 0, values, 0, arcs);
    reduce();
    for (int i = 0; i < working.size; i++) {
      price[working.rows[i]] = Math.max(0, -dense[i]);
    }
    boolean[] closed = banned.clone();
    for (int arc : basis.tree) {
      closed[arc] = true;
    }
    for (int i = 0; i < working.size; i++) {
      closed[working.arcs[i]] = true;
    }
    openCount = 0;
    for (int arc = 0; arc < arcs; arc++) {
      loss[arc] = 0;
      if (!closed[arc]) {
        open[openCount++] = arc;
        loss[arc] =
            Math.max(
                0, potentials[network.head[arc]] - potentials[network.tail[arc]] - values[arc]);
      }
    }
  }

  /** Takes over another solver's whole state. */
  void copyFrom(DualSimplex other) {
    tree.copyFrom(other.tree);
    working.load(other.working.rows, other.working.arcs, other.working.size);
    System.arraycopy(other.banned, 0, banned, 0, arcs);
    System.arraycopy(other.flow, 0, flow, 0, arcs);
    System.arraycopy(other.loss, 0, loss, 0, arcs);
    System.arraycopy(other.open, 0, open, 0, other.openCount);
    openCount = other.openCount;
    surplus = other.surplus.clone();
    price = other.price.clone();
    dense = new double[price.length];
    objective = other.objective;
    sound = working.factor();
  }

  /**
   * Pivots to the optimum and returns true, unless the objective falls clearly below the cutoff,
   * the pivots run out or doubles fail.
   */
  boolean solve(double cutoff, int mostPivots) {
    dropBanned();
    for (int done = 0; sound && done < mostPivots && objective >= cutoff - FEASIBLE; done++) {
      int leaving = leaving();
      if (leaving < 0) {
        return true;
      }
      budget.check();
      work += network.root + openCount + (long) working.size * working.size * working.size / 8;
      pivot(leaving, cutoff);
    }
    return false;
  }

  private void dropBanned() {
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      if (!banned[open[i]]) {
        open[kept++] = open[i];
      }
    }
    openCount = kept;
  }

  /** Returns the variable that is furthest outside its bounds, or -1. */
  private int leaving() {
    int worst = -1;
    double most = FEASIBLE;
    int[] hanging = tree.arcs();
    for (int i = -working.size; i < hanging.length; i++) {
      int arc = i < 0 ? working.arcs[~i] : hanging[i];
      double excess = banned[arc] ? Math.abs(flow[arc]) : -flow[arc];
      if (excess > most) {
        most = excess;
        worst = arc;
      }
    }
    for (int row = 0; row < surplus.length; row++) {
      if (-surplus[row] > most && working.placeOf(row) < 0) {
        most = -surplus[row];
        worst = arcs + row;
      }
    }
    return worst;
  }

  private void pivot(int leaving, double cutoff) {
    double value = leaving < arcs ? flow[leaving] : surplus[leaving - arcs];
    double sign = value < 0 ? 1 : -1;
    Arrays.fill(values, 0);
    if (leaving < arcs) {
      values[leaving] = sign;
    } else {
      side.addRow(leaving - arcs, sign, values);
    }
    reduce();
    int place = entering();
    int entering = place == openCount ? -1 : place >= 0 ? open[place] : arcs + working.rows[~place];
    double rate = entering < 0 ? 0 : place >= 0 ? rates[place] : dense[~place];
    // With nothing to enter the flow is infeasible, and the duals can go as far as we like.
    double step =
        entering < 0
            ? (objective - cutoff + 1) / Math.abs(value)
            : Math.max(0, place >= 0 ? loss[entering] : price[entering - arcs]) / rate;
    moveDuals(step);
    if (leaving < arcs) {
      loss[leaving] = sign * step;
    } else {
      price[leaving - arcs] = step;
    }
    objective -= step * Math.abs(value);
    if (entering < 0) {
      sound = false;
      return;
    }
    moveFlow(entering, Math.abs(value) / rate);
    if (place >= 0) {
      loss[entering] = 0;
      open[place] = open[--openCount];
    } else {
      price[entering - arcs] = 0;
    }
    if (leaving < arcs) {
      flow[leaving] = 0;
      if (!banned[leaving]) {
        open[openCount++] = leaving;
      }
    }
    sound = exchange(leaving, entering) && working.factor();
  }

  /**
   * Rewrites the sum {@code values * flow} in the variables that are not basic. A tight row's
   * surplus then has its rate in {@link #dense}, and an arc's is its value plus its tail's
   * potential less its head's.
   */
  private void reduce() {
    working.multipliers(values, dense);
    for (int i = 0; i < working.size; i++) {
      if (dense[i] != 0) {
        side.addRow(working.rows[i], -dense[i], values);
      }
    }
    tree.potentials(values, potentials);
  }

  /**
   * The ratio test, which among near ties prefers a large rate. Returns a place among the open
   * arcs, the complement of one among the tight rows, or the number of open arcs if there is none.
   */
  private int entering() {
    int[] tail = network.tail;
    int[] head = network.head;
    int best = openCount;
    double ratio = Double.MAX_VALUE;
    for (int i = 0; i < openCount; i++) {
      int arc = open[i];
      double rate = values[arc] + potentials[tail[arc]] - potentials[head[arc]];
      rates[i] = rate;
      if (loss[arc] + DUAL_SLACK < ratio * rate && rate > SMALLEST_PIVOT) {
        ratio = (Math.max(0, loss[arc]) + DUAL_SLACK) / rate;
        best = i;
      }
    }
    for (int i = 0; i < working.size; i++) {
      double slack = Math.max(0, price[working.rows[i]]) + DUAL_SLACK;
      if (dense[i] > SMALLEST_PIVOT && slack < ratio * dense[i]) {
        ratio = slack / dense[i];
        best = ~i;
      }
    }
    return best;
  }

  private void moveDuals(double step) {
    for (int i = 0; i < openCount; i++) {
      loss[open[i]] -= step * rates[i];
    }
    for (int i = 0; i < working.size; i++) {
      price[working.rows[i]] -= step * dense[i];
    }
  }

  private void moveFlow(int entering, double amount) {
    if (entering < arcs) {
      tree.cycle(entering, cycle);
      send(cycle, amount);
      working.effect(cycle, dense);
      for (int i = 0; i < working.size; i++) {
        dense[i] *= -amount;
      }
    } else {
      Arrays.fill(dense, 0);
      dense[working.placeOf(entering - arcs)] = amount;
    }
    rebalance();
  }

  /** Changes the tight rows by {@link #dense}, which is left holding the flows that did so. */
  private void rebalance() {
    working.flows(dense);
    for (int i = 0; i < working.size; i++) {
      if (dense[i] != 0) {
        send(working.cycles[i], dense[i]);
      }
    }
  }

  private void send(IntList around, double amount) {
    for (int i = 0; i < around.size(); i++) {
      int arc = around.get(i);
      send(arc < 0 ? ~arc : arc, arc < 0 ? -amount : amount);
    }
  }

  private void send(int arc, double amount) {
    flow[arc] += amount;
    SideRows.Entries column = side.column(arc);
    for (int i = 0; i < column.size; i++) {
      surplus[column.index[i]] += amount * column.value[i];
    }
  }

  /** Changes the basis, and tells whether that was possible. */
  private boolean exchange(int leaving, int entering) {
    if (leaving >= arcs) {
      if (entering < arcs) {
        working.add(leaving - arcs, entering);
      } else {
        working.rows[working.placeOf(entering - arcs)] = leaving - arcs;
      }
      return true;
    }
    for (int i = 0; i < working.size; i++) {
      if (holds(working.cycles[i], leaving)) {
        if (working.arcs[i] != leaving) {
          tree.exchange(leaving, working.arcs[i]);
        }
        if (entering < arcs) {
          working.arcs[i] = entering;
        } else {
          working.remove(working.placeOf(entering - arcs), i);
        }
        return true;
      }
    }
    boolean possible = entering < arcs && holds(cycle, leaving);
    if (possible) {
      tree.exchange(leaving, entering);
    }
    return possible;
  }

  private static boolean holds(IntList around, int arc) {
    for (int i = 0; i < around.size(); i++) {
      if (around.get(i) == arc || around.get(i) == ~arc) {
        return true;
      }
    }
    return false;
  }

  void ban(int option) {
    for (int arc = option; arc < arcs; arc += network.options) {
      banned[arc] = true;
    }
  }

  /** Returns how much of an option the flow takes. */
  double amount(int option) {
    return network.copies == 1 ? flow[option] : (flow[option] + flow[option + network.options]) / 2;
  }

  /** Counts the steps of the inner loops so far. */
  long work() {
    return work;
  }

  double objective() {
    return objective;
  }

  double price(int row) {
    return Math.max(0, price[row]);
  }

  /** Returns 0 for an arc of the tree, unless the last pivot found the flow infeasible on it. */
  double loss(int arc) {
    return loss[arc];
  }
}
