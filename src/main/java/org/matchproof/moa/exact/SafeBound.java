package org.matchproof.moa.exact;

/**
 * A proven bound on the matchings that avoid the banned arcs, from any duals at all.
 *
 * <p>Take prices of at least 0 for the side rows and any potentials. An arc's reduced value is its
 * cost, plus its priced coefficients, plus its tail's potential less its head's. A flow that meets
 * the rows is worth at most the priced demands, less the priced floors, plus the reduced values of
 * its arcs. Every operation here rounds upwards.
 */
final class SafeBound {
  private final Network network;
  private final SideRows side;
  private final double[] reduced;
  private final double[] onTree;
  private final double[] potentials;
  private double bound;

  SafeBound(Network network, SideRows side) {
    this.network = network;
    this.side = side;
    reduced = new double[network.arcCount()];
    onTree = new double[network.arcCount()];
    potentials = new double[network.root + 1];
  }

  /** Returns the bound from the simplex's present duals. */
  double of(DualSimplex simplex) {
    System.arraycopy(network.cost, 0, reduced, 0, reduced.length);
    double sum = 0;
    for (int row = 0; row < side.count(); row++) {
      if (simplex.price(row) > 0) {
        sum = Math.nextUp(sum + Math.nextUp(-simplex.price(row) * simplex.floor(row)));
        addRow(side.row(row), simplex.price(row));
      }
    }
    for (int arc : simplex.tree.arcs()) {
      onTree[arc] = reduced[arc] + simplex.loss(arc);
    }
    simplex.tree.potentials(onTree, potentials);
    for (int node = 0; node < network.root; node++) {
      sum = Math.nextUp(sum + network.demand[node] * potentials[node]);
    }
    double excess = 0;
    for (int arc = 0; arc < reduced.length; arc++) {
      if (!simplex.isBanned(arc)) {
        reduced[arc] =
            Math.nextUp(
                Math.nextUp(reduced[arc] + potentials[network.tail[arc]])
                    - potentials[network.head[arc]]);
        // An undefined value must reach the sum, so the test is not for a positive one.
        if (!(reduced[arc] <= 0)) {
          excess = Math.nextUp(excess + reduced[arc]);
        }
      }
    }
    sum = Math.nextUp(sum + excess);
    bound = Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
    return bound;
  }

  private void addRow(SideRows.Entries row, double price) {
    for (int i = 0; i < row.size; i++) {
      reduced[row.index[i]] =
          Math.nextUp(reduced[row.index[i]] + Math.nextUp(price * row.value[i]));
    }
  }

  /** Bans the options with which the last bound falls below the target. */
  void banHopeless(DualSimplex simplex, double target) {
    for (int option = 0; option < network.options; option++) {
      if (!simplex.isBanned(option) && reduced[option] < 0) {
        double with = Math.nextUp(bound + reduced[option]);
        if (network.copies == 2 && reduced[option + network.options] < 0) {
          with = Math.nextUp(with + reduced[option + network.options]);
        }
        if (with < target) {
          simplex.ban(option);
        }
      }
    }
  }
}
