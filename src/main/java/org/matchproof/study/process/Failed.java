package org.matchproof.study.process;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Printable;

/** The user's heuristic crashed, hung or gave no readable solution. The run goes on without it. */
@Internal
public final class Failed extends RuntimeException {
  public Failed(String reason) {
    super(Printable.of(reason), null, false, false);
  }

  static Failed unstarted(IOException cause) {
    return new Failed("could not be started: " + cause.getMessage());
  }

  /** Returns what to throw when a heuristic outlasts its budget: only Ctrl-C is not its fault. */
  public static RuntimeException late(Budget budget, String lastWords) {
    return budget.stop().equals(Optional.of(Stop.INTERRUPTED))
        ? new Stopped(Stop.INTERRUPTED)
        : new Failed(
            String.format(Locale.ROOT, "gave no answer in %.1f s", budget.secondsUsed())
                + lastWords);
  }
}
