package org.matchproof.fair;

/** What makes one allocation better than another. */
public enum Goal {
  /** The least utility of an agent. */
  MAX_MIN,
  /** The least ratio of utility to maximin share, over the agents whose share is positive. */
  MMS,
  /** The sum of the utilities, in an allocation that is envy-free up to one vertex. */
  EF1
}
