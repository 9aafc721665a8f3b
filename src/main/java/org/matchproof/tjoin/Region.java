package org.matchproof.tjoin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Metric;
import org.matchproof.graph.SpanningTree;
import org.matchproof.graph.Subgraph;
import org.matchproof.tjoin.check.FarthestFirst;

/** A block or a component of the graph. Its distances are computed when first needed, and kept. */
@Internal
public final class Region {
  /**
   * From this size on, a sparse region is joined along its own edges, without all its distances.
   */
  private static final int LARGE = 300;

  private final Subgraph part;
  private final List<Rational> weights;
  private volatile @Nullable Metric metric;
  private volatile @Nullable FarthestFirst farthestFirst;
  private volatile @Nullable Joined latest;

  private record Joined(Selection vertices, List<Integer> edges) {}

  Region(Subgraph part, List<Rational> allWeights) {
    this.part = part;
    this.weights = part.restrict(allWeights);
  }

  public Subgraph part() {
    return part;
  }

  public Graph graph() {
    return part.graph();
  }

  public int size() {
    return graph().vertexCount();
  }

  /** The weights of its own edges. */
  public List<Rational> weights() {
    return weights;
  }

  /**
   * Returns the weights as 64-bit integers, for heuristics. If they are too wide, they are rounded
   * up, and cut off where a spanning tree is far cheaper.
   */
  public long[] roughWeights() {
    long limit = Matcher.maxWeight(size());
    Grid grid = Grid.of(weights, limit);
    if (grid.isExact()) {
      return grid.ceil(weights);
    }
    List<Rational> sorted = weights.stream().sorted().toList();
    long[] ranks =
        weights.stream().mapToLong(weight -> Collections.binarySearch(sorted, weight)).toArray();
    Rational tree =
        Rational.sum(
            Arrays.stream(SpanningTree.cheapest(graph(), ranks, 0))
                .mapToObj(arc -> weights.get(arc >> 1))
                .toList());
    List<Rational> capped =
        weights.stream().map((tree.signum() == 0 ? Rational.ONE : tree.multiply(2))::min).toList();
    return Grid.of(capped, limit).ceil(capped);
  }

  /** Returns a spanning tree as arcs from a root outwards: a cheapest one by the rough weights. */
  public int[] spanningTree(int root) {
    return SpanningTree.cheapest(graph(), roughWeights(), root);
  }

  public Metric metric(Budget budget) {
    Metric known = metric;
    if (known == null) {
      known = Metric.of(graph(), weights, budget);
      metric = known;
    }
    return known;
  }

  public FarthestFirst farthestFirst(Budget budget) {
    FarthestFirst known = farthestFirst;
    if (known == null) {
      known = new FarthestFirst(metric(budget), budget);
      farthestFirst = known;
    }
    return known;
  }

  /** Returns the cost of a cheapest join of an even set. */
  public Rational cost(int[] vertices, Budget budget) {
    if (vertices.length == 0) {
      return Rational.ZERO;
    }
    return isLargeAndSparse()
        ? Rational.sum(Arrays.stream(join(vertices, budget)).mapToObj(weights::get).toList())
        : metric(budget).cost(metric(budget).pair(vertices, budget));
  }

  /** Returns the edges of a cheapest join of an even set. */
  int[] join(int[] vertices, Budget budget) {
    if (vertices.length == 0) {
      return vertices;
    }
    if (isLargeAndSparse()) {
      // A solution is valued, valued again as part of the whole, and then explained.
      Joined known = latest;
      if (known == null || !known.vertices().equals(Selection.of(vertices))) {
        known =
            new Joined(
                Selection.of(vertices),
                Arrays.stream(SparseJoin.of(graph(), weights, vertices, budget)).boxed().toList());
        latest = known;
      }
      return known.edges().stream().mapToInt(edge -> edge).toArray();
    }
    int[] pairing = metric(budget).pair(vertices, budget);
    BitSet edges = new BitSet();
    for (int i = 0; i < pairing.length; i += 2) {
      budget.check();
      Arrays.stream(metric(budget).path(pairing[i], pairing[i + 1])).forEach(edges::flip);
    }
    return edges.stream().toArray();
  }

  private boolean isLargeAndSparse() {
    return size() >= LARGE && graph().edgeCount() < (long) size() * size() / 50;
  }

  /** Returns a walk through this region's vertices in the numbers of the whole graph. */
  public int[] lift(int[] walk) {
    return Arrays.stream(walk).map(part::vertex).toArray();
  }

  /** Flips, in a set of the whole graph's vertices, those that are given by their numbers here. */
  public void flip(int[] local, BitSet whole) {
    Arrays.stream(local).map(part::vertex).forEach(whole::flip);
  }
}
