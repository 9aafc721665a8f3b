package org.matchproof.moa.exact.network;

import org.matchproof.core.Budget;

/** A state of the simplex to return to: its basic variables, and the bans and floors in force. */
public final class Basis {
  /** The arc from which each node hangs. */
  final int[] tree;

  final int[] tightRows;

  /** The basic arcs outside the tree, as many as there are tight rows. */
  final int[] extraArcs;

  final boolean[] banned;

  /** The floors of the side rows that existed then. */
  final double[] floors;

  Basis(int[] tree, int[] tightRows, int[] extraArcs, boolean[] banned, double[] floors) {
    this.tree = tree;
    this.tightRows = tightRows;
    this.extraArcs = extraArcs;
    this.banned = banned;
    this.floors = floors;
  }

  public long bytes() {
    return 200 + 4L * tree.length + banned.length + 8L * floors.length;
  }

  /** Returns a basis that is optimal without the side rows. */
  static Basis heaviest(Network network, Budget budget) {
    return new Basis(
        BasisTree.heaviest(network, budget),
        new int[0],
        new int[0],
        new boolean[network.arcCount()],
        new double[0]);
  }
}
