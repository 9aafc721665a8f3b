package org.matchproof.core.generating;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.matchproof.core.Node;

/** Where a problem's instances come from, other than files. */
public interface Generating<I> {
  default List<Family<I>> families() {
    return List.of();
  }

  /**
   * Returns a random start for a hunt. Where the problem has variants that the parameters leave
   * open, it draws one, and the hunt keeps those to which its subject applies.
   */
  default Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.empty();
  }
}
