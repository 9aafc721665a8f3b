package org.matchproof.robust;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Matchings;

/**
 * Whole costs of any size that change between cheapest perfect matchings. Small ones stay in 64
 * bits.
 */
@Internal
public final class WorkingCosts {
  private final Graph graph;
  private final Rational[] costs;
  private final long[] gains;
  private final int mostBits;
  private boolean wide;

  public WorkingCosts(Graph graph, List<Rational> costs) {
    this.graph = graph;
    this.costs = new Rational[costs.size()];
    this.gains = new long[costs.size()];
    this.mostBits = BigInteger.valueOf(Matcher.maxWeight(graph.vertexCount())).bitLength() - 1;
    for (int edge = 0; edge < gains.length; edge++) {
      set(edge, costs.get(edge));
    }
  }

  public Rational get(int edge) {
    return costs[edge];
  }

  public void set(int edge, Rational cost) {
    costs[edge] = cost;
    gains[edge] = -cost.numerator().longValue();
    wide |= !cost.isInteger() || cost.numerator().bitLength() > mostBits;
  }

  /** Returns a cheapest perfect matching of a graph that is known to have one. */
  public PricedMatching cheapest(Budget budget) {
    return find(budget).orElseThrow();
  }

  public Optional<PricedMatching> find(Budget budget) {
    budget.check();
    return wide
        ? Matchings.cheapestPerfect(graph, Arrays.asList(costs), budget)
            .map(found -> priced(found.edges(), found.weight()))
        : new Matcher(graph, budget)
            .heaviestPerfect(gains)
            .map(found -> priced(found.edges(), Rational.of(-found.weight())));
  }

  /**
   * Returns, in rising order, edges among which lies every perfect matching that costs less than a
   * limit.
   */
  public List<Integer> edgesBelow(Rational limit, Budget budget) {
    IntStream edges = IntStream.range(0, gains.length).filter(edge -> !graph.isLoop(edge));
    if (wide || limit.numerator().bitLength() > Long.SIZE - 4) {
      return edges.boxed().toList();
    }
    long most = limit.ceil().longValueExact() - 1;
    return new Matcher(graph, budget)
        .heaviestPerfect(gains)
        .map(
            best ->
                edges
                    .filter(
                        edge -> best.doubledSlack(edge, gains[edge]) <= 2 * (most + best.weight()))
                    .boxed()
                    .toList())
        .orElse(List.of());
  }

  private static PricedMatching priced(int[] edges, Rational cost) {
    List<Integer> list = new ArrayList<>(edges.length);
    for (int edge : edges) {
      list.add(edge);
    }
    return new PricedMatching(list, cost);
  }
}
