package org.matchproof.mip;

import java.util.Optional;
import java.util.function.Consumer;
import org.matchproof.core.Context;

/** One solver behind the model API. */
interface Backend {
  /** Returns why this solver cannot take the model. */
  default Optional<String> obstacle(Model model) {
    return Optional.empty();
  }

  /** Whether it needs the model's amounts in a {@linkplain CoarseModel narrow range}. */
  default boolean needsNarrowAmounts(Model model) {
    return true;
  }

  /**
   * Solves within the budget.
   *
   * @param wary whether to do without presolving, after an answer that was shown to be false
   * @param listener gets answers of the end {@code STOPPED} on the way, if the solver gives any
   */
  Answer solve(Model model, Context context, boolean wary, Consumer<Answer> listener);
}
