package org.matchproof.core.generating;

import java.util.Random;
import org.matchproof.core.Node;

/** Makes one instance. */
@FunctionalInterface
public interface Generator<I> {
  /**
   * Returns an instance of this size, at least 1.
   *
   * @param random the only source of chance; {@link Random} is the same on every Java version
   * @param parameters an object of the instance and family parameters that the user set
   */
  I generate(int size, Random random, Node parameters);
}
