package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.testing.Json;

class VerificationTest {
  private static final Instance<?, ?> INSTANCE = Families.generate("tjoin-plane", 9, 3);
  private static final Node RESULT =
      Study.of(INSTANCE)
          .only(List.of("greedy", "local-search"), List.of("harmonic", "ear", "tour", "cut-lp"))
          .certify()
          .toJson();

  private static Verification.Outcome outcome(Node result) {
    return Verification.of(INSTANCE, result, Budget.unlimited()).outcome();
  }

  @Test
  void saysThatItTrustsASearch() {
    assertThat(Verification.of(INSTANCE, Result.of(RESULT)).findings())
        .filteredOn(finding -> finding.outcome() != Verification.Outcome.PROVED)
        .singleElement()
        .isEqualTo(
            new Verification.Finding(
                Verification.Outcome.TRUSTED,
                "no solution is better, so it is optimal (exact-search, method enumerate)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "hash | 'sha256:00'",
        "sense | 'min'",
        "value | '1'",
        "bound | '99999'",
        "status | 'infeasible'",
        "evidence | 'certificate'",
        "solution.vertices | ['0', '1']",
        "solution.vertices | ['0', 'nobody']",
        "solution.pairing | [['0', '1']]",
        "solution.subgraph | [['0', '1']]",
        "algorithms.0.value | '1'",
        "algorithms.0.solution | {'vertices': ['0']}",
        "algorithms.0.ratio | ['1/2', '1/2']",
        "algorithms.0.verdict | 'violated'",
        "algorithms.0.guarantee.factor | '1/1000'",
        "algorithms.1.verdict | 'holds'",
        "algorithms.1.name | 'magic'",
        "bounds.0.value | '99999'",
        "bounds.1.certificate.walks | []",
        "bounds.2.certificate | null",
        "bounds.3.certificate.capacities | [[0, '1']]"
      })
  void refutesAForgery(String path, String value) {
    Object[] steps =
        Arrays.stream(path.split("\\.", -1))
            .map(step -> step.matches("\\d") ? (Object) Integer.valueOf(step) : step)
            .toArray();
    assertThat(outcome(Json.forge(RESULT, Json.of(value), steps)))
        .isEqualTo(Verification.Outcome.REFUTED);
  }

  @Test
  void refutesAWorseSolutionPassedOffAsOptimalWhenAnEntryBeatsIt() {
    Node zero = Node.of(Rational.ZERO);
    assertThat(
            outcome(
                RESULT
                    .with("value", zero)
                    .with("bound", zero)
                    .with("solution", Json.of("{'vertices': []}"))))
        .isEqualTo(Verification.Outcome.REFUTED);
  }

  @Test
  void refutesForgedInfeasibility() {
    Node forged =
        RESULT
            .without("value", "bound", "solution", "algorithms", "bounds")
            .with("status", Node.of("infeasible"))
            .with("evidence", Node.of("certificate"))
            .with("certificate", Json.of("{'kind': 'too-many-pairs'}"));
    assertThat(outcome(forged)).isEqualTo(Verification.Outcome.REFUTED);
  }

  /** These files stand for what earlier releases saved. Never regenerate them. */
  @TestFactory
  Stream<DynamicTest> savedResultsOfEveryFormatStillVerify() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/saved"))) {
      return DynamicTest.stream(
          files.filter(file -> file.toString().endsWith(".result.json")).sorted().toList().stream(),
          Path::toString,
          result -> {
            Path instance = Path.of(result.toString().replace(".result.json", ".json"));
            assertThat(
                    Verification.of(
                            instance, result, Optional.empty(), Json.of("{}"), Budget.unlimited())
                        .outcome())
                .isIn(Verification.Outcome.PROVED, Verification.Outcome.TRUSTED);
          });
    }
  }
}
