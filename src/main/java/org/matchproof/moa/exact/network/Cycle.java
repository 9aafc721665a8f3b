package org.matchproof.moa.exact.network;

import java.util.Arrays;

/** The cycle that an arc closes with the basis tree, and what a unit of flow around it does. */
final class Cycle {
  /** The closing arc and then the others. One that points against the cycle is complemented. */
  int[] arcs = new int[64];

  int size;

  /** The change of each side row. */
  double[] effect = {};

  int closingArc() {
    return arcs[0];
  }

  void trace(BasisTree tree, int arc) {
    int longest = tree.arcs().length + 1;
    for (size = tree.cycle(arc, arcs); size < 0; size = tree.cycle(arc, arcs)) {
      arcs = new int[Math.min(longest, 4 * arcs.length)];
    }
  }

  void measure(SideRows side) {
    if (effect.length == side.count()) {
      Arrays.fill(effect, 0);
    } else {
      effect = new double[side.count()];
    }
    for (int i = 0; i < size; i++) {
      side.addColumn(arcs[i] < 0 ? ~arcs[i] : arcs[i], arcs[i] < 0 ? -1 : 1, effect);
    }
  }

  /** Returns 1 if the arc points along the cycle, -1 if against it, and 0 if it is not on it. */
  int sign(int arc) {
    for (int i = 0; i < size; i++) {
      if ((arcs[i] ^ arcs[i] >> 31) == arc) {
        return arcs[i] < 0 ? -1 : 1;
      }
    }
    return 0;
  }

  /** Returns the sum of the arcs' values around the cycle. */
  double sum(double[] values) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += arcs[i] < 0 ? -values[~arcs[i]] : values[arcs[i]];
    }
    return sum;
  }

  /** Follows an exchange in the tree, which took a multiple of another cycle out of this one. */
  void subtract(int multiple, Cycle other, BasisTree tree) {
    for (int row = 0; row < effect.length; row++) {
      effect[row] -= multiple * other.effect[row];
    }
    trace(tree, closingArc());
  }

  void copyFrom(Cycle other) {
    arcs = other.arcs.clone();
    size = other.size;
    effect = other.effect.clone();
  }
}
