package org.matchproof.tjoin.check;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/**
 * The best choice that leaves out at most one vertex. By Alipour's Theorem 4.1 it is optimal in a
 * complete graph in which no weight is more than twice another.
 */
public record NearlyAll(Selection selection, Rational cost) {
  /** Returns why the theorem does not apply to a graph, if it does not. */
  public static Optional<String> obstacle(TJoinInstance instance) {
    Graph graph = instance.graph();
    int n = graph.vertexCount();
    List<Rational> weights =
        instance.regions().blocks().stream().flatMap(block -> block.weights().stream()).toList();
    if (!weights.isEmpty()
        && Collections.max(weights).isAbove(Collections.min(weights).multiply(2))) {
      return Optional.of("needs weights of which none is more than twice another");
    }
    boolean complete =
        IntStream.range(0, n)
            .allMatch(
                v -> Arrays.stream(graph.arcs(v)).map(graph::head).distinct().count() == n - 1);
    return complete ? Optional.empty() : Optional.of("needs a complete graph");
  }

  /** Finds the choice, or throws {@link Refuted} if the theorem does not apply. */
  public static NearlyAll best(TJoinInstance instance, Budget budget) {
    obstacle(instance)
        .ifPresent(
            reason -> {
              throw new Refuted("the certificate " + reason);
            });
    int[] all = IntStream.range(0, instance.graph().vertexCount()).toArray();
    NearlyAll best = new NearlyAll(Selection.of(), Rational.ZERO);
    if (all.length < 2) {
      return best;
    }
    Region whole = instance.regions().blocks().get(0);
    if (all.length % 2 == 0) {
      return new NearlyAll(Selection.of(all), whole.cost(all, budget));
    }
    Metric metric = whole.metric(budget);
    long[] roundedUp = metric.pairWithoutEach(all, budget);
    for (int out : all) {
      if (metric.grid().value(roundedUp[out]).isAbove(best.cost)) {
        int[] rest = Arrays.stream(all).filter(v -> v != out).toArray();
        Rational cost = whole.cost(rest, budget);
        best = cost.isAbove(best.cost) ? new NearlyAll(Selection.of(rest), cost) : best;
      }
    }
    return best;
  }
}
