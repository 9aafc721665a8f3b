package org.matchproof.fair.exact.branchandbound;

import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Derivation;
import org.matchproof.fair.check.Bundle;

/** Whether every demand can be met. A search that cannot tell gives no answer, but throws. */
sealed interface Answer {
  /** The holders are those of the program that was searched. */
  record Met(List<Bundle> bundles) implements Answer {}

  /** The derivation can be written only if the settings ask for a proof. */
  record OutOfReach(Derivation derivation) implements Answer {}

  /** Puts the line that names its program before a tree. */
  default Answer opened(Node line) {
    return this instanceof OutOfReach tree
        ? new OutOfReach(
            lines -> {
              lines.accept(line);
              tree.derivation().write(lines);
            })
        : this;
  }
}
