package org.matchproof.fair.approx;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;

/** The paper's greedy partition of a heaviest matching. */
public final class Greedy extends ShareAlgorithm {
  public Greedy() {
    super(
        "greedy",
        "identical agents: deal a heaviest matching, each edge to the poorest",
        "optimal for equal weights; 1/2 if the best group has two edges");
  }

  @Override
  Groups split(FairInstance instance, Utility utility, Budget budget) {
    return Groups.of(instance, utility, budget);
  }

  @Override
  Optional<Rational> part(FairInstance instance, Budget budget) {
    Utility utility = instance.valuations().of(0);
    if (utility.isUniform()) {
      return Optional.of(Rational.ONE);
    }
    return split(instance, utility, budget).edges(0).length >= 2
        ? Optional.of(Rational.HALF)
        : Optional.empty();
  }
}
