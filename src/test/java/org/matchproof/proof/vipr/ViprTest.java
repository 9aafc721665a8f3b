package org.matchproof.proof.vipr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;

class ViprTest {
  private static Result solve(Instance<?, ?> instance, Path file, String gap) {
    return Study.of(instance)
        .with(Agreement.ONE_THREAD.withGap(Rational.parse(gap)))
        .proof(file)
        .solve();
  }

  private static Interval minimised(Result result) {
    Interval range = result.optimum().orElseThrow();
    return result.sense() == Sense.MIN
        ? range
        : Interval.between(range.low().negate(), range.high().negate());
  }

  @Test
  void eachPlainCaseIsProvenInItsOwnUnits(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("case.vipr");
    int plain = 0;
    for (String problem : List.of("moa", "robust")) {
      for (Node line :
          JsonReader.readAll(
              Files.readString(Path.of("src/test/resources/cases", problem + ".jsonl")))) {
        if (line.find("optimum").isPresent()
            && (problem.equals("moa") || line.toString().contains("discrete"))) {
          Result result = solve(Instance.parse(line.get("instance")), file, "0");
          assertThat(result.bound()).hasValue(line.get("optimum").rational());
          assertThat(new PlainVipr(Files.readString(file)).check())
              .as("%s", line)
              .isEqualTo(minimised(result));
          plain++;
        }
      }
    }
    assertThat(plain).isGreaterThan(50);
  }

  @Test
  void treesWithSplitsAndOddSetsAreProvenAndATighterBoundIsNot(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("tree.vipr");
    Node scenarios = Node.object().put("scenarios", "4").build();
    for (Instance<?, ?> instance :
        List.of(
            Families.generate("moa-market", 100, 1),
            Families.generate("moa-house-swap", 60, 2),
            Families.generate("robust-complete", Optional.empty(), 10, 1, scenarios),
            Families.generate(
                "robust-complete",
                Optional.empty(),
                8,
                1,
                scenarios.with("criterion", Node.of("two-stage"))))) {
      for (String gap : List.of("0.02", "0")) {
        Interval range = minimised(solve(instance, file, gap));
        assertThat(new PlainVipr(Files.readString(file)).check()).isEqualTo(range);
      }
      String text = Files.readString(file);
      String bound = new PlainVipr(text).check().low().toString();
      String tighter = Rational.parse(bound).add(Rational.ONE).toString();
      String forged =
          text.replace("range " + bound + " " + bound, "range " + tighter + " " + tighter)
              .replace("G " + bound + " OBJ", "G " + tighter + " OBJ");
      assertThatThrownBy(() -> new PlainVipr(forged).check()).isInstanceOf(Refuted.class);
    }
  }

  @Test
  void anotherProblemIsRefused(@TempDir Path folder) {
    assertThatThrownBy(
            () -> solve(Families.generate("tjoin-plane", 6, 1), folder.resolve("no.vipr"), "0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("plain integer program");
  }
}
