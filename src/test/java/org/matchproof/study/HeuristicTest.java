package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Entry;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Verdict;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoin;
import org.matchproof.tjoin.TJoinInstance;

class HeuristicTest {
  private static final Instance<TJoinInstance, Selection> PETERSEN =
      Instance.read(new TJoin(), Path.of("instances/tjoin/petersen.json"));
  private static final String NEIGHBOURS =
      "{\"vertices\": "
          + PETERSEN
              .data()
              .names()
              .write(PETERSEN.data().graph().u(0), PETERSEN.data().graph().v(0))
          + "}";

  @TempDir Path folder;

  private static Result certify(Heuristic heuristic, double seconds) {
    return Study.of(PETERSEN)
        .with(Settings.defaults().withTimeLimit(seconds))
        .only(List.of("greedy"), List.of())
        .heuristic(heuristic)
        .certify();
  }

  /** Whatever the heuristic does, the optimum is proven and the result stands up to verify. */
  private static Entry entry(Heuristic heuristic, double seconds) {
    Result result = certify(heuristic, seconds);
    assertThat(result.value()).contains(Rational.of(5));
    assertThat(Verification.of(PETERSEN, result).outcome())
        .isIn(Verification.Outcome.PROVED, Verification.Outcome.TRUSTED);
    return result.algorithms().get(1);
  }

  private static Entry command(String line) {
    return entry(Heuristic.command(line), 60);
  }

  private static Heuristic lambda(Function<TJoinInstance, Selection> function) {
    return Heuristic.of("mine", new TJoin(), function);
  }

  @ParameterizedTest
  @CsvSource({"1/5, HOLDS", "0.2001, VIOLATED"})
  void aLambdaIsHeldToItsGuarantee(String ratio, Verdict verdict) {
    Result result =
        Study.of(PETERSEN)
            .heuristic("edge", data -> Selection.of(data.graph().u(0), data.graph().v(0)))
            .guarantee(Rational.parse(ratio))
            .certify();
    Entry entry = result.algorithms().get(result.algorithms().size() - 1);
    assertThat(entry.ratio()).contains(Interval.point(Rational.of(1, 5)));
    assertThat(entry.verdict()).isEqualTo(verdict);
    assertThat(result.hasFailedCheck()).isEqualTo(verdict == Verdict.VIOLATED);
  }

  @Test
  void aGuaranteeOnTheWrongSideOfOneIsASlip() {
    assertThatThrownBy(
            () -> certify(lambda(data -> Selection.of()).guaranteeing(Rational.of(2)), 60))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean 1/2");
  }

  @Test
  void aLambdaThatThrowsOrAnswersNonsenseHasFailed() {
    Entry thrower =
        entry(
            lambda(
                data -> {
                  throw new IllegalStateException("boom");
                }),
            60);
    assertThat(thrower.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(thrower.reason().orElseThrow()).contains("boom");
    assertThat(entry(lambda(data -> Selection.of(0, 99)), 60).verdict()).isEqualTo(Verdict.FAILED);
    assertThat(entry(lambda(data -> Selection.of(0)), 60).verdict()).isEqualTo(Verdict.INFEASIBLE);
  }

  @Test
  void aLambdaThatHangsIsLeftBehind() {
    CompletableFuture<Selection> never = new CompletableFuture<>();
    assertThat(entry(lambda(data -> never.join()), 1.5).reason().orElseThrow())
        .startsWith("gave no answer");
    never.complete(Selection.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo first >&2; echo last words >&2; exit 7 | exit code 7: last words",
        "no-such-program {} | exit code 127",
        "true | printed nothing",
        "echo forty-two | printed no JSON object: forty-two",
        "yes | printed more than 16 MB",
        "yes >&2 | printed more than 16 MB",
        "cat {} | gave no solution"
      })
  void aBrokenCommandIsRecordedWithItsLastWords(String line, String reason) {
    Entry entry = command(line);
    assertThat(entry.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(entry.reason().orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grep -q tjoin {}",
        "grep -q tjoin \"{}\"",
        "grep -q tjoin '{}'",
        "grep -q tjoin",
        "echo thinking"
      })
  void aCommandGetsTheInstanceHoweverItQuotesAndMayChatter(String start) {
    assertThat(command(start + " && echo '" + NEIGHBOURS + "'").value()).contains(Rational.ONE);
  }

  @Test
  void aCommandThatHangsIsEndedWithItsChildrenAndOrphans() throws Exception {
    Path ids = folder.resolve("ids");
    Entry entry =
        entry(
            Heuristic.command(
                "(sleep 600 & echo $! >>"
                    + ids
                    + "); sleep 600 & echo $! >>"
                    + ids
                    + "; echo stuck >&2; wait"),
            2);
    assertThat(entry.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(entry.reason().orElseThrow()).startsWith("gave no answer").endsWith("stuck");
    assertEnded(ids, 2);
  }

  @Test
  void aCommandThatAnswersLeavesNothingRunning() throws Exception {
    Path ids = folder.resolve("ids");
    assertThat(
            command(
                    "sleep 600 & echo $! >>"
                        + ids
                        + "; timeout 600 sh -c 'echo $$ >>"
                        + ids
                        + "; exec sleep 600' & until [ $(wc -l <"
                        + ids
                        + ") = 2 ]; do sleep 0.01; done; echo '"
                        + NEIGHBOURS
                        + "'")
                .value())
        .contains(Rational.ONE);
    assertEnded(ids, 2);
  }

  @Test
  void aChildThatDetachesItselfLosesNoAnswerAndAnAttachedOneIsEnded() throws Exception {
    Path ids = folder.resolve("ids");
    assertThat(command("setsid sleep 1 & echo '" + NEIGHBOURS + "'").value())
        .contains(Rational.ONE);
    assertThat(command("setsid sleep 600 & echo $! >>" + ids + "; yes").verdict())
        .isEqualTo(Verdict.FAILED);
    assertEnded(ids, 1);
  }

  /** The worker misbehaves on its second instance, so each copy answers one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo dying >&2; exit 7 | exit code 7: dying",
        "echo noise | printed no JSON object: noise",
        "printf '{}\\n{}\\n' | more than one line",
        "exec >&- | closed its input or output",
        "head -c 17000000 /dev/zero | printed more than 16 MB",
        "echo stuck >&2; sleep 600 | gave no answer"
      })
  void aWorkerStaysAliveFailsOneInstanceAndIsStartedAgain(String fault, String reason)
      throws Exception {
    Path ids = folder.resolve("ids");
    String script =
        "echo $$ >>%s; read -r line; echo '%s'; read -r line || sleep 600; %s; sleep 600"
            .formatted(ids, NEIGHBOURS, fault);
    try (Heuristic worker = Heuristic.worker(script)) {
      assertThat(entry(worker, 600).value()).contains(Rational.ONE);
      assertThat(entry(worker, fault.contains("stuck") ? 3 : 600).reason().orElseThrow())
          .contains(reason);
      assertThat(entry(worker, 600).value()).contains(Rational.ONE);
    }
    assertEnded(ids, 2);
  }

  /** A killed orphan stays a zombie until it is reaped, but has no program any more. */
  private static void assertEnded(Path ids, int count) throws Exception {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Files.exists(Path.of("/usr/bin/setsid")), "only setsid reaches orphans");
    List<Long> started = Files.readAllLines(ids).stream().map(Long::valueOf).toList();
    Supplier<List<String>> running =
        () ->
            started.stream()
                .flatMap(
                    id ->
                        ProcessHandle.of(id).flatMap(process -> process.info().command()).stream())
                .toList();
    for (int i = 0; i < 500 && !running.get().isEmpty(); i++) {
      Thread.sleep(20);
    }
    assertThat(started).hasSize(count);
    assertThat(running.get()).isEmpty();
  }
}
