package org.matchproof.core;

import org.matchproof.core.text.Words;

/** Unwinds a computation whose {@link Budget} is spent, or that will not fit its limits. */
public final class Stopped extends RuntimeException {
  private final Stop reason;

  public Stopped(Stop reason) {
    this(
        reason,
        switch (reason) {
          case TIME_LIMIT -> "out of time";
          case MEMORY -> "out of memory";
          default -> Words.label(reason);
        });
  }

  public Stopped(Stop reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  public Stop reason() {
    return reason;
  }
}
