package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/** Lists the full bundles that have the fewest edges allowed, and that fit into a surplus. */
final class ShortBundles {
  /** Among more bundles than these, splitting at a vertex is the quicker way. */
  private static final int MOST = 1000;

  private final Graph graph;
  private final long[] weights;
  private final Surplus surplus;
  private final Effort effort;
  private final BitSet used = new BitSet();
  private final IntList bundle = new IntList();
  private final List<Found> found = new ArrayList<>();

  private record Found(List<Integer> edges, long waste) {}

  private ShortBundles(Graph graph, long[] weights, Surplus surplus, Effort effort) {
    this.graph = graph;
    this.weights = weights;
    this.surplus = surplus;
    this.effort = effort;
  }

  /** Returns them with the least waste first, unless they are many. The weights must not rise. */
  static Optional<List<List<Integer>>> of(
      Graph graph, long[] weights, Surplus surplus, Effort effort) {
    ShortBundles list = new ShortBundles(graph, weights, surplus, effort);
    return list.extend(0, 0, 0)
        ? Optional.of(
            list.found.stream()
                .sorted(Comparator.comparingLong(Found::waste))
                .map(Found::edges)
                .toList())
        : Optional.empty();
  }

  private boolean extend(int from, long load, long waste) {
    long total = waste + surplus.ofExcess(load, bundle.size());
    int missing = surplus.need().fewest() - bundle.size();
    if (total > surplus.amount()) {
      return true;
    }
    if (missing == 0) {
      found.add(new Found(Arrays.stream(bundle.toArray()).boxed().toList(), total));
      return found.size() <= MOST;
    }
    effort.spend(weights.length - from + 1);
    boolean few = true;
    for (int edge = from;
        few && edge < weights.length && load + missing * weights[edge] >= surplus.need().full();
        edge++) {
      if (!used.get(graph.u(edge)) && !used.get(graph.v(edge))) {
        bundle.add(edge);
        flip(edge);
        few = extend(edge + 1, load + weights[edge], waste + surplus.ofEdge(edge));
        flip(bundle.pop());
      }
    }
    return few;
  }

  private void flip(int edge) {
    used.flip(graph.u(edge));
    used.flip(graph.v(edge));
  }
}
