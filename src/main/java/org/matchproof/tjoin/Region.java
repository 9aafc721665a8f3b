package org.matchproof.tjoin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Metric;
import org.matchproof.graph.Subgraph;
import org.matchproof.tjoin.check.FarthestFirst;

/** A block or a component of the graph. Its distances are computed when first needed, and kept. */
@Internal
public final class Region {
  private final Subgraph part;
  private final List<Rational> weights;
  private volatile @Nullable Metric metric;
  private volatile @Nullable FarthestFirst farthestFirst;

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

  /** Returns the weights as 64-bit integers, for heuristics: rounded up if they are too wide. */
  public long[] roughWeights() {
    return Grid.of(weights, Matcher.maxWeight(size())).ceil(weights);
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

  /** Flips, in a set of the whole graph's vertices, those that are given by their numbers here. */
  public void flip(int[] local, BitSet whole) {
    Arrays.stream(local).map(part::vertex).forEach(whole::flip);
  }
}
