package org.matchproof.fair.exact.branchandbound;

import java.util.List;
import java.util.function.UnaryOperator;
import org.matchproof.core.solving.Derivation;
import org.matchproof.fair.check.Bundle;

/** Whether every demand can be met. A search that cannot tell gives no answer, but throws. */
sealed interface Answer {
  /** Each bundle's holder is an agent. */
  record Met(List<Bundle> bundles) implements Answer {}

  /** The derivation can be written only if the settings ask for a proof. */
  record OutOfReach(Derivation derivation) implements Answer {}

  /** Puts the line before a tree that names its program. */
  default Answer opened(UnaryOperator<Derivation> opening) {
    return this instanceof OutOfReach tree
        ? new OutOfReach(opening.apply(tree.derivation()))
        : this;
  }
}
