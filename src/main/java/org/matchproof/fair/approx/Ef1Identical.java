package org.matchproof.fair.approx;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;

/**
 * The paper's Algorithm 6: greedy, with the lightest edge broken in each bundle that the poorest
 * strongly envies.
 */
public final class Ef1Identical extends WelfareAlgorithm {
  public Ef1Identical() {
    super(
        "ef1-identical",
        "EF1 for identical agents: greedy, then break one edge of each envied bundle (Algorithm 6)",
        "2n/(3n-1) of the unconstrained welfare");
  }

  @Override
  Rational part(long agents) {
    return Rational.of(2 * agents, 3 * agents - 1);
  }

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    return instance.valuations().areIdentical()
        ? Optional.empty()
        : Optional.of("needs identical agents");
  }

  @Override
  public Allocation run(FairInstance instance, Context context) {
    Utility utility = instance.valuations().of(0);
    Groups groups = Groups.of(instance, utility, context.budget());
    Bundles bundles = groups.bundles(instance, context.budget());
    for (int agent = 0; agent < instance.agents().size(); agent++) {
      if (utility.stronglyEnvies(bundles.vertices(agent), groups.lightest(), context.budget())) {
        int[] edges = groups.edges(agent);
        bundles.remove(agent, utility.graph().u(edges[edges.length - 1]));
      }
    }
    return bundles.fill();
  }
}
