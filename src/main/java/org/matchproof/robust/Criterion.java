package org.matchproof.robust;

/** How a solution is judged against the uncertain costs. */
public enum Criterion {
  /** By its cost in the worst scenario. */
  MIN_MAX,
  /** By the most that it can lose to the best matching of a scenario. */
  REGRET,
  /** By the certain cost of the edges bought first, plus the worst cost of completing them. */
  TWO_STAGE
}
