package org.matchproof.fair.approx;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;

/**
 * The paper's Algorithm 5, repaired: vertices move from the richer agent to the poorer, and the two
 * swap bundles just before the giver would come to envy.
 */
public final class Ef1TwoAgents extends WelfareAlgorithm {
  public Ef1TwoAgents() {
    super(
        "ef1-two-agents",
        "EF1 for two agents: move vertices from the richer to the poorer (Algorithm 5)",
        "1/3 of the unconstrained welfare");
  }

  @Override
  Rational part(long agents) {
    return Rational.of(1, 3);
  }

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    return instance.agents().size() == 2 ? Optional.empty() : Optional.of("needs two agents");
  }

  @Override
  public Allocation run(FairInstance instance, Context context) {
    Valuations valuations = instance.valuations();
    Budget budget = context.budget();
    Utility best = valuations.best();
    int[] matching = CanonicalMatching.of(best, budget);
    if (matching.length > 0 && best.heaviest().multiply(3).isAtLeast(best.weight(matching))) {
      int agent = valuations.of(0).heaviest().equals(best.heaviest()) ? 0 : 1;
      Bundles single = new Bundles(instance, budget);
      single.set(agent, valuations.ends(valuations.of(agent).weights().indexOf(best.heaviest())));
      return single.complete();
    }
    IntUnaryOperator owner =
        edge -> valuations.of(0).weight(edge).equals(best.weight(edge)) ? 0 : 1;
    List<int[]> edges =
        IntStream.range(0, 2)
            .mapToObj(
                agent ->
                    Arrays.stream(matching)
                        .filter(edge -> owner.applyAsInt(edge) == agent)
                        .toArray())
            .toList();
    Bundles bundles = Bundles.ofMatchings(instance, edges, budget);
    int poor = bundles.poorestFirst().get(0);
    int rich = 1 - poor;
    Utility giver = valuations.of(rich);
    int[] listed = giver.heaviestFirst(edges.get(rich));
    for (int end = 0; end < 2 * listed.length && !bundles.isEf1(); end++) {
      int vertex = valuations.graph().tail(2 * listed[end / 2] + end % 2);
      bundles.remove(rich, vertex);
      boolean swap = bundles.own(rich).isBelow(giver.of(bundles.vertices(poor), budget));
      bundles.add(poor, vertex);
      if (swap) {
        return Bundles.of(instance, List.of(bundles.vertices(1), bundles.vertices(0)), budget)
            .complete();
      }
    }
    return bundles.complete();
  }
}
