package org.matchproof.study.verify;

import java.util.Optional;
import java.util.function.Supplier;
import org.matchproof.core.InputException;
import org.matchproof.core.Refuted;
import org.matchproof.core.Stopped;
import org.matchproof.core.checking.Audit;

/** Collects what becomes of each claim. */
public interface Ledger extends Audit {
  /** Records a trusted claim on which no value, bound or ratio rests, such as who found what. */
  void aside(String claim);

  void unchecked(String reason);

  void refuted(String reason);

  /** Whether every claim so far is proved, or else is an aside. */
  boolean isStrict();

  /** Returns what a group of checks makes, unless it fails, which then hides no other group. */
  default <T> Optional<T> attempt(String subject, Supplier<T> checks) {
    try {
      return Optional.of(checks.get());
    } catch (Refuted | InputException fault) {
      refuted(subject + ": " + fault.getMessage());
    } catch (Stopped stopped) {
      unchecked(subject + ": " + stopped.getMessage());
    }
    return Optional.empty();
  }

  default void section(String subject, Runnable checks) {
    var unused =
        attempt(
            subject,
            () -> {
              checks.run();
              return true;
            });
  }
}
