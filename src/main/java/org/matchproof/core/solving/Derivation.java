package org.matchproof.core.solving;

import java.util.function.Consumer;
import org.matchproof.core.Node;

/**
 * The lines that prove one claim of a proof file, as docs/proofs.md defines them. They are asked
 * for once the search has ended, from another thread, so a derivation holds on to all that it
 * needs.
 */
@FunctionalInterface
public interface Derivation {
  /** Has the checker value every solution itself. */
  Derivation EXHAUSTION = lines -> lines.accept(step("exhaustion").build());

  void write(Consumer<Node> lines);

  /** Starts a line of this kind. */
  static Node.Builder step(String kind) {
    return Node.object().put("step", kind);
  }

  static Derivation of(Node certificate) {
    return lines -> lines.accept(step("certificate").put("certificate", certificate).build());
  }
}
