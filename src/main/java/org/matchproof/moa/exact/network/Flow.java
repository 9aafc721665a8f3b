package org.matchproof.moa.exact.network;

import java.util.Arrays;
import org.matchproof.graph.IntList;

/**
 * The primal half of the simplex: the flow on each arc, and each side row's surplus over its floor.
 * Rows are numbered after the arcs where both are variables.
 */
final class Flow {
  private static final double FEASIBLE = 1e-9;

  /** A broken side row counts for less than a broken arc, since mending it moves more. */
  private static final double ROW_WEIGHT = 0.1;

  /** The side rows lengthen an arc's row of the inverse about as much as so many nodes would. */
  private static final int SIDE_NODES = 20;

  /** The nodes that an arc outside the tree is taken to carry. */
  private static final int EXTRA_NODES = 80;

  final boolean[] banned;
  double[] floors = {};

  private final Network network;
  private final SideRows side;
  private final WorkingBasis working;
  private final double[] flow;
  private double[] surplus = {};
  private double[] change = {};

  /** Holds every arc whose flow is out of bounds, and maybe some others. */
  private final IntList suspects = new IntList();

  private final boolean[] suspected;

  Flow(Network network, SideRows side, WorkingBasis working) {
    this.network = network;
    this.side = side;
    this.working = working;
    banned = new boolean[network.arcCount()];
    flow = new double[banned.length];
    suspected = new boolean[banned.length];
  }

  /** Works out the flow of a basis that was just loaded, and returns its worth. */
  double load(Basis basis, BasisTree tree) {
    System.arraycopy(basis.banned, 0, banned, 0, banned.length);
    floors = Arrays.copyOf(basis.floors, side.count());
    surplus = new double[floors.length];
    change = new double[floors.length];
    for (int row = 0; row < floors.length; row++) {
      floors[row] = row < basis.floors.length ? floors[row] : side.floor(row);
      surplus[row] = -floors[row];
    }
    Arrays.fill(flow, 0);
    tree.meetDemands(flow);
    double worth = 0;
    for (int arc : tree.arcs()) {
      if (flow[arc] != 0) {
        side.addColumn(arc, flow[arc], surplus);
        worth += flow[arc] * network.cost[arc];
      }
    }
    for (int i = 0; i < working.size; i++) {
      change[i] = -surplus[working.rows[i]];
    }
    rebalance();
    for (int i = 0; i < working.size; i++) {
      worth += change[i] * working.cycles[i].sum(network.cost);
    }
    return worth;
  }

  void copyFrom(Flow other) {
    System.arraycopy(other.banned, 0, banned, 0, banned.length);
    System.arraycopy(other.flow, 0, flow, 0, flow.length);
    floors = other.floors.clone();
    surplus = other.surplus.clone();
    change = new double[floors.length];
  }

  /** Looks at every basic arc, as is needed after new bans. */
  void inspect(BasisTree tree) {
    for (int arc : tree.arcs()) {
      inspect(arc);
    }
    for (int arc : working.extraArcs()) {
      inspect(arc);
    }
  }

  private void inspect(int arc) {
    if (excess(arc) > FEASIBLE && !suspected[arc]) {
      suspected[arc] = true;
      suspects.add(arc);
    }
  }

  private double excess(int arc) {
    return banned[arc] ? Math.abs(flow[arc]) : -flow[arc];
  }

  /**
   * Returns the variable that is steepest outside its bounds, or -1. In a pure flow, the squared
   * length of an arc's row of the inverse is the number of nodes that hang from it.
   */
  int worst(BasisTree tree) {
    int worst = -1;
    double most = 0;
    int[] arcs = suspects.toArray();
    suspects.clear();
    for (int arc : arcs) {
      suspected[arc] = false;
      inspect(arc);
      int hanging = tree.hanging(arc);
      double slope = excess(arc) / Math.sqrt(SIDE_NODES + (hanging == 0 ? EXTRA_NODES : hanging));
      if (excess(arc) > FEASIBLE && slope > most) {
        most = slope;
        worst = arc;
      }
    }
    for (int row = 0; row < surplus.length; row++) {
      if (-surplus[row] > FEASIBLE
          && -surplus[row] * ROW_WEIGHT > most
          && working.placeOf(row) < 0) {
        most = -surplus[row] * ROW_WEIGHT;
        worst = flow.length + row;
      }
    }
    return worst;
  }

  double value(int variable) {
    return variable < flow.length ? flow[variable] : surplus[variable - flow.length];
  }

  /** Sends flow around a cycle, while the tight rows stay so. */
  void raiseArc(Cycle cycle, double amount) {
    send(cycle, amount);
    working.effect(cycle, change);
    for (int i = 0; i < working.size; i++) {
      change[i] *= -amount;
    }
    rebalance();
  }

  /** Gives the tight row at this place a surplus, while the others stay tight. */
  void raiseSurplus(int place, double amount) {
    Arrays.fill(change, 0, working.size, 0);
    change[place] = amount;
    rebalance();
  }

  /** Clears the rounding error of an arc that leaves the basis. */
  void empty(int arc) {
    flow[arc] = 0;
  }

  void raiseFloor(int row, double floor) {
    surplus[row] += floors[row] - floor;
    floors[row] = floor;
  }

  /** Changes the tight rows by {@link #change}, which is left holding the flows that did so. */
  private void rebalance() {
    working.flows(change);
    for (int i = 0; i < working.size; i++) {
      if (change[i] != 0) {
        send(working.cycles[i], change[i]);
      }
    }
  }

  private void send(Cycle cycle, double amount) {
    for (int i = 0; i < cycle.size; i++) {
      int against = cycle.arcs[i] >> 31;
      int arc = cycle.arcs[i] ^ against;
      flow[arc] += (against | 1) * amount;
      if (flow[arc] < -FEASIBLE || banned[arc]) {
        inspect(arc);
      }
    }
    for (int row = 0; row < surplus.length; row++) {
      surplus[row] += amount * cycle.effect[row];
    }
  }
}
