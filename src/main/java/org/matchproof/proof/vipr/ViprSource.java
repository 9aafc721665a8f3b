package org.matchproof.proof.vipr;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;

/** A problem whose trees, for some instances, use nothing but the rows of an integer program. */
public interface ViprSource<I, S> {
  /** The method that writes such trees. */
  String METHOD = "branch-and-cut";

  @Internal
  @SuppressWarnings("unchecked") // A problem has programs for its own types.
  static <I, S> Optional<ViprSource<I, S>> of(Definition<I, S> problem) {
    return problem instanceof ViprSource<?, ?> own
        ? Optional.of((ViprSource<I, S>) own)
        : Optional.empty();
  }

  @Internal
  boolean isPlain(I instance);

  /** Returns the program of the tree whose derivation starts with this line. */
  @Internal
  PlainProgram plainProgram(I instance, Node firstLine, S solution, Budget budget);
}
