package org.matchproof.tjoin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.graph.RandomGraphs;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.Json;
import org.matchproof.testing.Proofs;
import org.matchproof.testing.Weights;

class FrankTest {
  private static final Settings FRANK = Agreement.ONE_THREAD.withMethod("frank");

  private static Instance<TJoinInstance, Selection> uniform(Graph graph, Rational weight) {
    return Instance.of(
        new TJoin(),
        TJoinInstance.of(
            NamedGraph.numbered(graph), Collections.nCopies(graph.edgeCount(), weight)));
  }

  private static Rational certifiedOptimum(Instance<?, ?> instance) {
    Result result = Study.of(instance).with(FRANK).solve();
    assertThat(result.status()).as("%s", instance.toJson()).isEqualTo(Status.OPTIMAL);
    assertThat(result.toJson().get("evidence").text()).isEqualTo("certificate");
    Agreement.assertHonest(instance, result, result.value());
    return result.value().orElseThrow();
  }

  /** Certify starts from the approximations, and greedy leaves out a bridge here. */
  @Test
  void takesEveryBridgeWhateverItStartsFrom() {
    Graph graph =
        Graph.of(
            10, 0, 1, 0, 2, 0, 3, 0, 5, 0, 7, 1, 4, 2, 6, 2, 7, 2, 8, 3, 9, 5, 9, 7, 8, 7, 9, 8, 9);
    Result result =
        Study.of(uniform(graph, Rational.ONE))
            .with(FRANK)
            .only(List.of("greedy"), List.of())
            .certify();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).contains(Rational.of(7));
  }

  @Property(seed = "1", tries = 300)
  void agreesWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    var instance =
        uniform(Graphs.messy(random.nextInt(11), random), Weights.pick(random).draw(random));
    Rational optimum = PlainTJoin.optimum(instance.data()).orElseThrow();
    assertThat(certifiedOptimum(instance)).isEqualTo(optimum);
    assertThat(Proofs.pinned(instance, FRANK, Proofs.shortOf(instance, optimum)).value())
        .contains(optimum);
  }

  /** Many vertices of degree 2 make for many contractions and nested blossoms. */
  @Property(seed = "2", tries = 100)
  void meetsItsCertificateOnLargerGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 12 + random.nextInt(100);
    Graph graph = RandomGraphs.connected(n, n + random.nextInt(n), random);
    assertThat(certifiedOptimum(uniform(graph, Rational.ONE)))
        .isBetween(Rational.of(n / 2), Rational.of(n - 1));
  }

  @ParameterizedTest
  @CsvSource({"7, 25", "20, 200"})
  void knownValuesOfGrids(int side, int optimum) {
    assertThat(
            certifiedOptimum(
                Families.generate(
                    "unit-grid", Optional.of("tjoin"), side * side, 0, Json.of("{}"))))
        .isEqualTo(Rational.of(optimum));
  }

  @Test
  void autoTakesItForTheEqualBlocksBesideOthers() {
    Graph grid =
        ((TJoinInstance)
                Families.generate("unit-grid", Optional.of("tjoin"), 400, 0, Json.of("{}")).data())
            .graph();
    IntStream ends = IntStream.range(0, 2 * grid.edgeCount()).map(grid::tail);
    Graph graph =
        Graph.of(402, IntStream.concat(ends, IntStream.of(0, 400, 400, 401, 401, 0)).toArray());
    List<Rational> weights = new ArrayList<>(Collections.nCopies(grid.edgeCount(), Rational.ONE));
    IntStream.of(3, 4, 5).mapToObj(Rational::of).forEach(weights::add);
    var instance = Instance.of(new TJoin(), TJoinInstance.of(NamedGraph.numbered(graph), weights));
    Proofs.assertProve(
        instance, Proofs.of(instance, Agreement.ONE_THREAD), Optional.of(Rational.of(205)));
  }
}
