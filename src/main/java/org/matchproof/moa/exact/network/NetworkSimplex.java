package org.matchproof.moa.exact.network;

import java.util.Arrays;
import java.util.List;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.IntList;
import org.matchproof.search.Relaxation;

/**
 * The dual simplex method for a flow with a few side rows. A basis is a spanning tree and a {@link
 * WorkingBasis}, so a pivot costs a few passes over the nodes and the arcs that are not banned. Its
 * doubles prove nothing: a safe bound is made of its duals.
 *
 * <p>The variables are the arcs, and after them each side row's surplus. All are at least 0, and a
 * banned arc is also at most 0.
 */
final class NetworkSimplex {
  /** A share of the cutoff that is more than a safe bound loses, which must be past it too. */
  private static final double CLEARLY = 1e-8;

  private final BasisTree tree;

  private final Network network;
  private final SideRows side;
  private final Effort effort;
  private final int arcs;
  private final WorkingBasis working = new WorkingBasis();
  private final Flow flow;
  private final Duals duals;

  /** The entering arc's cycle, and the leaving arc's sign on each cycle of the working basis. */
  private final Cycle cycle = new Cycle();

  private int[] signs = {};
  private double objective;
  private boolean canPivot;

  NetworkSimplex(Network network, SideRows side, Effort effort) {
    this.network = network;
    this.side = side;
    this.effort = effort;
    arcs = network.arcCount();
    tree = new BasisTree(network);
    flow = new Flow(network, side, working);
    duals = new Duals(network, side, tree, working);
  }

  Basis basis() {
    return new Basis(
        tree.arcs().clone(),
        Arrays.copyOf(working.rows, working.size),
        working.extraArcs(),
        flow.banned.clone(),
        flow.floors.clone());
  }

  /** Returns to a basis and works out its values anew. Rows added since are slack in it. */
  void load(Basis basis) {
    effort.spend(4L * arcs);
    tree.load(basis.tree);
    working.load(basis, tree, side);
    if (!working.factor()) {
      working.size = 0;
    }
    canPivot = true;
    objective = flow.load(basis, tree);
    duals.load(flow.banned);
  }

  /** Takes over another solver's whole state. */
  void copyFrom(NetworkSimplex other) {
    tree.copyFrom(other.tree);
    working.copyFrom(other.working);
    flow.copyFrom(other.flow);
    duals.copyFrom(other.duals);
    objective = other.objective;
    canPivot = working.factor();
  }

  /**
   * Pivots to the optimum and returns true, unless the objective falls clearly below the cutoff,
   * the pivots run out or doubles fail.
   */
  boolean solve(double cutoff, int mostPivots) {
    duals.open.removeAll(flow.banned);
    flow.inspect(tree);
    double least = cutoff - CLEARLY * (1 + Math.abs(cutoff));
    for (int done = 0; canPivot && done < mostPivots && objective >= least; done++) {
      int leaving = flow.worst(tree);
      if (leaving < 0) {
        return true;
      }
      effort.spend(
          network.root + duals.open.size + (long) working.size * working.size * working.size / 8);
      canPivot = pivot(leaving, cutoff);
    }
    return false;
  }

  private boolean pivot(int leaving, double cutoff) {
    double distance = Math.abs(flow.value(leaving));
    double direction = flow.value(leaving) < 0 ? 1 : -1;
    signs = signs.length < working.size ? new int[2 * working.size] : signs;
    for (int i = 0; i < working.size && leaving < arcs; i++) {
      signs[i] = working.cycles[i].sign(leaving);
    }
    int entering = duals.entering(leaving, direction, signs);
    // With nothing to enter the flow is infeasible, and the duals can go as far as we like.
    double step = entering < 0 ? (objective - cutoff + 1) / distance : duals.step();
    duals.move(step, leaving, direction);
    objective -= step * distance;
    if (entering < 0) {
      return false;
    }
    if (entering < arcs) {
      cycle.trace(tree, entering);
      cycle.measure(side);
      flow.raiseArc(cycle, distance / duals.rate());
    } else {
      flow.raiseSurplus(working.placeOf(entering - arcs), distance / duals.rate());
    }
    duals.admit(entering);
    return leaving < arcs ? dropArc(leaving, entering) : tighten(leaving - arcs, entering);
  }

  private boolean tighten(int row, int entering) {
    if (entering < arcs) {
      working.add(row, cycle);
    } else {
      working.rows[working.placeOf(entering - arcs)] = row;
    }
    return working.factor();
  }

  /** Takes an arc out of the basis, and tells whether what is left is a basis. */
  private boolean dropArc(int leaving, int entering) {
    flow.empty(leaving);
    if (!isBanned(leaving)) {
      duals.reopen(leaving);
    }
    int place = 0;
    while (place < working.size && signs[place] == 0) {
      place++;
    }
    int enteringSign = entering < arcs ? cycle.sign(leaving) : 0;
    if (place == working.size) {
      if (enteringSign != 0) {
        tree.exchange(leaving, entering);
      }
      return enteringSign != 0;
    }
    // The first cycle through the arc mends the tree, and the others are rerouted along it.
    Cycle mender = working.cycles[place];
    if (mender.closingArc() != leaving) {
      tree.exchange(leaving, mender.closingArc());
    }
    for (int i = place + 1; i < working.size; i++) {
      if (signs[i] != 0) {
        working.cycles[i].subtract(signs[i] * signs[place], mender, tree);
      }
    }
    if (enteringSign != 0) {
      cycle.subtract(enteringSign * signs[place], mender, tree);
    }
    if (entering < arcs) {
      mender.copyFrom(cycle);
    } else {
      working.remove(working.placeOf(entering - arcs), place);
    }
    return working.factor();
  }

  /** Raises the floor of a row that is not tight. */
  void raiseFloor(int row, double floor) {
    flow.raiseFloor(row, floor);
  }

  /** Returns the flow's sum in a side row. */
  double activity(int row) {
    return flow.floors[row] + flow.value(arcs + row);
  }

  void ban(int option) {
    for (int arc = option; arc < arcs; arc += network.options) {
      flow.banned[arc] = true;
    }
  }

  private boolean isBanned(int arc) {
    return flow.banned[arc];
  }

  /** Returns how much of an option the flow takes. */
  double amount(int option) {
    return network.copies == 1
        ? flow.value(option)
        : (flow.value(option) + flow.value(option + network.options)) / 2;
  }

  /** Returns the options of the basic arcs that the flow takes in part. Some may repeat. */
  IntList fractionalOptions() {
    IntList options = new IntList();
    for (int[] basic : List.of(tree.arcs(), working.extraArcs())) {
      for (int arc : basic) {
        if (flow.value(arc) > Relaxation.WHOLE
            && amount(arc % network.options) < 1 - Relaxation.WHOLE) {
          options.add(arc % network.options);
        }
      }
    }
    return options;
  }

  double objective() {
    return objective;
  }

  double price(int row) {
    return Math.max(0, duals.loss(arcs + row));
  }

  /** Returns the potentials of the nodes. They are overwritten by the next pivot. */
  double[] potentials() {
    return duals.potentials();
  }
}
