package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.matchproof.cli.console.Exit;
import org.matchproof.study.Families;
import org.matchproof.study.Study;

class BenchmarkCommandTest {
  @Test
  void runsBothSidesAndSumsThemUp() {
    Shell shell = Shell.run("benchmark", "instances/tjoin/petersen.json");
    assertThat(shell.code()).isZero();
    assertThat(shell.out())
        .containsPattern("petersen.json +optimal +0% .* optimal +0%")
        .contains("auto proved 1 of 1, the plain program 1.");
  }

  @Test
  void optimaThatDifferAreAContradiction() {
    IntFunction<Measurement> solved =
        seed ->
            Measurement.of(
                new Timing(
                    0,
                    Study.of(Families.generate("tjoin-plane", 6, seed)).solve().toString(),
                    seed,
                    OptionalLong.empty()));
    assertThat(solved.apply(1).contradicts(solved.apply(1))).isFalse();
    assertThat(
            new Contest(
                    "different", solved.apply(1), Optional.of(solved.apply(2)), Optional.empty())
                .exit())
        .isEqualTo(Exit.CHECK_FAILED);
  }

  @Test
  void theOverheadIsProvingAndCheckingOverAPlainSolve() {
    String result = Study.of(Families.generate("tjoin-plane", 6, 1)).solve().toString();
    BiFunction<Integer, Integer, Timing> process =
        (code, seconds) -> new Timing(code, result, seconds, OptionalLong.empty());
    Measurement plain = Measurement.of(process.apply(0, 1));
    BiFunction<Integer, Integer, Contest> checked =
        (code, seconds) ->
            new Contest(
                "one",
                plain,
                Optional.empty(),
                Optional.of(
                    new ProofCost(plain, plain, Optional.of(process.apply(code, seconds)))));

    assertThat(
            Contest.summary(
                List.of(checked.apply(0, 1), checked.apply(0, 7), checked.apply(3, 99))))
        .contains(
            "for 2 of 3", "4.00 times a plain solve in the geometric mean and 8.0 at the most");
    assertThat(checked.apply(3, 1).exit()).isEqualTo(Exit.LIMIT);
    assertThat(checked.apply(1, 1).exit()).isEqualTo(Exit.CHECK_FAILED);
  }
}
