package org.matchproof.study.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.cli.Shell;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Verdict;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.Study;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoin;
import org.matchproof.tjoin.TJoinInstance;

class HuntTest {
  private static final Settings ONE_THREAD = Settings.defaults().withThreads(1).withTimeLimit(600);

  static Stream<Arguments> algorithms() {
    return Problems.all().stream()
        .flatMap(
            problem ->
                problem.algorithms().stream()
                    .map(algorithm -> Arguments.of(problem.name(), algorithm.name())));
  }

  static Stream<Arguments> bounds() {
    return Problems.all().stream()
        .flatMap(
            problem ->
                problem.bounds().stream().map(bound -> Arguments.of(problem.name(), bound.name())));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyAlgorithmCanBeHuntedAndCertifyConfirmsTheFind(String problem, String name) {
    Find<?, ?> find =
        Hunt.algorithm(Problems.named(problem), name).with(ONE_THREAD).size(4).steps(120).run();
    Result result =
        Study.of(Instance.parse(find.instance().toJson()))
            .with(ONE_THREAD)
            .only(List.of(name), List.of())
            .certify();
    assertThat(find.hasFailedCheck()).isFalse();
    assertThat(result.value()).contains(find.optimum());
    assertThat(result.algorithms().get(0).value()).isEqualTo(find.value());
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void everyBoundCanBeHuntedAndHolds(String problem, String name) {
    assertThat(
            Hunt.bound(Problems.named(problem), name)
                .with(ONE_THREAD)
                .size(4)
                .steps(120)
                .run()
                .verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @CsvSource({
    "tjoin, greedy, 0.75, {}",
    "moa, approx, 0.21, '{\"buyerShare\": 0.2}'",
    "team-order, max-weight, 0.1, {}"
  })
  void knownWorstCasesAreFoundFromRandomStarts(
      String problem, String name, String ratio, String parameters) {
    Rational target = Rational.parse(ratio);
    Find<?, ?> find =
        Hunt.algorithm(Problems.named(problem), name)
            .parameters(JsonReader.read(parameters))
            .with(ONE_THREAD)
            .until(target)
            .steps(100_000)
            .run();
    assertThat(find.ratio().orElseThrow()).isLessThanOrEqualTo(target);
  }

  @ParameterizedTest
  @CsvSource({"fair, ef1-general, goal, ef1", "robust, midpoint, criterion, regret"})
  void anAlgorithmIsHuntedInTheVariantThatItWasMadeFor(
      String problem, String name, String key, String variant) {
    Find<?, ?> find =
        Hunt.algorithm(Problems.named(problem), name).with(ONE_THREAD).steps(200).run();
    assertThat(find.instance().toJson().get(key).text()).isEqualTo(variant);
    assertThat(find.verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aViolationIsShrunkToItsSmallestWitness() {
    Heuristic idle =
        Heuristic.of("idle", new TJoin(), data -> Selection.of()).guaranteeing(Rational.HALF);
    Find<TJoinInstance, Selection> find =
        Hunt.heuristic(new TJoin(), idle).size(8).with(ONE_THREAD).run();
    assertThat(find.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(find.instance().data().names().size()).isEqualTo(2);
    assertThat(find.instance().data().weights()).containsExactly(Rational.ONE);
  }

  @Test
  void anInfeasibleAnswerIsAFindAndACrashIsCounted() {
    Heuristic odd =
        Heuristic.of(
            "odd",
            new TJoin(),
            data -> data.graph().edgeCount() < 2 ? Selection.of(99) : Selection.of(0));
    Find<TJoinInstance, Selection> find = Hunt.heuristic(new TJoin(), odd).with(ONE_THREAD).run();
    assertThat(find.verdict()).isEqualTo(Verdict.INFEASIBLE);
    assertThat(find.instance().data().graph().edgeCount()).isEqualTo(2);
    assertThat(find.effort().failures()).isPositive();
  }

  @Test
  void aHuntOfSoManyStepsRepeats() {
    Supplier<Node> hunt =
        () ->
            Hunt.algorithm(new TJoin(), "local-search")
                .with(ONE_THREAD.withSeed(3))
                .steps(300)
                .run()
                .toJson()
                .without("seconds");
    assertThat(hunt.get()).isEqualTo(hunt.get());
  }

  @Test
  void theCommandSavesAnOrdinaryInstanceAndAViolationIsExitOne(@TempDir Path folder) {
    Path file = folder.resolve("worst.json");
    Shell shell =
        Shell.run(
            "hunt",
            "--problem",
            "tjoin",
            "--algorithm",
            "greedy",
            "--guarantee",
            "0.9",
            "--until",
            "0.8",
            "--out",
            file,
            "--json");
    assertThat(shell.code()).isEqualTo(1);
    assertThat(
            Shell.run("certify", file, "--json")
                .json()
                .get(0)
                .get("algorithms")
                .items()
                .get(0)
                .get("ratio"))
        .isEqualTo(shell.json().get(0).get("ratio"));
  }
}
