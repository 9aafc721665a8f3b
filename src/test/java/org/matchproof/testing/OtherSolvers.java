package org.matchproof.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/** GLPK and CBC, to read exported programs. A test that needs a missing one is skipped. */
public final class OtherSolvers {
  private OtherSolvers() {}

  /** Asserts that both solvers read both formats to this optimum. */
  public static void assertOptimum(
      String lp, String mps, Sense sense, Rational optimum, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("model.lp"), lp);
    Files.writeString(folder.resolve("model.mps"), mps);
    double value = optimum.doubleValue();
    double minimum = sense == Sense.MAX ? -value : value;
    var tolerance = within(1e-6 * Math.max(1, Math.abs(value)));
    assertThat(run(folder, "value = (\\S+)", "glpsol", "--lp", "model.lp", "-o", "answer"))
        .as("glpsol, LP")
        .isCloseTo(value, tolerance);
    assertThat(run(folder, "value = (\\S+)", "glpsol", "--freemps", "model.mps", "-o", "answer"))
        .as("glpsol, MPS")
        .isCloseTo(minimum, tolerance);
    assertThat(
            run(
                folder,
                "Optimal - objective value (\\S+)",
                "cbc",
                "model.lp",
                "solve",
                "solu",
                "answer"))
        .as("cbc, LP")
        .isCloseTo(value, tolerance);
    assertThat(
            run(
                folder,
                "Optimal - objective value (\\S+)",
                "cbc",
                "model.mps",
                "solve",
                "solu",
                "answer"))
        .as("cbc, MPS")
        .isCloseTo(minimum, tolerance);
  }

  private static double run(Path folder, String pattern, String... command)
      throws IOException, InterruptedException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, command[0]))),
        command[0] + " is not installed");
    Files.deleteIfExists(folder.resolve("answer"));
    new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
    assertThat(folder.resolve("answer")).as(Files.readString(folder.resolve("log"))).exists();
    MatchResult objective =
        Pattern.compile(pattern)
            .matcher(Files.readString(folder.resolve("answer")))
            .results()
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(objective.group(1));
  }
}
