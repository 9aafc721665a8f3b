package org.matchproof.proof;

import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;

/** The lines of a proof that are yet to be checked. */
public interface Lines {
  /**
   * Returns the next line, a JSON object, without taking it.
   *
   * @throws Refuted if the proof has ended
   */
  Node peek();

  /** Takes the next line. A refutation is laid at the line that was taken last. */
  Node next();

  /** Whether the next line is a step of this kind. */
  default boolean isAt(String step) {
    return peek().find("step").equals(Optional.of(Node.of(step)));
  }

  /** Takes the next line, which must be a step of this kind. */
  default Node next(String step) {
    boolean fits = isAt(step);
    Node line = next();
    if (!fits) {
      throw new Refuted("expected the step \"" + step + "\"");
    }
    return line;
  }
}
