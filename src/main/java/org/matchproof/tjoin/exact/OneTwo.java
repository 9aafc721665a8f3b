package org.matchproof.tjoin.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/**
 * Alipour's Theorem 4.1. If no weight of a complete graph is more than twice another, adding two
 * vertices never makes a choice cheaper, so the optimum leaves out at most one.
 */
public final class OneTwo implements Method<TJoinInstance, Selection> {
  @Override
  public String name() {
    return "one-two";
  }

  @Override
  public String summary() {
    return "complete graphs in which no weight is more than twice another";
  }

  @Override
  public Optional<String> obstacle(TJoinInstance instance) {
    Graph graph = instance.graph();
    int n = graph.vertexCount();
    if (instance.pairs().isPresent()) {
      return Optional.of("does not work with pairs");
    }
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

  @Override
  public void solve(Search<TJoinInstance, Selection> search) {
    new Pieces(search)
        .forEachOpen(
            piece -> {
              int[] all = IntStream.range(0, piece.size()).toArray();
              if (all.length % 2 == 0) {
                piece.offer(all, search.budget());
              } else {
                long[] without = piece.metric.pairWithoutEach(all, search.budget());
                for (int out : all) {
                  if (without[out] > piece.toBeat()) {
                    piece.offer(
                        Arrays.stream(all).filter(v -> v != out).toArray(), search.budget());
                  }
                }
              }
              piece.proveOptimal();
            });
  }
}
