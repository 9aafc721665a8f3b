package org.matchproof.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.Weights;

class DecompositionsTest {
  @Property(seed = "1", tries = 200)
  void blocksEqualJGraphTs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(20);
    Graph graph = RandomGraphs.connected(n, n + random.nextInt(n), random);
    var theirs = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    IntStream.range(0, n).forEach(theirs::addVertex);
    IntStream.range(0, graph.edgeCount()).forEach(e -> theirs.addEdge(graph.u(e), graph.v(e)));
    assertThat(
            Block.all(graph).stream()
                .map(
                    block ->
                        IntStream.range(0, block.part().graph().vertexCount())
                            .mapToObj(block.part()::vertex)
                            .collect(Collectors.toSet())))
        .containsExactlyInAnyOrderElementsOf(
            new BiconnectivityInspector<>(theirs)
                .getBlocks().stream().map(block -> Set.copyOf(block.vertexSet())).toList());
  }

  @Test
  void aLongPathNeedsNoDeepStack() {
    int n = 50_000;
    assertThat(
            Block.all(
                Graph.of(n, IntStream.range(1, n).flatMap(v -> IntStream.of(v - 1, v)).toArray())))
        .hasSize(n - 1);
  }

  @Property(seed = "2", tries = 400)
  void theMinimumCutEqualsEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graphs.messy(2 + random.nextInt(7), random);
    long[] capacities = random.longs(graph.edgeCount(), 0, 9).toArray();
    long least =
        IntStream.range(1, 1 << (graph.vertexCount() - 1))
            .mapToLong(
                side ->
                    IntStream.range(0, capacities.length)
                        .filter(e -> ((side >> graph.u(e) ^ side >> graph.v(e)) & 1) == 1)
                        .mapToLong(e -> capacities[e])
                        .sum())
            .min()
            .orElseThrow();
    assertThat(MinimumCut.of(graph, capacities, Budget.unlimited(), (capacity, side) -> {}))
        .isEqualTo(least);
  }

  @Property(seed = "3", tries = 60)
  void distancesAreThoseOfShortestPaths(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(40);
    Graph graph = RandomGraphs.connected(n, n + random.nextInt(2 * n), random);
    List<Rational> weights = Weights.pick(random).draw(graph.edgeCount(), random);
    Metric metric = Metric.of(graph, weights, Budget.unlimited());
    for (int v = 0; v < n; v++) {
      assertThat(Rational.sum(Arrays.stream(metric.path(0, v)).mapToObj(weights::get).toList()))
          .isEqualTo(metric.distance(0, v));
      assertThat(metric.grid().value(metric.steps(0, v)))
          .isGreaterThanOrEqualTo(metric.distance(0, v));
    }
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      assertThat(metric.distance(0, graph.head(arc)))
          .isLessThanOrEqualTo(metric.distance(0, graph.tail(arc)).add(weights.get(arc >> 1)));
    }
  }
}
