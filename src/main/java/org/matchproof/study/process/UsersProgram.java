package org.matchproof.study.process;

import org.matchproof.core.Budget;
import org.matchproof.core.Node;

/** A program of the user's that answers an instance with a solution. Safe for any thread. */
public interface UsersProgram extends AutoCloseable {
  /** Returns the JSON object that it prints, or throws {@link Failed}. */
  Node run(Node instance, Budget budget);

  /** Ends whatever is still running. */
  @Override
  default void close() {}
}
