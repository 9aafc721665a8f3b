package org.matchproof.fair.exact;

import java.util.BitSet;
import java.util.List;

/** What a goal adds to the branch and bound over {@link Claims}. An object serves one thread. */
interface Rules {
  /** Room for the rounding of a sum of doubles that are at most 1 each. */
  double ROUNDING = 1e-9;

  /** Returns the objective: a coefficient for each claim, and then for the goal's own columns. */
  double[] objective();

  /** Returns the goal's rows, which come first in the program. */
  List<SparseProgram.Constraint> rows();

  /**
   * Returns a claim's worth to its agent, from 0 to 1. Agents with equal weights are ordered by it.
   */
  double worth(int claim);

  /** Returns a number that the objective of every useful solution reaches. */
  double cutoff();

  /** Draws the consequences of a branch's granted claims. Returns false if it can be dropped. */
  boolean tighten(Branch branch, SparseProgram program);

  /** Returns how much it matters to settle an agent's bundle, given the prices of the rows. */
  double urgency(int agent, double[] prices);

  /** Tests disjoint claims in exact arithmetic, and records them if they are useful. */
  void offer(BitSet granted);
}
