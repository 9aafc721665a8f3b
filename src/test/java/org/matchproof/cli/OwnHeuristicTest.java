package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Entry;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Verdict;

class OwnHeuristicTest {
  private static final String PETERSEN = "instances/tjoin/petersen.json";
  private static final String EXAMPLE = "python3 examples/farthest_pairs.py {}";

  @TempDir Path folder;

  private static Entry last(Shell shell) {
    List<Entry> entries = Result.of(shell.json().get(0)).algorithms();
    return entries.get(entries.size() - 1);
  }

  @Test
  void thePythonExampleSeesTheFlagsInForce() {
    Shell shell =
        Shell.run(
            "certify", PETERSEN, "--pairs", 1, "--command", EXAMPLE, "--guarantee", 1, "--json");
    assertThat(shell.code()).isZero();
    assertThat(last(shell).name()).isEqualTo("command");
    assertThat(last(shell).value()).contains(Rational.of(2));
    assertThat(last(shell).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aPathFullOfShellSyntaxStaysAPath() throws Exception {
    Path awkward = Files.createDirectory(folder.resolve("a b'c\"$(exit 1);*"));
    List<String> words =
        new ArrayList<>(
            Shell.process(
                "certify",
                PETERSEN,
                "--algorithm",
                "greedy",
                "--json",
                "--command",
                "test -f {} && test -f '{}' && test -f \"{}\" && " + EXAMPLE));
    words.add(1, "-Djava.io.tmpdir=" + awkward);
    Process process = new ProcessBuilder(words).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(last(new Shell(process.waitFor(), out, "")).verdict()).isEqualTo(Verdict.NONE);
    assertThat(awkward).isEmptyDirectory();
  }

  @Test
  void aViolatedGuaranteeIsExitOneButACrashIsNot() throws IOException {
    Path nothing = Files.writeString(folder.resolve("nothing.json"), "{\"vertices\": []}");
    Shell violated = Shell.run("certify", PETERSEN, "--solution", nothing, "--guarantee", "1/2");
    assertThat(violated.code()).isEqualTo(1);
    assertThat(violated.out()).contains("VIOLATED");
    Shell crashed = Shell.run("certify", PETERSEN, "--command", "exit 9");
    assertThat(crashed.code()).isZero();
    assertThat(crashed.out()).contains("failed: ended with exit code 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "certify " + PETERSEN + " --guarantee 1/2 | needs a heuristic",
        "certify " + PETERSEN + " --name mine | needs a --command",
        "certify " + PETERSEN + " --command true --name greedy | has its own",
        "certify " + PETERSEN + " --report " + PETERSEN + " | would overwrite an input",
        "sweep | needs files",
        "sweep --family tjoin-plane | go together",
        "sweep --family tjoin-plane --sizes 9..3 | expected a size",
        "sweep --family tjoin-plain --sizes 4 | did you mean",
        "sweep --family tjoin-plane --sizes 4 --algorithm gredy | did you mean",
        "sweep " + PETERSEN + " --shard 0/2 | from 1 to N",
        "sweep " + PETERSEN + " --shard 2 | expected I/N",
        "hunt --problem tjoin | exactly one",
        "hunt --command true | add --problem",
        "hunt --problem tjoin --bound tour --guarantee 2 | no guarantee",
        "hunt --problem tjoin --algorithm greedy --size 0 | from 1 to",
        "hunt --problem tjoin --algorithm greedy --pairs 9 --steps 50 | no solution",
        "hunt --problem tjoin --command false --threads 1 | failed on every instance",
        "report " + PETERSEN + " | is not a result",
        "report instances | not the folder of a sweep"
      })
  void misuseGetsOneLineAndExitTwo(String line, String message) {
    Shell shell = Shell.run((Object[]) line.split(" "));
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains(message).hasLineCount(1);
  }
}
