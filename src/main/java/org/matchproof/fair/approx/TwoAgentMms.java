package org.matchproof.fair.approx;

import java.util.BitSet;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;

/**
 * The paper's Algorithm 2: delete the edge that unbalances the two groups, and keep the best round.
 */
public final class TwoAgentMms extends ShareAlgorithm {
  public TwoAgentMms() {
    super(
        "two-agent-mms",
        "two identical agents: delete dominant edges until greedy is balanced (Algorithm 2)",
        "2/3");
  }

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    return instance.agents().size() == 2
        ? super.obstacle(instance)
        : Optional.of("needs two agents");
  }

  @Override
  Groups split(FairInstance instance, Utility utility, Budget budget) {
    BitSet deleted = new BitSet();
    Groups round = Groups.of(instance, utility, budget);
    Groups best = round;
    while (!round.areBalanced()) {
      deleted.set(round.edges(0)[0]);
      round =
          Groups.of(
              instance,
              utility.reweigh(edge -> deleted.get(edge) ? Rational.ZERO : utility.weight(edge)),
              budget);
      best = round.lightest().isAbove(best.lightest()) ? round : best;
    }
    return best;
  }

  @Override
  Optional<Rational> part(FairInstance instance, Budget budget) {
    return Optional.of(Rational.of(2, 3));
  }
}
