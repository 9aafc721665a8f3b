package org.matchproof.fair.approx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;

/**
 * The paper's Algorithm 4, repaired: an agent who cannot add an edge trades her whole bundle for
 * one edge more from the pool.
 */
public final class Ef1Binary extends WelfareAlgorithm {
  public Ef1Binary() {
    super(
        "ef1-binary",
        "EF1 for weights 0 and 1: the poorest who can gains one edge (Algorithm 4)",
        "1/3 of the unconstrained welfare");
  }

  @Override
  Rational part(long agents) {
    return Rational.of(1, 3);
  }

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    return instance.valuations().areBinary()
        ? Optional.empty()
        : Optional.of("needs all positive weights to be equal");
  }

  @Override
  public Allocation run(FairInstance instance, Context context) {
    Valuations valuations = instance.valuations();
    Bundles bundles = new Bundles(instance, context.budget());
    boolean changed = true;
    while (changed) {
      changed =
          bundles.poorestFirst().stream()
              .anyMatch(
                  agent ->
                      extend(valuations, bundles, agent)
                          || trade(valuations, bundles, agent, context.budget()));
    }
    return bundles.complete();
  }

  private static boolean extend(Valuations valuations, Bundles bundles, int agent) {
    BitSet before = bundles.vertices(agent);
    for (int edge : valuations.of(agent).edgesInside(bundles.pool())) {
      valuations.ends(edge).stream().forEach(vertex -> bundles.add(agent, vertex));
      if (bundles.strongEnvier(agent).isEmpty()) {
        return true;
      }
      bundles.set(agent, before);
    }
    return false;
  }

  private static boolean trade(Valuations valuations, Bundles bundles, int agent, Budget budget) {
    Utility utility = valuations.of(agent);
    if (utility.of(bundles.pool(), budget).isAtMost(bundles.own(agent))) {
      return false;
    }
    int edges = bundles.own(agent).divide(utility.step()).numerator().intValueExact();
    bundles.set(
        agent,
        valuations.ends(
            Arrays.copyOf(CanonicalMatching.inside(utility, bundles.pool(), budget), edges + 1)));
    return true;
  }
}
