package org.matchproof.fair.exact.branchandbound;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.LinearProgram;

/** What a goal adds to the branch and bound over {@link Claims}. An object serves one thread. */
interface Rules {
  /** Room for the rounding of a sum of doubles that are at most 1 each. */
  double ROUNDING = 1e-9;

  /**
   * Returns the objective, to be maximised: a coefficient for each claim, and then for the goal's
   * own columns. All range from 0 to 1.
   */
  double[] objective();

  /** Returns the goal's rows, which come first in the program. */
  List<Constraint> rows();

  /**
   * Returns a claim's worth to its agent, from 0 to 1. Agents with equal weights are ordered by it.
   */
  double worth(int claim);

  /** Returns a number that the objective of every useful solution reaches. */
  double cutoff();

  /** Draws the consequences of a branch's granted claims. Returns false if it can be dropped. */
  boolean tighten(Branch branch, LinearProgram program);

  /** Returns how much it matters to settle an agent's bundle, given the prices of the rows. */
  double urgency(int agent, IntToDoubleFunction price);

  /** Tests disjoint claims in exact arithmetic, and records them if they are useful. */
  void offer(BitSet granted);
}
