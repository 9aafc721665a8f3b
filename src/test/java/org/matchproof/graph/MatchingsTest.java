package org.matchproof.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.Json;
import org.matchproof.testing.Weights;

class MatchingsTest {
  private static final Budget BUDGET = Budget.unlimited();

  /** Tries every matching of the vertices that are left. */
  private static Optional<Rational> enumerate(
      Graph graph, List<Rational> weights, int left, boolean perfect) {
    if (left == 0) {
      return Optional.of(Rational.ZERO);
    }
    int v = Integer.numberOfTrailingZeros(left);
    int rest = left & ~(1 << v);
    Stream<Rational> matched =
        graph
            .edgesAt(v)
            .filter(e -> (rest >> graph.other(e, v) & 1) == 1)
            .boxed()
            .flatMap(
                e ->
                    enumerate(graph, weights, rest & ~(1 << graph.other(e, v)), perfect)
                        .map(weights.get(e)::add)
                        .stream());
    return Stream.concat(
            matched, perfect ? Stream.empty() : enumerate(graph, weights, rest, false).stream())
        .max(Comparator.naturalOrder());
  }

  private static void assertCertified(
      Graph graph, List<Rational> weights, Matching matching, boolean perfect) {
    BitSet covered = NamedGraph.numbered(graph).checkMatching(matching.edges());
    assertThat(!perfect || covered.cardinality() == graph.vertexCount()).isTrue();
    assertThat(
            perfect
                ? matching.dual().checkPerfectBound(graph, weights)
                : matching.dual().checkBound(graph, weights))
        .isEqualTo(matching.weight());
  }

  private static List<Rational> signed(Weights kind, int count, Random random) {
    return kind.draw(count, random).stream()
        .map(weight -> random.nextInt(6) == 0 ? weight.negate() : weight)
        .toList();
  }

  @Property(seed = "1", tries = 1500)
  void equalsEnumeration(@ForAll long seed, @ForAll boolean perfect) {
    Random random = new Random(seed);
    Graph graph = Graphs.messy(random.nextInt(9), random);
    List<Rational> weights = signed(Weights.pick(random), graph.edgeCount(), random);
    Optional<Matching> found =
        perfect
            ? Matchings.heaviestPerfect(graph, weights, BUDGET)
            : Optional.of(Matchings.heaviest(graph, weights, BUDGET));
    assertThat(found.map(Matching::weight))
        .isEqualTo(enumerate(graph, weights, (1 << graph.vertexCount()) - 1, perfect));
  }

  @Property(seed = "2", tries = 500)
  void provesEveryAnswerOnLargerGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    Graph graph = Graphs.messy(random.nextInt(kind == Weights.BEYOND_64_BITS ? 24 : 70), random);
    List<Rational> weights = signed(kind, graph.edgeCount(), random);
    assertCertified(graph, weights, Matchings.heaviest(graph, weights, BUDGET), false);
    Matchings.heaviestPerfect(graph, weights, BUDGET)
        .ifPresentOrElse(
            matching -> assertCertified(graph, weights, matching, true),
            () -> new Matcher(graph, BUDGET).obstruction().orElseThrow().check(graph));
  }

  @Property(seed = "3", tries = 25)
  void equalsJGraphTOnClusteredPoints(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graph.complete(2 * (10 + random.nextInt(50)));
    int[][] points =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> random.ints(2, 0, 1000).map(x -> x + 5000 * random.nextInt(3)).toArray())
            .toArray(int[][]::new);
    var theirs = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(theirs::addVertex);
    List<Rational> costs = new ArrayList<>();
    for (int e = 0; e < graph.edgeCount(); e++) {
      long cost =
          Math.round(
              Math.hypot(
                  points[graph.u(e)][0] - points[graph.v(e)][0],
                  points[graph.u(e)][1] - points[graph.v(e)][1]));
      costs.add(Rational.of(cost));
      theirs.setEdgeWeight(theirs.addEdge(graph.u(e), graph.v(e)), (double) cost);
    }
    Matching ours = Matchings.cheapestPerfect(graph, costs, BUDGET).orElseThrow();
    assertThat(ours.weight().doubleValue())
        .isEqualTo(new KolmogorovWeightedPerfectMatching<>(theirs).getMatching().getWeight());
    assertThat(ours.dual().checkPerfectBound(graph, costs.stream().map(Rational::negate).toList()))
        .isEqualTo(ours.weight().negate());
  }

  @Property(seed = "4", tries = 60)
  void oneSearchPricesTheRemovalOfEachVertex(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graph.complete(1 + 2 * random.nextInt(35));
    long[] weights = random.longs(graph.edgeCount(), -(1L << random.nextInt(20)), 1).toArray();
    Matcher matcher = new Matcher(graph, BUDGET);
    long[] without = matcher.heaviestWithoutEach(weights);
    for (int v = 0; v < without.length; v++) {
      BitSet removed = new BitSet();
      removed.set(v);
      assertThat(matcher.heaviestPerfect(weights, removed).orElseThrow().weight())
          .isEqualTo(without[v]);
    }
  }

  @Test
  void aWeightBeyondTheKernelIsNamedNotWrapped() {
    assertThatThrownBy(
            () -> new Matcher(Graph.of(2, 0, 1), BUDGET).heaviest(new long[] {Long.MAX_VALUE / 2}))
        .isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'prices': [0, 0, 0], 'oddSets': []}",
        "{'prices': [0, 0, 0], 'oddSets': [{'vertices': [0, 1, 2], 'charge': 0.99}]}",
        "{'prices': [2, 2, -1], 'oddSets': []}",
        "{'prices': [1, 1, 1], 'oddSets': [{'vertices': [0, 1, 2], 'charge': -1}]}",
        "{'prices': [0, 0, 0], 'oddSets': [{'vertices': [0, 0, 1, 1, 2], 'charge': 0.5}]}",
        "{'prices': [1, 1], 'oddSets': []}"
      })
  void refutesForgedDualsOfATriangle(String forged) {
    MatchingDual dual = MatchingDual.read(Json.of(forged), Names.numbered("", 3));
    assertThatThrownBy(
            () -> dual.checkBound(Graph.complete(3), Collections.nCopies(3, Rational.ONE)))
        .isInstanceOf(Refuted.class);
  }

  @Test
  void refusesDualsWithManyUnrelatedDenominators() {
    BigInteger wide = BigInteger.TEN.pow(500);
    List<Rational> prices =
        IntStream.range(0, 100)
            .mapToObj(i -> Rational.of(wide, wide.add(BigInteger.valueOf(i))))
            .toList();
    assertThatThrownBy(
            () ->
                new MatchingDual(prices, List.of())
                    .checkBound(Graph.of(100, 0, 1), List.of(Rational.ONE)))
        .hasMessageContaining("far finer");
  }

  @Test
  void refutesAForgedTutteSet() {
    assertThatThrownBy(() -> new TutteSet(List.of(1)).check(Graph.of(4, 0, 1, 1, 2, 2, 3)))
        .isInstanceOf(Refuted.class);
  }
}
