package org.matchproof.fair.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;

/**
 * An algorithm that returns an EF1 allocation with a part of the unconstrained welfare. It runs
 * under every goal, but only {@code ef1} measures what it promises.
 */
interface WelfareAlgorithm extends Algorithm<FairInstance, Allocation> {
  /** Returns the part of the unconstrained optimum that it promises to so many agents. */
  Rational part(long agents);

  @Override
  default boolean isRepeatable() {
    return true;
  }

  @Override
  default Optional<Guarantee> guarantee(FairInstance instance, Context context) {
    if (instance.goal() != Goal.EF1) {
      return Optional.empty();
    }
    Rational unconstrained = instance.valuations().best().ofAll(context.budget());
    return Optional.of(
        Guarantee.threshold(Sense.MAX, unconstrained.multiply(part(instance.agents().size()))));
  }
}
