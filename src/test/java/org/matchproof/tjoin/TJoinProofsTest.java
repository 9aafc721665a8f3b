package org.matchproof.tjoin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.Json;
import org.matchproof.testing.Planted;
import org.matchproof.testing.Proofs;
import org.matchproof.testing.Weights;

class TJoinProofsTest {
  private static final int SEEDS = 4;
  private static final Settings FRONTIER = Agreement.ONE_THREAD.withMethod("frontier");

  private static Instance<TJoinInstance, Selection> drawn(
      String family, int size, long seed, int pairs) {
    TJoinInstance data =
        (TJoinInstance)
            Families.generate(family, Optional.of("tjoin"), size, seed, Json.of("{}")).data();
    return Instance.of(new TJoin(), pairs == 0 ? data : data.withPairs(pairs));
  }

  private static Rational byTable(Instance<?, ?> instance) {
    return Study.of(instance)
        .with(Agreement.ONE_THREAD.withMethod("enumerate"))
        .solve()
        .value()
        .orElseThrow();
  }

  /** Returns the proof of a search that has to find the last step to the optimum itself. */
  private static List<Node> pinned(
      Instance<TJoinInstance, Selection> instance, Settings settings, Rational optimum) {
    var search =
        Proofs.pinned(instance, settings.withProving(true), Proofs.shortOf(instance, optimum));
    assertThat(search.value())
        .as("%s on %s", settings.method(), instance.toJson())
        .contains(optimum);
    return Proofs.of(instance, search);
  }

  @Property(seed = "1", tries = 120)
  void everyMethodFindsTheLastStepAndProvesIt(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Graphs.messy(random.nextInt(10), random);
    List<Rational> weights = Weights.pick(random).draw(graph.edgeCount(), random);
    Rational base = random.nextInt(4) == 0 ? Rational.sum(weights) : Rational.ZERO;
    var instance = TJoinTest.instance(graph, weights.stream().map(base::add).toList(), random);
    Optional<Rational> optimum = PlainTJoin.optimum(instance.data());
    Proofs.assertProve(instance, Proofs.of(instance, Agreement.ONE_THREAD), optimum);
    for (String method : Agreement.methods(instance)) {
      if (optimum.isPresent() && !method.equals("ilp")) {
        List<Node> proof = pinned(instance, Agreement.ONE_THREAD.withMethod(method), optimum.get());
        Proofs.assertProve(instance, proof, optimum);
        Proofs.assertUnforgeable(instance, proof, 3, random);
      }
    }
  }

  @Property(seed = "2", tries = 20)
  void theIntegerProgramFindsTheLastStep(@ForAll long seed) {
    var instance = drawn("sparse", 8, seed, Math.floorMod(seed, 3));
    Rational optimum = PlainTJoin.optimum(instance.data()).orElseThrow();
    assertThat(
            Proofs.pinned(
                    instance,
                    Agreement.ONE_THREAD.withMethod("ilp"),
                    Proofs.shortOf(instance, optimum))
                .value())
        .contains(optimum);
  }

  /** These sizes bring merging, pruning and the exact sweep into play. */
  @Property(seed = "3", tries = 20)
  void chainsOfSweepsProveTheOptimumAndNothingElse(@ForAll long seed) {
    Random random = new Random(seed);
    String family = List.of("plane", "sparse", "doubles", "co-authorship").get(random.nextInt(4));
    var instance =
        drawn(
            family, 14 + random.nextInt(6), seed, random.nextBoolean() ? 0 : 2 + random.nextInt(5));
    Rational optimum = byTable(instance);
    List<Node> proof = pinned(instance, FRONTIER, optimum);
    Proofs.assertProve(instance, proof, Optional.of(optimum));
    assertThePlainCheckerAgrees(instance, proof);
    // The header alone is easily refuted, so the parts claim less as well.
    List<Node> modest = claimingLess(instance, proof);
    Proofs.assertUnforgeable(instance, modest, 10, random);
  }

  /** It accepts the sweeps of each part, but not for less than the optimum of a whole instance. */
  private static void assertThePlainCheckerAgrees(
      Instance<TJoinInstance, Selection> instance, List<Node> proof) {
    TJoinInstance data = instance.data();
    for (int i = 1; i < proof.size(); i++) {
      if (proof.get(i).keys().contains("unit")) {
        List<Node> lines = proof.subList(i - 1, proof.size());
        int edge = lines.get(0).get("edge").count();
        TJoinInstance part =
            data.restrictedTo(
                data.parts().stream()
                    .filter(own -> own.part().edge(0) == edge)
                    .findFirst()
                    .orElseThrow());
        assertThat(PlainSweeps.prove(part, lines)).isTrue();
        assertThat(
                data.parts().size() == 1 && PlainSweeps.prove(part, claimingLess(instance, lines)))
            .isFalse();
      }
    }
  }

  /** Lowers the claims of the parts by one step. */
  private static List<Node> claimingLess(Instance<?, ?> instance, List<Node> proof) {
    return proof.stream()
        .map(
            line ->
                line.keys().contains("edge")
                    ? line.with(
                        "bound",
                        Node.of(
                            Proofs.shortOf(instance, line.get("bound").rational())
                                .max(Rational.ZERO)))
                    : line)
        .toList();
  }

  /** A lattice of tenths has thousands of choices that differ only in the last digits. */
  @Test
  void nearTiesOfUnroundedDoublesAreSettledExactly() {
    Graph graph = Graph.complete(20);
    List<Rational> weights =
        IntStream.range(0, graph.edgeCount())
            .mapToObj(
                e ->
                    Rational.exactly(
                        StrictMath.hypot(
                            0.1 * (graph.u(e) % 5) - 0.1 * (graph.v(e) % 5),
                            0.1 * Math.floorDiv(graph.u(e), 5)
                                - 0.1 * Math.floorDiv(graph.v(e), 5))))
            .toList();
    var instance = Instance.of(new TJoin(), TJoinInstance.of(NamedGraph.numbered(graph), weights));
    List<Node> proof = Proofs.of(instance, FRONTIER);
    Proofs.assertProve(instance, proof, Optional.of(byTable(instance)));
    assertThat(Proofs.refutation(instance, claimingLess(instance, proof))).isPresent();
    List<Node> rounded =
        proof.stream()
            .map(line -> line.keys().contains("exact") ? line.with("exact", Node.of(false)) : line)
            .toList();
    assertThat(Proofs.refutation(instance, rounded)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.2", "0.05"})
  void aSearchThatStopsEarlyProvesItsBound(String gap) {
    var instance = drawn("plane", 36, 1, 0);
    List<Node> proof = Proofs.of(instance, FRONTIER.withGap(Rational.parse(gap)));
    Rational bound = proof.get(0).get("bound").rational();
    assertThat(bound)
        .isGreaterThan(Study.of(instance).with(FRONTIER).solve().value().orElseThrow());
    Proofs.assertProve(instance, proof, Optional.of(bound));
  }

  @ParameterizedTest
  @CsvSource({"frontier, 0", "frontier, 4", "enumerate, 0", "enumerate, 4"})
  void aProofDoesNotServeANeighbourWithABetterOptimum(String method, int pairs) {
    var instance = drawn("plane", 16, 5, pairs);
    TJoinInstance longer =
        TJoinInstance.of(
            instance.data().network(),
            instance.data().weights().stream().map(Rational.ONE::add).toList());
    var neighbour = Instance.of(new TJoin(), pairs == 0 ? longer : longer.withPairs(pairs));
    List<Node> proof = Proofs.of(instance, Agreement.ONE_THREAD.withMethod(method));
    assertThat(
            Proofs.refutation(neighbour, Proofs.claiming(proof, "hash", Node.of(neighbour.hash()))))
        .isPresent();
  }

  /**
   * Returns why these steps do not prove a bound for a graph with the weights 3, 4, 5 and so on.
   */
  private static String refutation(Graph graph, int pairs, int bound, String... steps) {
    TJoinInstance data =
        TJoinInstance.of(
            NamedGraph.numbered(graph),
            IntStream.range(3, 3 + graph.edgeCount()).mapToObj(Rational::of).toList());
    var instance = Instance.of(new TJoin(), pairs == 0 ? data : data.withPairs(pairs));
    List<Node> forged =
        new ArrayList<>(
            Proofs.claiming(Proofs.of(instance, FRONTIER), "bound", Node.of(bound)).subList(0, 2));
    Stream.of(steps).map(Json::of).forEach(forged::add);
    forged.add(Json.of("{'claim': 'end'}"));
    return Proofs.refutation(instance, forged).orElse("accepted");
  }

  private static String sweep(String events) {
    return "{'step': 'sweep', 'exact': false, 'events': [" + events + "]}";
  }

  private static String close(int kept, String groups) {
    return "{'step': 'close', 'remember': true, 'kept': " + kept + ", 'groups': [" + groups + "]}";
  }

  /**
   * The triangle's optimum is 5, and the last lines of each forgery would complete a proof of 4.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  0, 1, 2, 0, 1, 2 | 1     | 0 | 0 | 0, 0    | no opposite sweep
  0, 1, 2, 0, 1, 2 | 1     | 0 | 1 | 0       | has no group
  0, 1, 2, 0, 1, 2 | 1     | 0 | 1 | 0, 0, 0 | more groups
  0, 1, 2, 0, 1, 2 | 1     | 0 | 1 | 0, 0    | proves only 5
  0, 1, 2, 0, 1, 2 | 4     | 0 | 1 | 0, 0    | proves only 8
  0, 1, 2, 0, 1, 2 | 1     | 1 | 1 | 0, 0    | several counts
  0, 1, 2, 0, 1, 2 | -1    | 0 | 1 | 0, 0    | not positive
  0, 1, 2, 0, 1, 2 | 1e-18 | 0 | 1 | 0, 0    | too fine
  0, 1, 0, 1       | 1     | 0 | 1 | 0, 0    | two events
  0, 1, 0, 0, 1, 0 | 1     | 0 | 1 | 0, 0    | more than two events
  0, 1, 0, 1, 2, 2 | 1     | 0 | 1 | 0, 0    | stays open
  """)
  void refutesAForgedSweep(
      String events, String unit, int pairs, int kept, String groups, String reason) {
    assertThat(
            refutation(
                Graph.complete(3),
                pairs,
                4,
                "{'step': 'part', 'edge': 0, 'bound': 4" + (pairs == 0 ? "}" : ", 'pairs': 1}"),
                "{'step': 'sweeps', 'unit': " + unit + "}",
                sweep(events),
                close(kept, groups),
                close(kept, groups)))
        .contains(reason);
  }

  /** The path 0, 1, 2 of the triangle costs 8. A second sweep drops all at its first closing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  2, 0, 2, 1, 1, 0 | 8 | no opposite sweep
  2, 1, 0, 1, 2, 0 | 8 | no opposite sweep
  0, 1, 0, 2, 1, 2 | 8 | no opposite sweep
  2, 1, 2, 0, 1, 0 | 8 | accepted
  2, 1, 2, 0, 1, 0 | 7 | might beat the bound
  """)
  void aDropNeedsTheSameCutFromTheOtherEnd(String events, int bound, String verdict) {
    assertThat(
            refutation(
                Graph.complete(3),
                0,
                bound,
                "{'step': 'part', 'edge': 0, 'bound': " + bound + "}",
                "{'step': 'sweeps', 'unit': 1}",
                sweep("0, 1, 0, 2, 1, 2"),
                close(1, "0, 0"),
                close(1, "0, 0"),
                sweep(events),
                close(0, "0, 0")))
        .contains(verdict);
  }

  /** Two edges apart weigh 3 and 4. Each claim is an edge, perhaps a share, and a bound. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  0 | 7 | 0 - 3, 1 - 4               | accepted
  0 | 6 | 0 - 3, 1 - 4               | parts prove only 7
  0 | 6 | 0 - 3, 1 - 3               | costs more than the bound
  0 | 6 | 0 - 3, 0 - 3               | missing for the part of edge 1
  0 | 6 | 0 - 3, 1 0 0               | missing for the part of edge 1
  0 | 6 | 0 - 3, 2 - 0               | not the first of a part
  1 | 4 | 0 0 0, 0 1 3, 1 0 0, 1 1 4 | accepted
  1 | 3 | 0 0 0, 0 1 3, 1 0 0, 1 1 4 | parts prove only 4
  1 | 3 | 0 0 0, 0 1 3, 1 0 0        | missing for the part of edge 1
  1 | 3 | 0 0 0, 0 1 3, 1 0 0, 1 1 3 | costs more than the bound
  """)
  void everyPartAndShareNeedsATrueClaim(int pairs, int bound, String claims, String verdict) {
    String[] steps =
        Stream.of(claims.split(", ", -1))
            .map(
                claim ->
                    claim.replaceAll(
                        "(.) (.) (.)", "{'step': 'part', 'edge': $1, 'pairs': $2, 'bound': $3}"))
            .flatMap(claim -> Stream.of(claim.replace("'pairs': -,", ""), "{'step': 'table'}"))
            .toArray(String[]::new);
    assertThat(refutation(Graph.of(4, 0, 1, 2, 3), pairs, bound, steps)).contains(verdict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'harmonic'",
        "'one-two'",
        "'ears', 'walks': [[0, 1, 2, 0]]",
        "'tours', 'walks': [[0, 1, 2, 0]]",
        "'cut-lp', 'capacities': [[0, 1], [1, 1]]"
      })
  void aPartsCertificateProvesNoLessThanItsBound(String certificate) {
    assertThat(
            refutation(
                Graph.complete(3),
                0,
                4,
                "{'step': 'part', 'edge': 0, 'bound': 4}",
                "{'step': 'certificate', 'certificate': {'kind': " + certificate + "}}"))
        .contains("the certificate proves only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  frontier/Sweep  | grid.floor(piece.level())  | grid.floor(piece.level()) + 1 | frontier  | plane  | 0
  frontier/State  | slack < other.costs        | slack + 200 < other.costs     | frontier  | plane  | 4
  Piece           | .max(level)                | .min(level)                   | frontier  | sparse | 0
  Enumerate       | floor(piece.level())       | floor(piece.level()) + 1      | enumerate | plane  | 0
  """)
  void aFaultySearchIsWrongAndItsProofFails(
      String file, String sound, String faulty, String method, String family, int pairs) {
    List<String> optima =
        IntStream.range(0, SEEDS)
            .mapToObj(seed -> byTable(drawn(family, 16, seed, pairs)).toString())
            .toList();
    int wrong =
        Planted.fault("tjoin/exact/" + file, sound, faulty)
            .call(
                () -> {
                  int count = 0;
                  for (int seed = 0; seed < SEEDS; seed++) {
                    var instance = drawn(family, 16, seed, pairs);
                    Rational optimum = Rational.parse(optima.get(seed));
                    var search =
                        Proofs.pinned(
                            instance,
                            Agreement.ONE_THREAD.withMethod(method).withProving(true),
                            Proofs.shortOf(instance, optimum));
                    if (search.bound().orElseThrow().isBelow(optimum)) {
                      assertThat(Proofs.refutation(instance, Proofs.of(instance, search)))
                          .isPresent();
                      count++;
                    }
                  }
                  return count;
                });
    assertThat(wrong).isPositive();
  }
}
