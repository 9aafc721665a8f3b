package org.matchproof.fair;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.Matchings;
import org.matchproof.graph.Subgraph;

/** One agent's value for sets of vertices: the weight of a heaviest matching inside the set. */
@Internal
public final class Utility {
  private final Graph graph;
  private final List<Rational> weights;
  private final Rational step;
  private final Rational heaviest;

  /** The weights in steps, if they fit the matching kernel. */
  private final long @Nullable [] whole;

  /** The vertex whose removal leaves a set worth least, and that worth. */
  public record Removal(int vertex, Rational remainder) {}

  Utility(Graph graph, List<Rational> weights) {
    this.graph = graph;
    this.weights = List.copyOf(weights);
    this.step = Grid.divisor(weights);
    this.heaviest = weights.stream().reduce(Rational.ZERO, Rational::max);
    Grid grid = Grid.of(step, heaviest, Matcher.maxWeight(graph.vertexCount()));
    this.whole = grid.isExact() ? grid.floor(weights) : null;
  }

  /** Returns the utility that gives each edge of the same graph this weight. */
  public Utility reweigh(IntFunction<Rational> weight) {
    return new Utility(graph, IntStream.range(0, weights.size()).mapToObj(weight).toList());
  }

  public Utility capped(Rational cap) {
    return reweigh(edge -> weight(edge).min(cap));
  }

  public Graph graph() {
    return graph;
  }

  public List<Rational> weights() {
    return weights;
  }

  public Rational weight(int edge) {
    return weights.get(edge);
  }

  public Rational weight(int[] edges) {
    Rational sum = Rational.ZERO;
    for (int edge : edges) {
      sum = sum.add(weight(edge));
    }
    return sum;
  }

  /** Returns an edge's weight in {@linkplain #step steps}. */
  public BigInteger steps(int edge) {
    return whole == null ? weight(edge).divide(step).numerator() : BigInteger.valueOf(whole[edge]);
  }

  public boolean values(int edge) {
    return weight(edge).signum() > 0;
  }

  /** A number of which every weight is a whole multiple. */
  public Rational step() {
    return step;
  }

  public Rational heaviest() {
    return heaviest;
  }

  /** Whether all positive weights are equal. */
  public boolean isUniform() {
    return heaviest.isAtMost(step);
  }

  public Rational of(BitSet vertices, Budget budget) {
    return weight(matching(vertices, budget));
  }

  public Rational ofAll(Budget budget) {
    return weight(matching(budget));
  }

  /** Returns a heaviest matching of the whole graph. */
  public int[] matching(Budget budget) {
    return matching(everyVertex(), budget);
  }

  /** Returns a heaviest matching inside a set, in rising order and with no edge of weight 0. */
  public int[] matching(BitSet vertices, Budget budget) {
    budget.check();
    int[] edges = edgesInside(vertices);
    if (edges.length <= 1) {
      return edges;
    }
    Subgraph inside = new Subgraph(graph, edges);
    int[] matched;
    if (whole == null) {
      matched = Matchings.heaviest(inside.graph(), inside.restrict(weights), budget).edges();
    } else {
      long[] local = new long[edges.length];
      for (int i = 0; i < local.length; i++) {
        local[i] = whole[inside.edge(i)];
      }
      matched = new Matcher(inside.graph(), budget).heaviest(local).edges();
    }
    Arrays.setAll(matched, i -> inside.edge(matched[i]));
    return matched;
  }

  /** Returns the proof that no matching outweighs {@link #matching}. */
  public MatchingDual dual(Budget budget) {
    return whole == null
        ? Matchings.heaviest(graph, weights, budget).dual()
        : new Matcher(graph, budget).heaviest(whole).dual(step);
  }

  /** Returns the edges of positive weight that have both ends in a set, in rising order. */
  public int[] edgesInside(BitSet vertices) {
    IntList edges = new IntList();
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      for (int arc : graph.arcs(v)) {
        if (arc % 2 == 0 && vertices.get(graph.head(arc)) && values(arc >> 1)) {
          edges.add(arc >> 1);
        }
      }
    }
    return edges.toArray();
  }

  /** Returns the edges by falling weight; equal ones keep their order. */
  public int[] heaviestFirst(int[] edges) {
    return Arrays.stream(edges)
        .boxed()
        .sorted(Comparator.<Integer, Rational>comparing(weights::get).reversed())
        .mapToInt(edge -> edge)
        .toArray();
  }

  /**
   * Returns the removal that hurts a set most, unless the set is worth nothing. Only a matched
   * vertex can hurt, and by no more than its edge weighs.
   */
  public Optional<Removal> bestRemoval(BitSet vertices, Budget budget) {
    return removal(vertices, Optional.empty(), budget);
  }

  /** Whether an agent who has {@code own} envies a set whichever vertex is taken from it. */
  public boolean stronglyEnvies(BitSet vertices, Rational own, Budget budget) {
    return removal(vertices, Optional.of(own), budget)
        .filter(best -> best.remainder().isAbove(own))
        .isPresent();
  }

  /** Given a level, it looks only until it knows on which side of the level the best removal is. */
  private Optional<Removal> removal(BitSet vertices, Optional<Rational> level, Budget budget) {
    int[] matching = heaviestFirst(matching(vertices, budget));
    if (matching.length == 0) {
      return Optional.empty();
    }
    Rational worth = weight(matching);
    Removal best = new Removal(graph.u(matching[0]), worth);
    BitSet rest = (BitSet) vertices.clone();
    for (int end = 0; end < 2 * matching.length; end++) {
      int edge = matching[end / 2];
      Rational floor = worth.subtract(weight(edge));
      Rational least = best.remainder();
      if (floor.isAtLeast(least)
          || level.filter(own -> least.isAtMost(own) || floor.isAbove(own)).isPresent()) {
        break;
      }
      int vertex = graph.tail(2 * edge + end % 2);
      rest.clear(vertex);
      Rational remainder = of(rest, budget);
      rest.set(vertex);
      best = remainder.isBelow(least) ? new Removal(vertex, remainder) : best;
    }
    return Optional.of(best);
  }

  public BitSet everyVertex() {
    BitSet all = new BitSet();
    all.set(0, graph.vertexCount());
    return all;
  }
}
