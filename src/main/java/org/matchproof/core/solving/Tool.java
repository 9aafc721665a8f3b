package org.matchproof.core.solving;

import java.util.Optional;

/** A method, an algorithm or a bound: something with a name that runs on some instances. */
public interface Tool<I> {
  String name();

  /** One line for {@code list}. */
  String summary();

  /** Returns why this does not apply to the instance, as in "needs a complete graph". */
  default Optional<String> obstacle(I instance) {
    return Optional.empty();
  }
}
