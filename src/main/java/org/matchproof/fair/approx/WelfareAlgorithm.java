package org.matchproof.fair.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;

/**
 * An algorithm that returns an EF1 allocation with a part of the unconstrained welfare. It runs
 * under every goal, but only {@code ef1} measures what it promises.
 */
abstract class WelfareAlgorithm extends NamedAlgorithm {
  WelfareAlgorithm(String name, String summary, String promise) {
    super(name, summary, promise);
  }

  /** Returns the part of the unconstrained optimum that it promises to so many agents. */
  abstract Rational part(long agents);

  @Override
  public Optional<Guarantee> guarantee(FairInstance instance, Context context) {
    if (instance.goal() != Goal.EF1) {
      return Optional.empty();
    }
    Rational unconstrained = instance.valuations().best().ofAll(context.budget());
    return Optional.of(
        Guarantee.threshold(Sense.MAX, unconstrained.multiply(part(instance.agents().size()))));
  }
}
