package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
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
            new Measurement(
                Optional.of(Study.of(Families.generate("tjoin-plane", 6, seed)).solve()),
                Optional.empty(),
                OptionalLong.empty());
    assertThat(new Contest("same", solved.apply(1), Optional.of(solved.apply(1))).contradicts())
        .isFalse();
    assertThat(
            new Contest("different", solved.apply(1), Optional.of(solved.apply(2))).contradicts())
        .isTrue();
  }
}
