package org.matchproof.fair.exact.branchandbound;

import java.util.Arrays;
import java.util.function.LongFunction;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.graph.Matcher;

/**
 * How much more a graph's heaviest matching holds than some bundles need, and what each edge wastes
 * of that by the matching's duals. All amounts are doubled, like the duals.
 *
 * <p>If each bundle needs a weight {@code full} and {@code fewest} edges, it also needs {@code full
 * + fewest * shift} once every edge weighs {@code shift} more. That says more where the heaviest
 * matching has too few edges, so the shift is chosen to make the surplus small.
 */
final class Surplus {
  private final long[] weights;
  private final Need need;
  private final long shift;
  private final IntegerMatching matching;
  private final int[] edges;

  /** So many bundles, each of at least some weight and some number of edges. */
  record Need(int bundles, long full, int fewest) {}

  private Surplus(Graph graph, long[] weights, Need need, long shift, Budget budget) {
    long[] shifted = new long[weights.length];
    Arrays.setAll(shifted, edge -> weights[edge] + shift);
    this.weights = weights;
    this.need = need;
    this.shift = shift;
    this.matching = new Matcher(graph, budget).heaviest(shifted);
    this.edges = matching.edges();
  }

  /** The amount is convex in the shift, so the least lies near where two of its tangents cross. */
  static Surplus of(Graph graph, long[] weights, Need need, Effort effort) {
    LongFunction<Surplus> at =
        shift -> {
          effort.spend(300L * weights.length);
          return new Surplus(graph, weights, need, shift, effort.budget());
        };
    Surplus low = at.apply(0);
    if (low.amount() < 0 || low.slope() >= 0) {
      return low;
    }
    Surplus high = at.apply(need.full());
    while (high.slope() >= 0 && high.amount() >= 0) {
      Surplus middle = at.apply((low.weight() - high.weight()) / (high.slope() - low.slope()));
      if (middle.slope() <= low.slope() || middle.slope() >= high.slope()) {
        return middle;
      }
      low = middle.slope() < 0 ? middle : low;
      high = middle.slope() < 0 ? high : middle;
    }
    return high;
  }

  /** The edges that the matching has beyond the need. */
  private long slope() {
    return edges.length - (long) need.bundles() * need.fewest();
  }

  private long weight() {
    return matching.weight() - shift * edges.length;
  }

  Need need() {
    return need;
  }

  /** Negative if the need cannot be met. */
  long amount() {
    return 2 * (weight() - need.bundles() * need.full() + shift * slope());
  }

  /** The heaviest matching under the shifted weights. */
  int[] edges() {
    return edges;
  }

  /** Returns what taking an edge wastes. */
  long ofEdge(int edge) {
    return matching.doubledSlack(edge, weights[edge] + shift);
  }

  /** Returns what leaving out a vertex wastes. */
  long ofVertex(int vertex) {
    return matching.doubledPrice(vertex);
  }

  /** Returns what a bundle wastes by being heavier or larger than it needs to be. */
  long ofExcess(long load, int size) {
    return 2 * (Math.max(0, load - need.full()) + shift * Math.max(0, size - need.fewest()));
  }
}
