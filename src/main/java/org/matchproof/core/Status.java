package org.matchproof.core;

/** What a result establishes. */
public enum Status {
  /** The solution's value equals a proven bound. */
  OPTIMAL,
  /** There is a solution, and a better one is not ruled out. */
  FEASIBLE,
  /** It is proven that there is no solution. */
  INFEASIBLE,
  /** No solution was found, and none is ruled out. */
  UNKNOWN
}
