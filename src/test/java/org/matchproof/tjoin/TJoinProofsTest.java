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
    // The header alone is easily refuted, so the parts claim less as well.
    List<Node> modest = claimingLess(instance, proof);
    Proofs.assertUnforgeable(instance, modest, 10, random);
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
   * The triangle's optimum is 5, and the last lines of each forgery would complete a proof of 4.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
  0, 1, 2, 0, 1, 2 | 1     | 'kept': 0, 'groups': [0, 0] | no opposite sweep
  0, 1, 2, 0, 1, 2 | 1     | 'kept': 1, 'groups': [0]    | has no group
  0, 1, 2, 0, 1, 2 | 1     | 'kept': 1, 'groups': [0, 0] | proves only 5
  0, 1, 2, 0, 1, 2 | -1    | 'kept': 1, 'groups': [0, 0] | not positive
  0, 1, 2, 0, 1, 2 | 1e-18 | 'kept': 1, 'groups': [0, 0] | too fine
  0, 1, 0, 1       | 1     | 'kept': 1, 'groups': [0, 0] | two events
  0, 1, 0, 0, 1, 0 | 1     | 'kept': 1, 'groups': [0, 0] | more than two events
  0, 1, 0, 1, 2, 2 | 1     | 'kept': 1, 'groups': [0, 0] | stays open
  """)
  void refutesAForgedSweep(String events, String unit, String closing, String reason) {
    var triangle =
        Instance.of(
            new TJoin(),
            TJoinInstance.of(
                NamedGraph.numbered(Graph.complete(3)),
                Stream.of(3, 4, 5).map(Rational::of).toList()));
    List<Node> forged =
        new ArrayList<>(
            Proofs.claiming(Proofs.of(triangle, FRONTIER), "bound", Node.of(4)).subList(0, 2));
    Stream.of(
            "{'step': 'part', 'edge': 0, 'bound': 4}",
            "{'step': 'order', 'events': [" + events + "], 'unit': " + unit + "}",
            "{'step': 'sweep', 'reversed': false, 'exact': false, 'remember': []}",
            "{'step': 'close', " + closing + "}",
            "{'step': 'close', " + closing + "}",
            "{'claim': 'end'}")
        .map(Json::of)
        .forEach(forged::add);
    assertThat(Proofs.refutation(triangle, forged).orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  frontier/Remainder      | needed[i] = toBeat + 1 - past | needed[i] = toBeat + 2 - past | frontier  | plane   | 0
  frontier/DominanceIndex | high[i] + slack < low[i]      | high[i] - slack > low[i]      | frontier  | plane   | 4
  frontier/Transition     | before[index ^ toggle] + distance | before[index ^ toggle] + distance - 1 | frontier | sparse | 0
  Enumerate               | floor(piece.level())          | floor(piece.level()) + 1      | enumerate | plane   | 0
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
