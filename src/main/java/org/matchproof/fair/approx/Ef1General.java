package org.matchproof.fair.approx;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Valuations;

/**
 * The paper's Algorithm 3: envy-cycle elimination along the matching of the agent who values the
 * graph most.
 */
public final class Ef1General extends WelfareAlgorithm {
  public Ef1General() {
    super(
        "ef1-general",
        "EF1: envy cycles along the keenest agent's matching (Algorithm 3)",
        "1/(n(3n-1)) of the unconstrained welfare");
  }

  @Override
  Rational part(long agents) {
    return Rational.of(1, agents * (3 * agents - 1));
  }

  @Override
  public Allocation run(FairInstance instance, Context context) {
    Valuations valuations = instance.valuations();
    Budget budget = context.budget();
    List<Rational> totals =
        IntStream.range(0, valuations.agentCount())
            .mapToObj(agent -> valuations.of(agent).ofAll(budget))
            .toList();
    int keenest = totals.indexOf(Collections.max(totals));
    int[] edges =
        valuations.of(keenest).heaviestFirst(CanonicalMatching.of(valuations.of(keenest), budget));
    Bundles bundles = new Bundles(instance, budget);
    if (edges.length > 0) {
      bundles.set(keenest, valuations.ends(edges[0]));
    }
    Map<Bundles.Bundle, Integer> reserved = new HashMap<>();
    int next = 1;
    while (next < edges.length) {
      int agent = bundles.unenvied();
      Integer waiting = reserved.remove(bundles.bundle(agent));
      if (waiting != null) {
        bundles.add(agent, waiting);
      } else {
        bundles.add(agent, valuations.graph().u(edges[next]));
        reserved.put(bundles.bundle(agent), valuations.graph().v(edges[next++]));
      }
    }
    return bundles.complete();
  }
}
