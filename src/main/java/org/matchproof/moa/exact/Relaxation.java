package org.matchproof.moa.exact;

import org.matchproof.core.Budget;
import org.matchproof.core.solving.Effort;

/** A goal's linear program, with the odd-set cuts that a general graph needs. */
final class Relaxation {
  private static final int CUT_ROUNDS = 12;

  final Network network;
  final SideRows side;
  final DualSimplex simplex;
  final OddSetCuts cuts;

  Relaxation(Goal goal, Effort effort) {
    Budget budget = effort.budget();
    network = new Network(goal);
    side = new SideRows(network, goal);
    simplex = new DualSimplex(network, side, effort);
    cuts = new OddSetCuts(goal.market().graph(), side);
    if (!goal.market().hasSides()) {
      cuts.consider(goal.market().heaviest(budget).dual());
    }
    simplex.load(Basis.heaviest(network, budget));
  }

  /** Solves under the present bans, but stops early once the objective is below the cutoff. */
  void solve(double cutoff) {
    int mostPivots = 1000 + 10 * network.root;
    int rounds = network.copies == 1 ? 0 : CUT_ROUNDS;
    while (simplex.solve(cutoff, mostPivots) && rounds-- > 0 && cuts.separate(simplex)) {
      simplex.load(simplex.basis());
    }
  }
}
