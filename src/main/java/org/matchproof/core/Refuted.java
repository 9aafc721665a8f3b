package org.matchproof.core;

import org.matchproof.core.text.Printable;

/**
 * A claim failed its check: a solution is infeasible, or a certificate does not prove its point.
 */
public final class Refuted extends RuntimeException {
  public Refuted(String reason) {
    super(Printable.of(reason));
  }

  /** Refutes the claim under test unless the condition holds. */
  public static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new Refuted(reason);
    }
  }
}
