package org.matchproof.tjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Entry;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Metric;
import org.matchproof.graph.NamedGraph;
import org.matchproof.graph.RandomGraphs;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.Json;
import org.matchproof.testing.ProblemContract;
import org.matchproof.testing.Weights;
import org.matchproof.tjoin.approx.Bounds;
import org.matchproof.tjoin.approx.IwataRavi;
import org.matchproof.tjoin.check.HalfSum;

class TJoinTest extends ProblemContract {
  @Override
  protected Problem<?, ?> problem() {
    return new TJoin();
  }

  @Override
  protected List<String> exportedCases() {
    return List.of("tjoin-petersen", "tjoin-two-components", "tjoin-twins-all-pairs", "tjoin-0");
  }

  /** SCIP needs many seconds beyond nine vertices. */
  @Override
  protected List<String> solvers(Case example) {
    return example.instance().toJson().get("vertices").items().size() > 9
        ? List.of("cp-sat")
        : super.solvers(example);
  }

  static Instance<TJoinInstance, Selection> instance(
      Graph graph, List<Rational> weights, Random random) {
    TJoinInstance free = TJoinInstance.of(NamedGraph.numbered(graph), weights);
    return Instance.of(
        new TJoin(),
        random.nextInt(3) == 0
            ? free.withPairs(random.nextInt(2 + graph.vertexCount() / 2))
            : free);
  }

  @Property(seed = "1", tries = 400)
  void searchesAndBoundsAgreeWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graphs.messy(random.nextInt(12), random);
    Weights kind = Weights.pick(random);
    var instance = instance(graph, kind.draw(graph.edgeCount(), random), random);
    Optional<Rational> optimum = PlainTJoin.optimum(instance.data());
    Agreement.assertSolves(instance, Agreement.ONE_THREAD.withMethod("enumerate"), optimum, false);
    Agreement.assertSolves(instance, Agreement.ONE_THREAD.withMethod("frontier"), optimum, false);
    Result certified = Agreement.assertCertifies(instance, optimum);
    assertThat(certified.bounds())
        .allMatch(bound -> bound.value().isPresent() == optimum.isPresent());
  }

  @Property(seed = "2", tries = 60)
  void theIntegerProgramAgreesWithTheDefinition(@ForAll long seed, @ForAll boolean scip) {
    Random random = new Random(seed);
    Graph graph = Graphs.messy(random.nextInt(9), random);
    Weights kind = Weights.pick(random);
    var instance = instance(graph, kind.draw(graph.edgeCount(), random), random);
    boolean mayRound =
        kind == Weights.BEYOND_64_BITS || (scip && kind != Weights.SMALL && kind != Weights.TIED);
    Agreement.assertSolves(
        instance,
        Agreement.ONE_THREAD.withMethod("ilp").withSolver(scip ? "scip" : "cp-sat"),
        PlainTJoin.optimum(instance.data()),
        mayRound);
  }

  @Property(seed = "3", tries = 100)
  void oneTwoAgreesWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graph.complete(random.nextInt(11));
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(random.nextInt(2) * 30));
    var data =
        TJoinInstance.of(
            NamedGraph.numbered(graph),
            Stream.generate(
                    () ->
                        Rational.of(2)
                            .subtract(
                                random.nextBoolean()
                                    ? Rational.ONE
                                    : tiny.multiply(random.nextInt(2))))
                .limit(graph.edgeCount())
                .toList());
    Agreement.assertSolves(
        Instance.of(new TJoin(), data),
        Agreement.ONE_THREAD.withMethod("one-two"),
        PlainTJoin.optimum(data),
        false);
  }

  /** These sizes bring merging, pruning and the dominance index into play. */
  @Property(seed = "4", tries = 60)
  void theFrontierAgreesWithTheTableOnLargerGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 15 + random.nextInt(7);
    Node pairs =
        random.nextInt(3) == 0
            ? Json.of("{'pairs': " + (2 + random.nextInt(5)) + "}")
            : Json.of("{}");
    var instance =
        Families.generate(
            List.of("plane", "cities", "sparse", "co-authorship").get(random.nextInt(4)),
            Optional.of("tjoin"),
            n,
            seed,
            pairs);
    Optional<Rational> optimum =
        Study.of(instance).with(Agreement.ONE_THREAD.withMethod("enumerate")).solve().value();
    Agreement.assertSolves(instance, Settings.defaults().withMethod("frontier"), optimum, false);
  }

  @ParameterizedTest
  @CsvSource({"cube, 8", "bipartite, 5", "complete, 8"})
  void knownValuesOfUnitGraphs(String kind, int optimum) {
    Graph all = Graph.complete(kind.equals("bipartite") ? 8 : 16);
    IntPredicate kept =
        e ->
            kind.equals("cube")
                ? Integer.bitCount(all.u(e) ^ all.v(e)) == 1
                : kind.equals("complete") || (all.u(e) < 3 && all.v(e) >= 3);
    Graph graph = all.withEdges(IntStream.range(0, all.edgeCount()).filter(kept).toArray());
    Agreement.assertCertifies(
        Instance.of(
            new TJoin(),
            TJoinInstance.of(
                NamedGraph.numbered(graph), Collections.nCopies(graph.edgeCount(), Rational.ONE))),
        Optional.of(Rational.of(optimum)));
  }

  @Property(seed = "6", tries = 150)
  void allOptimaAreThoseOfTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graphs.messy(random.nextInt(9), random);
    TJoinInstance data =
        instance(graph, Weights.pick(random).draw(graph.edgeCount(), random), random).data();
    Map<Selection, Rational> costs = PlainTJoin.costs(data);
    PlainTJoin.optimum(data)
        .ifPresent(
            optimum -> {
              List<Selection> listed = new ArrayList<>();
              new TJoin().optima(data, optimum, Context.unlimited(), listed::add);
              assertThat(listed)
                  .containsExactlyInAnyOrderElementsOf(
                      costs.keySet().stream()
                          .filter(set -> optimum.equals(costs.get(set)))
                          .toList());
            });
  }

  @Property(seed = "7", tries = 100)
  void aSparseJoinCostsAsMuchAsTheCheapestPairing(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(24);
    Graph graph = RandomGraphs.connected(n, n + random.nextInt(6 * n), random);
    List<Rational> weights = Weights.pick(random).draw(graph.edgeCount(), random);
    int[] chosen = random.ints(0, n).distinct().limit(2L * random.nextInt(n / 2 + 1)).toArray();
    int[] join = SparseJoin.of(graph, weights, chosen, Budget.unlimited());
    BitSet odd = new BitSet();
    Arrays.stream(join)
        .forEach(edge -> IntStream.of(graph.u(edge), graph.v(edge)).forEach(odd::flip));
    Metric metric = Metric.of(graph, weights, Budget.unlimited());
    assertThat(Selection.of(odd)).isEqualTo(Selection.of(chosen));
    assertThat(Rational.sum(Arrays.stream(join).mapToObj(weights::get).toList()))
        .isEqualTo(metric.cost(metric.pair(chosen, Budget.unlimited())));
  }

  @Property(seed = "8", tries = 20)
  void iwataRaviReachesTwoThirdsOfTheCutProgram(@ForAll long seed) {
    String family =
        List.of("plane", "sparse", "unit-sparse", "doubles").get(Math.floorMod(seed, 4));
    TJoinInstance data =
        (TJoinInstance)
            Families.generate(family, Optional.of("tjoin"), 40, seed, Json.of("{}")).data();
    Rational value =
        Join.cost(data, new IwataRavi().run(data, Context.unlimited()), Budget.unlimited());
    Rational bound =
        new TJoin()
            .checkBound(data, Bounds.capacities(data, Context.unlimited()), Budget.unlimited());
    assertThat(value.divide(bound)).isBetween(Rational.parse("0.666666"), Rational.ONE);
  }

  @Test
  void greedyTakesTheFarthestPointAndTheEarliestOfTies() {
    // On the line 0, 1, 5, 9, 10 the order is 0, 10, 5, 1, 9, and the first two beat the first
    // four.
    var line =
        Instance.parse(
            Json.of(
                "{'problem': 'tjoin', 'edges': [{'u': 0, 'v': 1}, {'u': 1, 'v': 5, 'weight': 4}, {'u': 5, 'v': 9, 'weight': 4}, {'u': 9, 'v': 10}]}"));
    Entry greedy = Study.of(line).only(List.of("greedy"), List.of()).certify().algorithms().get(0);
    assertThat(greedy.solution()).contains(Json.of("{'vertices': ['0', '10']}"));
    assertThat(greedy.tables().get(0).rows())
        .containsExactly(
            List.of("2", "10", "10", "20", "10", "1"),
            List.of("4", "6", "10", "40", "10", "1.6667"));
  }

  @Property(seed = "5", tries = 200)
  void aHalfSumEqualsEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    List<Rational> weights = Weights.pick(random).draw(1 + random.nextInt(8), random);
    assertThat(HalfSum.of(weights))
        .isEqualTo(
            IntStream.range(0, 1 << weights.size())
                .mapToObj(
                    set ->
                        Rational.sum(
                            IntStream.range(0, weights.size())
                                .filter(i -> (set >> i & 1) == 1)
                                .mapToObj(weights::get)
                                .toList()))
                .filter(Rational.sum(weights).divide(2)::isAtLeast)
                .max(Comparator.naturalOrder())
                .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'kind': 'ears', 'walks': [[0, 1, 2, 0]]}",
        "{'kind': 'ears', 'walks': [[0, 1], [2, 3], [1, 2]]}",
        "{'kind': 'ears', 'walks': [[0, 1, 2, 3]]}",
        "{'kind': 'ears', 'walks': [[0, 1, 2, 3, 2, 0]]}",
        "{'kind': 'ears', 'walks': [[0, 1, 2, 3, 0]]}",
        "{'kind': 'ears', 'walks': [[0, 1, 2, 0], [3, 3]]}",
        "{'kind': 'one-two'}",
        "{'kind': 'tours', 'walks': [[0, 1, 2, 3]]}",
        "{'kind': 'tours', 'walks': [[0, 1, 0], [2, 3, 2]]}",
        "{'kind': 'cut-lp', 'capacities': [[0, 0.5], [1, 0.5], [2, 0.5]]}",
        "{'kind': 'cut-lp', 'capacities': [[0, 0.5], [1, 0.5], [2, 0.4999999999999999], [3, 1]]}"
      })
  void refutesAForgedCertificateOfATriangleWithATail(String forged) {
    var data =
        TJoinInstance.of(
            NamedGraph.numbered(Graph.of(4, 0, 1, 1, 2, 2, 0, 2, 3)),
            Collections.nCopies(4, Rational.ONE));
    assertThatThrownBy(() -> new TJoin().checkBound(data, Json.of(forged), Budget.unlimited()))
        .isInstanceOf(Refuted.class);
  }

  /** A loop or a parallel edge does not stand in for the missing one, and 1 is not half of 2.1. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'u': 0, 'v': 0}, {'u': 2, 'v': 2}",
        "{'u': 0, 'v': 1}, {'u': 1, 'v': 2}",
        "{'u': 0, 'v': 2, 'weight': 2.1}"
      })
  void oneTwoNeedsBothOfItsPremises(String more) {
    TJoinInstance data =
        new TJoin().read(Json.of("{'edges': [{'u': 0, 'v': 1}, {'u': 1, 'v': 2}, " + more + "]}"));
    assertThatThrownBy(
            () -> new TJoin().checkBound(data, Json.of("{'kind': 'one-two'}"), Budget.unlimited()))
        .isInstanceOf(Refuted.class);
  }

  @Test
  void pairsThatJustFitAreNotTooMany() {
    TJoinInstance data =
        TJoinInstance.of(
            NamedGraph.numbered(Graph.of(6, 0, 1, 1, 2, 3, 4, 4, 5)),
            Collections.nCopies(4, Rational.ONE));
    Node certificate = Json.of("{'kind': 'too-many-pairs'}");
    new TJoin().checkInfeasible(data.withPairs(3), certificate);
    assertThatThrownBy(() -> new TJoin().checkInfeasible(data.withPairs(2), certificate))
        .isInstanceOf(Refuted.class);
  }
}
