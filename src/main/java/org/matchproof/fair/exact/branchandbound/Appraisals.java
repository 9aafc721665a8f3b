package org.matchproof.fair.exact.branchandbound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Subgraph;

/**
 * What the ends of matchings are worth to every agent, each on a grid of her own and never too
 * high. Remembers its answers, and serves one thread.
 */
final class Appraisals {
  private static final long FINEST = 1L << 36;
  private static final int MOST_REMEMBERED = 1_000_000;

  private final Valuations valuations;
  private final Effort effort;
  private final Grid[] grids;
  private final long[][] weights;
  private final double[] units;
  private final boolean additive;
  private final Map<BitSet, Appraisal> known = new HashMap<>();

  /** A set's worth to each agent, and the most that removing one vertex takes from it. */
  @SuppressWarnings("ArrayRecordComponent") // Appraisals are never compared.
  record Appraisal(long[] worth, long[] loss) {
    private Appraisal(int agents) {
      this(new long[agents], new long[agents]);
    }

    /** The worth after the agent's best removal. */
    long remainder(int agent) {
      return worth[agent] - loss[agent];
    }
  }

  Appraisals(Valuations valuations, Effort effort) {
    this.valuations = valuations;
    this.effort = effort;
    Graph graph = valuations.graph();
    this.additive = IntStream.range(0, graph.vertexCount()).allMatch(v -> graph.degree(v) <= 1);
    this.grids = new Grid[valuations.agentCount()];
    this.weights = new long[grids.length][];
    for (int agent = 0; agent < grids.length; agent++) {
      Utility utility = valuations.of(agent);
      grids[agent] =
          Grid.of(
              utility.step(),
              utility.heaviest(),
              Math.min(FINEST, Matcher.maxWeight(graph.vertexCount())));
      weights[agent] = grids[agent].floor(utility.weights());
    }
    this.units =
        Arrays.stream(weights)
            .mapToDouble(own -> Arrays.stream(own).reduce(1, Math::max))
            .toArray();
  }

  /** Whether no two edges meet, so that each adds its weight to any set. */
  boolean isAdditive() {
    return additive;
  }

  /** An agent's heaviest weight on her grid, or 1 if she values nothing. */
  double unit(int agent) {
    return units[agent];
  }

  Grid grid(int agent) {
    return grids[agent];
  }

  /** An agent's weights on her grid, rounded down. The caller must not change them. */
  long[] weights(int agent) {
    return weights[agent];
  }

  /** Appraises the ends of a matching. */
  Appraisal of(int[] edges) {
    if (!additive) {
      return of(valuations.ends(edges));
    }
    Appraisal sum = new Appraisal(weights.length);
    for (int agent = 0; agent < weights.length; agent++) {
      for (int edge : edges) {
        sum.worth[agent] += weights[agent][edge];
        sum.loss[agent] = Math.max(sum.loss[agent], weights[agent][edge]);
      }
    }
    return sum;
  }

  private Appraisal of(BitSet vertices) {
    Appraisal appraisal = known.get(vertices);
    if (appraisal == null) {
      appraisal = appraise(vertices);
      if ((long) known.size() * weights.length >= MOST_REMEMBERED) {
        known.clear();
      }
      known.put(vertices, appraisal);
    }
    return appraisal;
  }

  /**
   * Components are appraised one by one, since they come up again far more often than whole sets.
   */
  private Appraisal appraise(BitSet vertices) {
    Appraisal sum = new Appraisal(weights.length);
    BitSet rest = (BitSet) vertices.clone();
    while (!rest.isEmpty()) {
      BitSet component = valuations.component(rest.nextSetBit(0), rest);
      Appraisal part = component.equals(vertices) ? appraiseConnected(component) : of(component);
      for (int agent = 0; agent < weights.length; agent++) {
        sum.worth[agent] += part.worth[agent];
        sum.loss[agent] = Math.max(sum.loss[agent], part.loss[agent]);
      }
      rest.andNot(component);
    }
    return sum;
  }

  private Appraisal appraiseConnected(BitSet vertices) {
    int[] edges = valuations.best().edgesInside(vertices);
    Graph inside = new Subgraph(valuations.graph(), edges).graph();
    Matcher matcher = new Matcher(inside, effort.budget());
    Appraisal appraisal = new Appraisal(weights.length);
    for (int agent = 0; agent < weights.length; agent++) {
      long[] own = new long[edges.length];
      for (int i = 0; i < own.length; i++) {
        own[i] = weights[agent][edges[i]];
      }
      IntegerMatching matching = matcher.heaviest(own);
      appraisal.worth[agent] = matching.weight();
      // Removing a vertex costs at most its edge, so the heaviest edges are tried first.
      long[] ceilings = new long[inside.vertexCount()];
      Arrays.setAll(
          ceilings,
          v -> matching.edgeAt(v) == IntegerMatching.EXPOSED ? 0 : own[matching.edgeAt(v)]);
      for (int v = highest(ceilings);
          ceilings.length > 0 && ceilings[v] > appraisal.loss[agent];
          v = highest(ceilings)) {
        long[] without = own.clone();
        for (int arc : inside.arcs(v)) {
          without[arc >> 1] = Matcher.ABSENT;
        }
        appraisal.loss[agent] =
            Math.max(appraisal.loss[agent], matching.weight() - matcher.heaviest(without).weight());
        ceilings[v] = 0;
        effort.spend(400L * edges.length);
      }
    }
    return appraisal;
  }

  private static int highest(long[] numbers) {
    int best = 0;
    for (int i = 1; i < numbers.length; i++) {
      best = numbers[i] > numbers[best] ? i : best;
    }
    return best;
  }
}
