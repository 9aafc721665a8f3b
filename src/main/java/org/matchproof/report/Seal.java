package org.matchproof.report;

import java.util.Optional;
import org.matchproof.core.Internal;
import org.matchproof.core.Result;

/** What a result's bound rests on, as a reader should take it at a glance. */
@Internal
public enum Seal {
  CHECKED("Proof checked", "verify --strict accepts this result, so no search has to be trusted."),
  UNCHECKED("Proof not checked here", "verify, or report --verify, checks it."),
  TRUSTED("Trusted search", "A value or a bound rests on a search. --proof writes a proof."),
  REFUTED("Refuted", "verify says which claim is false.");

  private final String label;
  private final String meaning;

  Seal(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /** Returns the seal of a result that nobody has checked, unless it has no bound. */
  public static Optional<Seal> of(Result result) {
    return result
        .evidence()
        .map(
            evidence ->
                switch (evidence) {
                  case CERTIFICATE, PROOF -> UNCHECKED;
                  case EXACT_SEARCH, FLOATING_POINT -> TRUSTED;
                });
  }

  public String label() {
    return label;
  }

  public String meaning() {
    return meaning;
  }
}
