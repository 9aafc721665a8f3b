package org.matchproof.core;

/** Why a search ended. */
public enum Stop {
  /** It proved optimality or infeasibility. */
  PROVEN,
  /** It reached the gap that was asked for. */
  GAP,
  /** It ran to its end, but a solver's tolerance or outward rounding leaves a gap. */
  PRECISION,
  TIME_LIMIT,
  /** The method reached the most work, or the largest size, that it takes on. */
  WORK_LIMIT,
  MEMORY,
  INTERRUPTED;

  /** Whether the search was cut short. */
  public boolean isLimit() {
    return this != PROVEN && this != GAP && this != PRECISION;
  }
}
