package org.matchproof.core;

/** How an algorithm fared against its guarantee, or why it has no value. */
public enum Verdict {
  HOLDS,
  VIOLATED,
  /** The optimum is not known closely enough to tell. */
  UNDECIDED,
  /** It has no guarantee here. */
  NONE,
  /** Its solution breaks the problem's rules. */
  INFEASIBLE,
  /** It does not apply, or did not finish in its share of the time. */
  SKIPPED,
  /** It crashed or gave no readable solution. */
  FAILED
}
