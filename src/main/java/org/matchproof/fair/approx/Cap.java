package org.matchproof.fair.approx;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;

/**
 * Greedy under weights capped at the highest level that a matching can still supply to every agent.
 */
public final class Cap extends ShareAlgorithm {
  public Cap() {
    super(
        "cap",
        "identical agents: greedy with the weights capped at a bound on the share",
        "n/(2n-1)");
  }

  @Override
  Groups split(FairInstance instance, Utility utility, Budget budget) {
    Rational step = utility.step();
    int agents = instance.agents().size();
    Rational low = Rational.ZERO;
    Rational high = utility.ofAll(budget).divide(agents).floorTo(step);
    for (Rational level = high; low.isBelow(high); level = low.add(high).divide(2).ceilTo(step)) {
      Rational supply = utility.capped(level).ofAll(budget).divide(agents).floorTo(step);
      if (supply.isAtLeast(level)) {
        low = level;
      } else {
        high = supply;
      }
    }
    return Groups.of(instance, utility.capped(low), budget);
  }

  @Override
  Optional<Rational> part(FairInstance instance, Budget budget) {
    long agents = instance.agents().size();
    return Optional.of(Rational.of(agents, 2 * agents - 1));
  }
}
