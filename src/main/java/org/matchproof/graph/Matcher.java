package org.matchproof.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;

/**
 * Heaviest matchings of one graph under 64-bit weights: the inner loop of the searches. For a
 * cheapest perfect matching, negate the costs. {@link Matchings} takes numbers of any size.
 *
 * <p>A dense graph is solved on a few good edges at each vertex. The duals then price all the
 * others, and violated edges join until none is left, so the answer is exact.
 */
@Internal
public final class Matcher {
  /** The weight of an edge that is to be ignored. */
  public static final long ABSENT = BlossomSearch.ABSENT;

  private static final int CORE_DEGREE = 6;
  private static final int DENSE_EDGES_PER_VERTEX = 4 * CORE_DEGREE;

  private final Graph graph;
  private final Budget budget;

  public Matcher(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  /**
   * Returns the largest size of weight allowed. A larger one throws {@link ArithmeticException}.
   */
  public static long maxWeight(int vertexCount) {
    return (1L << 56) / (vertexCount + 1);
  }

  /** Returns a heaviest matching of any size. */
  public IntegerMatching heaviest(long[] weights) {
    return solve(weights, false, new BitSet());
  }

  /** Returns a heaviest perfect matching, if there is one. */
  public Optional<IntegerMatching> heaviestPerfect(long[] weights) {
    return heaviestPerfect(weights, new BitSet());
  }

  /** Returns a heaviest perfect matching of the graph without some vertices, if there is one. */
  public Optional<IntegerMatching> heaviestPerfect(long[] weights, BitSet removed) {
    long[] kept = removed.isEmpty() ? weights : weights.clone();
    removed.stream().flatMap(graph::edgesAt).forEach(edge -> kept[edge] = ABSENT);
    return Optional.of(solve(kept, true, removed)).filter(matching -> matching.barrier().isEmpty());
  }

  /** Returns the proof that the graph has no perfect matching, if it has none. */
  public Optional<TutteSet> obstruction() {
    return solve(new long[graph.edgeCount()], true, new BitSet())
        .barrier()
        .map(barrier -> new TutteSet(Arrays.stream(barrier).boxed().toList()));
  }

  /**
   * Returns, for each vertex of a complete graph of odd order, the weight of a heaviest perfect
   * matching of all the others.
   *
   * <p>One search gives them all: it ends with a single blossom, in which any vertex can be the
   * exposed one along tight edges. Each such matching weighs a constant less that vertex's price.
   */
  public long[] heaviestWithoutEach(long[] weights) {
    IntegerMatching matching = solve(weights, true, new BitSet());
    int exposed =
        IntStream.range(0, graph.vertexCount())
            .filter(v -> matching.mate(v) == IntegerMatching.EXPOSED)
            .findFirst()
            .orElseThrow();
    long[] without = new long[graph.vertexCount()];
    Arrays.setAll(
        without,
        v -> matching.weight() + (matching.doubledPrice(exposed) - matching.doubledPrice(v)) / 2);
    return without;
  }

  private IntegerMatching solve(long[] weights, boolean perfect, BitSet removed) {
    long limit = maxWeight(graph.vertexCount());
    for (long weight : weights) {
      if (weight != ABSENT && Math.abs(weight) > limit) {
        throw new ArithmeticException("weight " + weight + " is beyond the kernel's limit");
      }
    }
    boolean dense = graph.edgeCount() > (long) DENSE_EDGES_PER_VERTEX * graph.vertexCount();
    return (dense ? solveByPricing(weights, perfect, removed) : Optional.<IntegerMatching>empty())
        .orElseGet(() -> new BlossomSearch(graph, weights, perfect).run(removed, budget));
  }

  /** Gives up if the few edges get a search stuck where the whole graph might not. */
  private Optional<IntegerMatching> solveByPricing(
      long[] weights, boolean perfect, BitSet removed) {
    BitSet core = firstCore(weights);
    while (true) {
      budget.check();
      int[] edges = core.stream().toArray();
      long[] coreWeights = Arrays.stream(edges).mapToLong(edge -> weights[edge]).toArray();
      IntegerMatching matching =
          new BlossomSearch(graph.withEdges(edges), coreWeights, perfect)
              .run(removed, budget)
              .lift(graph, weights, edges);
      if (matching.barrier().isPresent() && !matching.isOneBlossom()) {
        return Optional.empty();
      }
      BestEdges violated = new BestEdges(graph, CORE_DEGREE);
      for (int edge = 0; edge < weights.length; edge++) {
        // The prices alone cover most edges, and odd sets only add to them.
        if (weights[edge] != ABSENT
            && matching.doubledPrice(graph.u(edge)) + matching.doubledPrice(graph.v(edge))
                < 2 * weights[edge]) {
          long slack = matching.doubledSlack(edge, weights[edge]);
          if (slack < 0 && !graph.isLoop(edge)) {
            violated.offer(edge, -slack);
          }
        }
      }
      if (!violated.addTo(core)) {
        return Optional.of(matching);
      }
    }
  }

  /**
   * The heaviest edges at each vertex, and the ring 0-1-2-..., which a complete graph can match.
   */
  private BitSet firstCore(long[] weights) {
    BitSet core = new BitSet(weights.length);
    BestEdges heaviest = new BestEdges(graph, CORE_DEGREE);
    for (int edge = 0; edge < weights.length; edge++) {
      if (weights[edge] != ABSENT) {
        heaviest.offer(edge, weights[edge]);
        int span = Math.abs(graph.u(edge) - graph.v(edge));
        if (span == 1 || span == graph.vertexCount() - 1) {
          core.set(edge);
        }
      }
    }
    heaviest.addTo(core);
    return core;
  }
}
