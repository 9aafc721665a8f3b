package org.matchproof.cli.console;

import org.matchproof.core.CrossCheck;
import org.matchproof.core.InputException;
import org.matchproof.core.Result;
import org.matchproof.core.Stopped;

/** The exit codes, from the least grave to the most. */
public enum Exit {
  DONE(0),
  LIMIT(3),
  CHECK_FAILED(1),
  BAD_INPUT(2),
  OUR_FAULT(4),
  INTERRUPTED(130);

  public final int code;

  Exit(int code) {
    this.code = code;
  }

  public static Exit of(Result result) {
    if (result.hasFailedCheck()) {
      return CHECK_FAILED;
    }
    boolean halfChecked =
        result
            .crossCheck()
            .filter(second -> second.outcome() == CrossCheck.Outcome.INCONCLUSIVE)
            .isPresent();
    return result.stop().isLimit() || halfChecked ? LIMIT : DONE;
  }

  public static Exit of(Throwable failure) {
    if (failure instanceof InputException) {
      return BAD_INPUT;
    }
    return failure instanceof Stopped || failure instanceof OutOfMemoryError ? LIMIT : OUR_FAULT;
  }

  public Exit graver(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
