package org.matchproof.core.presenting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.matchproof.core.Context;
import org.matchproof.core.Node;

/** How a problem's solutions are shown to people. */
public interface Presenting<I, S> {
  default Explanation explain(I instance, S solution, Context context) {
    return new Explanation(Node.object().build(), List.of());
  }

  /** The number of vertices or players, which figures put on an axis. */
  default OptionalInt size(I instance) {
    return OptionalInt.empty();
  }

  /** Draws a solution's object with the details of {@link #explain}; an empty object draws none. */
  default Optional<Drawing> draw(I instance, Node solution) {
    return Optional.empty();
  }
}
