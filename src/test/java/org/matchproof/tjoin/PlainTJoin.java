package org.matchproof.tjoin;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;

/** The definition written down once more, sharing no code with the product. */
final class PlainTJoin {
  private PlainTJoin() {}

  static Optional<Rational> optimum(TJoinInstance instance) {
    return costs(instance).values().stream().max(Comparator.naturalOrder());
  }

  /** Returns the cost of every solution. */
  static Map<Selection, Rational> costs(TJoinInstance instance) {
    Rational[][] distance = distances(instance);
    int n = distance.length;
    Rational[] cost = new Rational[1 << n];
    cost[0] = Rational.ZERO;
    for (int set = 1; set < cost.length; set++) {
      int u = Integer.numberOfTrailingZeros(set);
      for (int v = u + 1; v < n; v++) {
        if ((set >> v & 1) == 1) {
          cost[set] = least(cost[set], cost[set ^ 1 << u ^ 1 << v], distance[u][v]);
        }
      }
    }
    return IntStream.range(0, cost.length)
        .filter(
            set ->
                instance.pairs().isEmpty()
                    || Integer.bitCount(set) == 2 * instance.pairs().getAsInt())
        .filter(set -> cost[set] != null)
        .boxed()
        .collect(
            Collectors.toMap(
                set -> Selection.of(BitSet.valueOf(new long[] {set})), set -> cost[set]));
  }

  /** Returns the lengths of shortest paths, or null where there is none. */
  static Rational[][] distances(TJoinInstance instance) {
    Graph graph = instance.graph();
    int n = graph.vertexCount();
    Rational[][] distance = new Rational[n][n];
    for (int e = 0; e < graph.edgeCount(); e++) {
      distance[graph.u(e)][graph.v(e)] =
          distance[graph.v(e)][graph.u(e)] =
              least(distance[graph.u(e)][graph.v(e)], instance.weights().get(e), Rational.ZERO);
    }
    for (int via = 0; via < n; via++) {
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          distance[u][v] = least(distance[u][v], distance[u][via], distance[via][v]);
        }
      }
    }
    return distance;
  }

  /** Returns the lesser of one number and a sum, where null is infinite. */
  private static Rational least(Rational known, Rational a, Rational b) {
    return a == null || b == null ? known : known == null ? a.add(b) : known.min(a.add(b));
  }
}
