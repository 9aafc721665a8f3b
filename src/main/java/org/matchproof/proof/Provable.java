package org.matchproof.proof;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;

/**
 * A problem with steps of its own in proofs, beyond certificates and exhaustion. Each check takes
 * exactly the lines of its claim, and throws {@link Refuted} unless they prove it.
 */
public interface Provable<I, S> {
  /** Returns a problem's own steps, if it has any. */
  @Internal
  @SuppressWarnings("unchecked") // A problem proves claims about its own types.
  static <I, S> Optional<Provable<I, S>> of(Definition<I, S> problem) {
    return problem instanceof Provable<?, ?> own
        ? Optional.of((Provable<I, S>) own)
        : Optional.empty();
  }

  /** Checks that no solution is better than the bound. */
  @Internal
  void checkProof(I prepared, Rational bound, Lines lines, Budget budget);

  /** Whether values depend on facts that a proof has to establish first. */
  @Internal
  default boolean needsFacts(I instance) {
    return false;
  }

  /** Checks a result's {@code facts}, trusting none, and returns the instance that they prepare. */
  @Internal
  default I checkFacts(I instance, Node facts, Lines lines, Budget budget) {
    throw new Refuted("this instance has no facts");
  }

  /** Whether the evaluator searches, so that a value is only trusted unless a proof holds it. */
  @Internal
  default boolean isValuedBySearch(I instance) {
    return false;
  }

  /** Checks that a solution is feasible and that its value lies in the range. */
  @Internal
  default void checkValue(I prepared, S solution, Interval value, Lines lines, Budget budget) {
    throw new Refuted("values need no proof here");
  }
}
