package org.matchproof.core;

import org.matchproof.core.text.Printable;

/** Bad input or usage. The message is one line for the user: the place, then the cause. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(Printable.of(message));
  }

  /** Returns the same fault with the file, or another wider place, in front. */
  public InputException in(String place) {
    return new InputException(place + ": " + getMessage());
  }
}
