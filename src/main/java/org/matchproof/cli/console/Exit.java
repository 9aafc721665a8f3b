package org.matchproof.cli.console;

import org.matchproof.core.InputException;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Result;
import org.matchproof.core.Stopped;

/** The exit codes, from the least grave to the most. */
public enum Exit {
  DONE(0),
  LIMIT(3),
  CHECK_FAILED(1),
  BAD_INPUT(2),
  OUR_FAULT(4),
  /** As if the signal of a closed pipe had ended it. */
  CLOSED_PIPE(141),
  INTERRUPTED(130);

  public final int code;

  Exit(int code) {
    this.code = code;
  }

  public static Exit of(Result result) {
    Exit exit = result.hasFailedCheck() ? CHECK_FAILED : result.isCutShort() ? LIMIT : DONE;
    return result.proofFile().orElse(null) instanceof ProofFile.Missing proof
        ? exit.graver(
            switch (proof.cause()) {
              case FILE -> BAD_INPUT;
              case LIMIT -> LIMIT;
              case FAULT -> OUR_FAULT;
            })
        : exit;
  }

  public static Exit of(Throwable failure) {
    if (failure instanceof StandardOutput.Broken broken) {
      return broken.isReaderGone() ? CLOSED_PIPE : BAD_INPUT;
    }
    if (failure instanceof InputException) {
      return BAD_INPUT;
    }
    return failure instanceof Stopped || failure instanceof OutOfMemoryError ? LIMIT : OUR_FAULT;
  }

  public Exit graver(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
