package org.matchproof.fair.exact.branchandbound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Subgraph;

/**
 * What sets of vertices are worth to every agent, on her own scale from 0 to 1 for an edge and
 * never too high. Remembers its answers.
 */
final class Appraisals {
  private static final int BITS = 36;
  private static final int MOST_REMEMBERED = 200_000;

  private final Valuations valuations;
  private final Effort effort;
  private final long[][] weights;
  private final Map<BitSet, Appraisal> known = new HashMap<>();

  /** A set's worth to each agent, and the most that removing one vertex takes from it. */
  static final class Appraisal {
    private final long[] worth;
    private final long[] loss;

    private Appraisal(int agents) {
      worth = new long[agents];
      loss = new long[agents];
    }

    double whole(int agent) {
      return Math.scalb((double) worth[agent], -BITS);
    }

    double withoutOne(int agent) {
      return Math.scalb((double) (worth[agent] - loss[agent]), -BITS);
    }
  }

  Appraisals(Valuations valuations, Effort effort) {
    this.valuations = valuations;
    this.effort = effort;
    this.weights =
        IntStream.range(0, valuations.agentCount())
            .mapToObj(valuations::of)
            .map(
                utility ->
                    new Grid(unit(utility).divide(1L << BITS), false).floor(utility.weights()))
            .toArray(long[][]::new);
  }

  /** Returns the weight that is 1 on an agent's scale. */
  static Rational unit(Utility utility) {
    return utility.heaviest().max(utility.step());
  }

  /** The set must not change afterwards. */
  Appraisal of(BitSet vertices) {
    Appraisal appraisal = known.get(vertices);
    if (appraisal == null) {
      appraisal = appraise(vertices);
      if (known.size() >= MOST_REMEMBERED) {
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
