package org.matchproof.core.checking;

import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;

/** What a result holds beyond values and certificates, and how {@code verify} checks it. */
public interface Checking<I, S> {
  /** Returns what preparing the instance found, with witnesses, for the result's {@code facts}. */
  default Optional<Node> writeFacts(I prepared) {
    return Optional.empty();
  }

  /** Checks saved facts and returns the prepared instance that they describe. */
  default I auditFacts(I instance, Optional<Node> facts, Audit audit) {
    return instance;
  }

  /** Checks the details that a result adds to its solution, where they are present. */
  default void auditDetails(I instance, S solution, Node saved, Audit audit) {}

  /** Refutes details of a saved solution that contradict the value which the result gives it. */
  default void auditValue(I instance, Node saved, Interval value) {}
}
