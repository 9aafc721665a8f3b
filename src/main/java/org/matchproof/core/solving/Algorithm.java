package org.matchproof.core.solving;

import java.util.Optional;
import java.util.function.Consumer;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Table;

/** An approximation or a heuristic, to be measured against the optimum. */
public interface Algorithm<I, S> extends Tool<I> {
  /** Returns a solution, or throws {@link Stopped}. It must not return half-finished work. */
  S run(I instance, Context context);

  /** Runs, and may add tables that describe the run. */
  default S run(I instance, Context context, Consumer<Table> tables) {
    return run(instance, context);
  }

  /**
   * Whether every release returns a solution of the same value, so that {@code verify} can rerun
   * it.
   */
  default boolean isRepeatable() {
    return false;
  }

  /** The guarantee in general words, for {@code list}. */
  default String promise() {
    return "none";
  }

  /** Returns the guarantee on this instance. {@code verify} calls it too, so it uses no solver. */
  default Optional<Guarantee> guarantee(I instance, Context context) {
    return Optional.empty();
  }
}
