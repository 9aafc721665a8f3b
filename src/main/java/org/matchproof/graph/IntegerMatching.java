package org.matchproof.graph;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/** A heaviest matching under 64-bit weights, with the duals that prove it. */
@Internal
public final class IntegerMatching {
  /** The edge or the mate of a vertex that is not matched. */
  public static final int EXPOSED = -1;

  private final Graph graph;
  private final int[] edgeAt;
  private final long weight;
  private final IntegerDual dual;
  private final int @Nullable [] barrier;

  IntegerMatching(
      Graph graph, long[] weights, int[] edgeAt, IntegerDual dual, int @Nullable [] barrier) {
    this.graph = graph;
    this.edgeAt = edgeAt;
    this.dual = dual;
    this.barrier = barrier;
    long sum = 0;
    for (int v = 0; v < edgeAt.length; v++) {
      sum += isFirstEnd(v) ? weights[edgeAt[v]] : 0;
    }
    this.weight = sum;
  }

  /** Returns this matching of a subgraph as one of the graph whose {@code edges} it has. */
  IntegerMatching lift(Graph whole, long[] weights, int[] edges) {
    int[] lifted =
        Arrays.stream(edgeAt).map(edge -> edge == EXPOSED ? EXPOSED : edges[edge]).toArray();
    return new IntegerMatching(whole, weights, lifted, dual, barrier);
  }

  public long weight() {
    return weight;
  }

  /** Returns the matched edges in rising order. */
  public int[] edges() {
    int[] edges = new int[edgeAt.length / 2];
    int count = 0;
    for (int v = 0; v < edgeAt.length; v++) {
      if (isFirstEnd(v)) {
        edges[count++] = edgeAt[v];
      }
    }
    Arrays.sort(edges, 0, count);
    return Arrays.copyOf(edges, count);
  }

  public int edgeAt(int vertex) {
    return edgeAt[vertex];
  }

  public int mate(int vertex) {
    return edgeAt[vertex] == EXPOSED ? EXPOSED : graph.other(edgeAt[vertex], vertex);
  }

  /** Returns twice a vertex's dual. A matching that leaves it exposed loses at least half this. */
  public long doubledPrice(int vertex) {
    return dual.price(vertex);
  }

  /** Returns twice an edge's reduced cost. A matching that uses it loses at least half this. */
  public long doubledSlack(int edge, long weight) {
    return dual.slack(graph.u(edge), graph.v(edge), weight);
  }

  /** Returns the certificate, for weights that count in this unit. */
  public MatchingDual dual(Rational unit) {
    return dual.exact(unit);
  }

  /**
   * Returns the odd vertices of the tree that got stuck, if a perfect matching was sought in vain.
   */
  Optional<int[]> barrier() {
    return Optional.ofNullable(barrier);
  }

  /** Whether the search ended with every vertex in one blossom. */
  boolean isOneBlossom() {
    return dual.isOneBlossom();
  }

  private boolean isFirstEnd(int vertex) {
    return edgeAt[vertex] != EXPOSED && graph.u(edgeAt[vertex]) == vertex;
  }
}
