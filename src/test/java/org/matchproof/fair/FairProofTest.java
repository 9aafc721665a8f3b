package org.matchproof.fair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.generating.Family;
import org.matchproof.core.solving.Search;
import org.matchproof.core.text.Words;
import org.matchproof.fair.exact.branchandbound.TreeSearch;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Planted;
import org.matchproof.testing.Proofs;
import org.matchproof.testing.Weights;

/** Proofs of every shape, forged proofs, and searches with planted faults. */
class FairProofTest {
  private static final Settings TREE = Agreement.ONE_THREAD.withMethod("branch-and-bound");
  private static final Settings TABLES = Agreement.ONE_THREAD.withMethod("enumerate");
  private static final String SEARCHES = "fair/exact/branchandbound/";

  /** The optimum is 5 under max-min and 14 under ef1. */
  private static final String PATH =
      "'edges': [{'u': 0, 'v': 1, 'weights': [4, 1]}, {'u': 1, 'v': 2, 'weights': [9, 1]},"
          + " {'u': 2, 'v': 3, 'weights': [4, 1]}, {'u': 4, 'v': 5, 'weights': [3, 5]}]";

  private static Instance<FairInstance, Allocation> draw(int vertices, Random random) {
    Weights kind = Weights.pick(random);
    boolean wide = kind == Weights.BEYOND_64_BITS || kind == Weights.MIXED_SCALES;
    return Instance.of(
        new Fair(),
        FairTest.draw(
            2 + random.nextInt(3), vertices - (wide ? 2 : 0) + random.nextInt(3), kind, random));
  }

  private static Instance<FairInstance, Allocation> generate(
      String family, int size, int agents, Goal goal, long seed) {
    Fair fair = new Fair();
    return Instance.of(
        fair,
        Words.choose("family", family, fair.families(), Family::name)
            .generator()
            .generate(
                size,
                new Random(seed),
                Node.object().put("agents", agents).put("goal", goal).build()));
  }

  private static Rational optimum(Instance<?, ?> instance) {
    return Study.of(instance).with(TABLES).solve().value().orElseThrow();
  }

  private static <I, S> Search<I, S> pinned(
      Instance<I, S> instance, Settings settings, Rational optimum) {
    return Proofs.pinned(instance, settings, Proofs.shortOf(instance, optimum));
  }

  @Property(seed = "1", tries = 100)
  void aPinnedTreeFindsTheOptimumAndProvesIt(@ForAll long seed) {
    Random random = new Random(seed);
    var instance = draw(8, random);
    Rational optimum = optimum(instance);
    if (optimum.signum() > 0) {
      var search = pinned(instance, TREE.withProving(true), optimum);
      assertThat(search.value()).as("%s", instance.toJson()).contains(optimum);
      List<Node> lines = Proofs.of(instance, search);
      Proofs.assertProve(instance, lines, Optional.of(optimum));
      Proofs.assertUnforgeable(instance, lines, 2, random);
    }
  }

  @Property(seed = "2", tries = 30)
  void theOtherPinnedMethodsFindTheOptimum(@ForAll long seed, @ForAll boolean tables) {
    Random random = new Random(seed);
    FairInstance data = FairTest.draw(2, 5 + random.nextInt(2), Weights.SMALL, random);
    var instance = Instance.of(new Fair(), data);
    Rational optimum = new PlainFair(data).optimum();
    if (optimum.signum() > 0) {
      var search =
          pinned(
              instance,
              tables ? TABLES.withProving(true) : Agreement.ONE_THREAD.withMethod("ilp"),
              optimum);
      assertThat(search.value()).as("%s", instance.toJson()).contains(optimum);
      if (tables) {
        Proofs.assertProve(instance, Proofs.of(instance, search), Optional.of(optimum));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "estate, 48, 39, EF1",
    "agreed, 30, 10, EF1",
    "skewed, 16, 8, EF1",
    "skewed, 28, 4, EF1",
    "identical, 30, 6, MAX_MIN",
    "agreed, 15, 5, MAX_MIN",
    "grid, 25, 4, MMS",
    "sparse, 30, 2, MMS"
  })
  void provesLargerInstances(String family, int size, int agents, Goal goal) {
    var instance = generate(family, size, agents, goal, 1);
    Result result = Study.of(instance).with(Agreement.ONE_THREAD).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    Proofs.assertProve(instance, Proofs.of(instance, Agreement.ONE_THREAD), result.value());
  }

  @Test
  void aStoppedSearchProvesTheBoundThatItReached() {
    var instance = generate("skewed", 30, 4, Goal.EF1, 1);
    var search =
        new Search<>(
            new Fair(),
            instance.data(),
            new Context(TREE.withProving(true).withHeuristics(false), Budget.unlimited()));
    new Fair().start(search);
    Rational first = search.bound().orElseThrow();
    assertThat(search.attempt(() -> search.run(new TreeSearch(3_000_000)))).isFalse();
    assertThat(search.bound().orElseThrow()).isStrictlyBetween(search.value().orElseThrow(), first);
    assertThat(Proofs.refutation(instance, Proofs.of(instance, search))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"MAX_MIN", "EF1"})
  void aProofFailsForANeighbourWithABetterOptimum(Goal goal) {
    var instance = generate("skewed", 12, 3, goal, 2);
    FairInstance data = instance.data();
    List<Node> lines = Proofs.of(instance, TREE);
    Rational optimum = optimum(instance);
    List<Instance<FairInstance, Allocation>> better =
        IntStream.range(0, data.weights(0).size())
            .mapToObj(
                edge -> {
                  List<Rational> raised = new ArrayList<>(data.weights(0));
                  raised.set(edge, raised.get(edge).add(Rational.of(40)));
                  return Instance.of(
                      new Fair(),
                      FairInstance.of(
                          goal,
                          data.agents(),
                          data.network(),
                          List.of(raised, data.weights(1), data.weights(2))));
                })
            .filter(neighbour -> optimum(neighbour).isAbove(optimum))
            .limit(2)
            .toList();
    assertThat(better)
        .isNotEmpty()
        .allMatch(
            neighbour ->
                Proofs.refutation(
                        neighbour, Proofs.claiming(lines, "hash", Node.of(neighbour.hash())))
                    .isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          max-min | 4  | 'step': 'edges', 'target': 6                                     | proves only 5
          max-min | 4  | 'step': 'edges', 'target': 0                                     | reaches the target
          max-min | 4  | 'step': 'edges', 'target': 5 }, { 'step': 'lemma', 'witness': 'short' | meet every need
          max-min | 4  | 'step': 'bundles', PRICES [0, 1, 1, 0, 1, 0], 'floors': [3, 1]   | less than its floor
          max-min | 4  | 'step': 'bundles', PRICES [-9, 1, 1, 0, 1, 0], 'floors': [2, 1]  | negative price
          max-min | 4  | 'step': 'bundles', PRICES [0, 0.5, 1, 0, 1, 0], 'floors': [1, 1] | not a whole number
          max-min | 4  | 'step': 'bundles', PRICES [0, 1, 1, 0, 1, 0], 'floors': [4]      | one floor for each
          max-min | 4  | 'step': 'bundles', PRICES [0, 1, 1, 0, 1, 0], 'floors': [2, 1]   | missing "step"
          ef1     | 13 | 'step': 'lemma', 'witness': 'point'                              | no point
          ef1     | 13 | 'step': 'lemma', 'witness': {'rematch': 0}                       | a heaviest matching
          ef1     | 13 | ROW {'envier': 0, 'owner': 0}                                    | envies herself
          ef1     | 13 | ROW {'envier': 0, 'owner': 1, 'cap': -1, 'edges': []}            | a cap is negative
          ef1     | 13 | BRIDGES [[0, 0, 0], [1, 0, 0]]}                                  | two bridges meet
          ef1     | 13 | BRIDGES [[1, 0, 0], [1, 0, 0]]}                                  | two bridges meet
          ef1     | 13 | BRIDGES [[1, -1, 0]]}                                            | a level or a gain
          ef1     | 13 | BRIDGES [[1, 3, 3]]}                                             | a level or a gain
          ef1     | 13 | BRIDGES [[4, 0, 0]]}                                             | bridges
          ef1     | 13 | 'step': 'leaf', 'rows': [], 'multipliers': [], 'shift': 0        | leave room
          max-min | 4  | 'step': 'edges', 'target': 5 }, { 'step': 'leaf', 'rows': [], 'multipliers': [], 'shift': 0 | leave room
          max-min | 4  | 'step': 'edges', 'target': 5 }, { 'step': 'lemma', 'witness': 'point' | only the lemma
          max-min | 4  | 'step': 'bundles', PRICES [0, 1, 1, 0, 1, 0], 'floors': [-1, 1]  | not a whole number
          max-min | 4  | 'step': 'bundles', PRICES [0, 1e11, 1, 0, 1, 0], 'floors': [1, 1] | not a whole number
          max-min | 4  | 'step': 'certificate', 'certificate': {'kind': 'one'}            | need not be 1
          ef1     | 13 | ROW {'oddSet': [0, 1, 6]}                                        | oddSet
          """)
  void refutesAForgedStep(String goal, int bound, String steps, String reason) {
    var instance =
        Instance.parse(Json.of("{'problem': 'fair', 'goal': '" + goal + "', " + PATH + "}"));
    String spelt =
        steps
            .replace("PRICES", "'target': 5, 'oddSets': [], 'prices':")
            .replace("BRIDGES", "ROW {'envier': 0, 'owner': 1, 'cap': 5, 'bridges':")
            .replace("ROW", "'step': 'row', 'number': 5, 'witness':");
    List<Node> lines = new ArrayList<>(Proofs.of(instance, TREE).subList(0, 2));
    lines.addAll(Json.of("[{" + spelt + "}, {'claim': 'end'}]").items());
    assertThat(
            Proofs.refutation(instance, Proofs.claiming(lines, "bound", Node.of(bound)))
                .orElseThrow())
        .contains(reason);
  }

  /** With a lower share, the same allocation would have a higher ratio. */
  @Test
  void refutesAShareThatIsTooLow() {
    var instance =
        Instance.parse(
            Json.of("{'problem': 'fair', 'goal': 'mms', 'values': [[5, 5, 5, 2], [5, 5, 6, 1]]}"));
    List<Node> lines = Proofs.of(instance, TREE);
    Node share =
        Json.of(
            "{'value': 5, 'bound': 5, 'evidence': 'proof', 'stop': 'proven', 'partition': [['1'], ['2', '3', '4']]}");
    assertThat(Proofs.refutation(instance, lines)).isEmpty();
    assertThat(
            Proofs.refutation(
                    instance,
                    Proofs.changing(
                        lines, 1, line -> Json.forge(line, share, "facts", "shares", "A")))
                .orElseThrow())
        .contains("proves only 7");
  }

  /** Only the first of two twins has a proof, so the second must not claim a lower share. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          B | 5 | 5 | ['1'], ['2'], ['3', '4', '5'] | different shares
          C | 6 | 6 | ['1'], ['2'], ['3', '4', '5'] | is worth 5, not 6
          C | 0 | 9 | [], ['1', '2'], ['3', '4', '5'] | whether it is 0
          C | 5 | 5 | ['1'], ['1'], ['2', '3', '4', '5'] | given out twice
          """)
  void refutesAForgedShare(String agent, int value, int bound, String parts, String reason) {
    var instance =
        Instance.parse(
            Json.of(
                "{'problem': 'fair', 'goal': 'mms',"
                    + " 'values': [[5, 5, 7, 2, 2], [5, 5, 7, 2, 2], [5, 5, 6, 1, 1]]}"));
    Node share =
        Json.of("{'evidence': 'proof', 'stop': 'proven', 'partition': [" + parts + "]}")
            .with("value", Node.of(value))
            .with("bound", Node.of(bound));
    List<Node> forged =
        Proofs.changing(
            Proofs.of(instance, TREE),
            1,
            line -> Json.forge(line, share, "facts", "shares", agent));
    assertThat(Proofs.refutation(instance, forged).orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EnvyRows     | bundle.worth()[envier] - loss -        | bundle.worth()[envier] -                | skewed    | EF1
          EnvyRows     | worth()[owner] > roundedUp             | worth()[owner] + 1 > roundedUp          | skewed    | EF1
          WelfareSearch| cutoff()) <= 0                         | cutoff()) < 0                           | skewed    | EF1
          BundleSearch | prices.surplus() >= 0                  | prices.surplus() >= 1 << 29             | additive  | MAX_MIN
          TargetSearch | if (program.isMetBy(granted))          | if (program.isMetBy(new BitSet()))      | additive  | MAX_MIN
          """)
  void aPlantedFaultMissesTheOptimumAndItsProofFails(
      String file, String sound, String faulty, String family, String goal) {
    String optimum = optimum(generate(family, 8, 3, Goal.valueOf(goal), 2)).toString();
    Planted.fault(SEARCHES + file, sound, faulty)
        .run(() -> assertWrongAndRefuted(family, goal, optimum, "branch-and-bound"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ef1Subsets    | hope > incumbentSteps && | hope > incumbentSteps + 1 && | EF1
          MaxMinSubsets | Math.max(rank, ~rank)    | Math.max(rank, ~rank) + 1    | MAX_MIN
          """)
  void aPlantedFaultInTheTablesIsRefutedByExhaustion(
      String file, String sound, String faulty, String goal) {
    String optimum = optimum(generate("skewed", 8, 3, Goal.valueOf(goal), 2)).toString();
    Planted.fault("fair/exact/enumerate/" + file, sound, faulty)
        .run(() -> assertWrongAndRefuted("skewed", goal, optimum, "enumerate"));
  }

  private static void assertWrongAndRefuted(
      String family, String goal, String optimum, String method) {
    var instance = generate(family, 8, 3, Goal.valueOf(goal), 2);
    var search =
        pinned(
            instance,
            Agreement.ONE_THREAD.withMethod(method).withProving(true),
            Rational.parse(optimum));
    assertThat(search.bound().orElseThrow()).isLessThan(Rational.parse(optimum));
    assertThat(Proofs.refutation(instance, Proofs.of(instance, search))).isPresent();
  }
}
