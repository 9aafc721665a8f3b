package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.report.ResultText;
import org.matchproof.testing.Json;

class StudyProofTest {
  private static final Instance<Integer, Integer> HONEST = Digit.solvedBy(Digit.HONEST);

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("proof.gz");
  }

  /** Stops at the value 4 and the bound 12, as the given step makes it. */
  private static Instance<Integer, Integer> stoppedBy(Consumer<Budget> step) {
    return Digit.solvedBy(
        search -> {
          search.offer(4);
          search.prove(Rational.of(12), Digit.BY_DEFINITION);
          search.prove(Rational.of(11), Evidence.EXACT_SEARCH);
          step.accept(search.budget());
          while (true) {
            search.budget().check();
            LockSupport.parkNanos(1_000_000);
          }
        });
  }

  @Test
  void onlyTheCheckedProofMakesAResultStrict() {
    Result result = Study.of(HONEST).proof(file()).solution("mine", 3).certify();

    assertThat(result.evidence()).contains(Evidence.PROOF);
    assertThat(Verification.of(HONEST, result).isStrict()).isFalse();
    assertThat(Verification.ofProof(HONEST, file()).outcome())
        .isEqualTo(Verification.Outcome.PROVED);
    Verification both = Verification.of(HONEST, result, file());
    assertThat(both.isStrict()).isTrue();
    assertThat(both.toJson().get("trusted").map(Node::text))
        .containsExactly("\"mine\" is the user's name for its solution");
    assertThat(
            Verification.of(
                    HONEST,
                    Optional.of(
                        Json.forge(
                            Json.forge(result.toJson(), Node.of("18"), "bounds", 0, "value"),
                            Json.of("['2', '2']"),
                            "bounds",
                            0,
                            "ratio")),
                    Optional.of(file()),
                    Budget.unlimited())
                .toJson()
                .get("trusted")
                .map(Node::text))
        .contains("the bound 18 is ten's, which gives 10 when it is run again");
    assertThat(ResultText.of(result, false))
        .contains("written, for verify to check")
        .doesNotContain("CHECKED");
  }

  @Test
  void aBoundEntryTighterThanTheProvenBoundIsOnlyTrusted() {
    Instance<Integer, Integer> stopped = stoppedBy(budget -> budget.end(Stop.TIME_LIMIT));
    Result result = Study.of(stopped).proof(file()).certify();

    assertThat(result.bound()).contains(Rational.of(12));
    Verification verification = Verification.of(stopped, result, file());
    assertThat(verification.outcome()).isEqualTo(Verification.Outcome.TRUSTED);
    assertThat(verification.isStrict()).isFalse();
  }

  @Test
  void anInterruptedRunProvesTheBoundThatItReturns() {
    Budget whole = Budget.unlimited();
    Thread caller = Thread.currentThread();
    for (Runnable interrupt :
        List.<Runnable>of(() -> whole.end(Stop.INTERRUPTED), caller::interrupt)) {
      Instance<Integer, Integer> instance = stoppedBy(budget -> interrupt.run());
      Result result =
          Study.of(instance)
              .within(whole.isSpent() ? Budget.unlimited() : whole)
              .proof(file())
              .solve();
      var unused = Thread.interrupted();

      assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
      assertThat(result.evidence()).contains(Evidence.PROOF);
      assertThat(Verification.of(instance, result, file()).isStrict()).isTrue();
    }
  }

  @Test
  void aProofOfAnotherBoundOrInstanceDoesNotBelongToAResult() {
    Result optimal = Study.of(HONEST).proof(file()).solve();
    Instance<Integer, Integer> other = Instance.of(HONEST.problem(), 31);
    assertThat(Verification.ofProof(other, file()).outcome())
        .isEqualTo(Verification.Outcome.REFUTED);

    Study.of(stoppedBy(budget -> budget.end(Stop.TIME_LIMIT))).proof(file()).solve();
    assertThat(Verification.of(HONEST, optimal, file()).toJson().get("refuted").toString())
        .contains("not this result's");
  }

  @Test
  void theProofOfASearchThatLiesIsRefutedAtItsLine() {
    Instance<Integer, Integer> lying =
        Digit.solvedBy(
            search -> {
              search.offer(8);
              search.proveOptimal(Digit.BY_DEFINITION);
            });
    Result result = Study.of(lying).proof(file()).solve();

    assertThat(Verification.of(lying, result, file()).toJson().get("refuted").map(Node::text))
        .containsExactly("the proof: line 3: a digit can be 9");
  }

  static Stream<Arguments> failures() {
    return Stream.of(
        Arguments.of(
            new UncheckedIOException(new IOException("No space left on device")),
            ProofFile.Cause.FILE),
        Arguments.of(new Stopped(Stop.MEMORY), ProofFile.Cause.LIMIT),
        Arguments.of(new IllegalStateException("a slip"), ProofFile.Cause.FAULT));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aProofThatCannotBeWrittenLosesNothingElse(RuntimeException failure, ProofFile.Cause cause) {
    Instance<Integer, Integer> instance =
        Digit.solvedBy(
            search -> {
              search.offer(9);
              search.proveOptimal(
                  lines -> {
                    throw failure;
                  });
            });
    Result result = Study.of(instance).proof(file()).solve();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.evidence()).contains(Evidence.EXACT_SEARCH);
    assertThat(((ProofFile.Missing) result.proofFile().orElseThrow()).cause()).isEqualTo(cause);
    assertThat(ResultText.of(result, false)).contains("NOT WRITTEN");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void whatCannotGiveAProofIsRefusedBeforeAnyWork() {
    assertThatThrownBy(
            () ->
                Study.of(HONEST)
                    .with(Settings.defaults().withMethod("guess"))
                    .proof(file())
                    .solve())
        .isInstanceOf(InputException.class)
        .hasMessage("method guess cannot write a proof here; method script can");
    assertThatThrownBy(() -> Study.of(HONEST).proof(folder.resolve("no/proof.gz")).solve())
        .hasMessageEndingWith("no such folder");
  }

  @Test
  void aCrossCheckNeedsNoProof() {
    Result result =
        Study.of(HONEST).with(Settings.defaults().withCrossCheck(true)).proof(file()).solve();

    assertThat(result.crossCheck().orElseThrow().bound()).contains(Digit.NINE);
    assertThat(Verification.of(HONEST, result, file()).isStrict()).isTrue();
  }

  @Test
  void anEarlierBoundCountsOnlyIfItIsProvenAgain() {
    Result earlier = Study.of(HONEST).proof(file()).solve();
    Instance<Integer, Integer> weak =
        Digit.solvedBy(search -> search.prove(Rational.of(12), Digit.BY_DEFINITION));

    Result proving = Study.of(weak).reusing(earlier).proof(file()).solve();
    assertThat(proving.optimum()).contains(new Interval(Digit.NINE, Rational.of(12)));
    assertThat(proving.toJson().find("reused")).isEmpty();

    Result plain = Study.of(weak).reusing(earlier).solve();
    assertThat(plain.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plain.evidence()).contains(Evidence.EXACT_SEARCH);
  }

  @Test
  void aValueThatTakesASearchIsTrustedUnlessTheProofHoldsIt() {
    AtomicInteger time = new AtomicInteger(2);
    Supplier<Derivation> values =
        () -> {
          if (time.getAndDecrement() <= 0) {
            throw new Stopped(Stop.TIME_LIMIT);
          }
          return Digit.BY_DEFINITION;
        };
    Instance<Integer, Integer> instance =
        Instance.of(new Digit(Digit.HONEST, Optional.of(values)), 30);
    Study<Integer, Integer> study = Study.of(instance).solution("mine", 3).proof(file());

    Result whole = study.certify();
    assertThat(Verification.of(instance, whole, file()).isStrict()).isTrue();

    time.set(1);
    Result partial = study.certify();
    assertThat(partial.isCutShort()).isTrue();
    assertThat(partial.evidence()).contains(Evidence.PROOF);
    Verification verification = Verification.of(instance, partial, file());
    assertThat(verification.isStrict()).isFalse();
    assertThat(verification.toJson().get("trusted").toString())
        .contains("mine\\\"'s solution")
        .doesNotContain("the solution is feasible");
  }
}
