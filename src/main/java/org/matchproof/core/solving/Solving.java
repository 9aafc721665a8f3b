package org.matchproof.core.solving;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.checking.Exhaustive;

/**
 * How a problem is solved, and what is measured against its optimum. The defaults value {@linkplain
 * Definition#everySolution every solution}.
 */
public interface Solving<I, S> extends Definition<I, S> {
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Rejects a bad value among {@link Settings#options} before any work starts. */
  default void checkOptions(I instance, Settings settings) {}

  /** Returns the instance with whatever must be computed before a solution can be valued. */
  default I prepare(I instance, Context context) {
    return instance;
  }

  /** Gives a search its first solution and bound, or proves infeasibility. It must be quick. */
  default void start(Search<I, S> search) {}

  /** The method {@code auto}: picks among the others and calls {@link Search#run}. */
  default void auto(Search<I, S> search) {
    search.run(methods().get(0));
  }

  /** The exact methods, in the order in which to try them for a cross-check. */
  default List<Method<I, S>> methods() {
    return List.of(new Exhaustion<>(this));
  }

  default List<Algorithm<I, S>> algorithms() {
    return List.of();
  }

  default List<Bound<I>> bounds() {
    return List.of();
  }

  /** Returns a solution that is no worse than the one found and that the options prefer. */
  default S polish(I instance, S solution, Context context) {
    return solution;
  }

  /** Returns the integer program, whose optimum is the instance's. */
  default Program export(I instance, Context context) {
    throw new InputException(name() + " has no integer program");
  }

  /** Returns the proof of what {@link #prepare} found by searching, when the run is proving. */
  default Optional<Derivation> deriveFacts(I prepared) {
    return Optional.empty();
  }

  /**
   * Returns the proof that a solution's value lies in this range, where valuing takes a search.
   *
   * @throws Stopped if the budget does not suffice
   */
  default Optional<Derivation> deriveValue(
      I instance, S solution, Interval value, Context context) {
    return Optional.empty();
  }

  /** Returns why {@link #optima} cannot list this instance's, as in "needs at most 20 vertices". */
  default Optional<String> optimaObstacle(I instance) {
    return new Exhaustion<>(this).obstacle(instance);
  }

  /**
   * Hands over each solution of the optimal value once. The sink may throw {@link
   * org.matchproof.core.Stopped}.
   */
  default void optima(I instance, Rational optimum, Context context, Consumer<S> sink) {
    Exhaustive.value(
        this,
        instance,
        context.budget(),
        (solution, value) -> {
          if (value.equals(optimum)) {
            sink.accept(solution);
          }
        });
  }
}
