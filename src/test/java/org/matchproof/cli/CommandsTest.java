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
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Entry;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.core.Verdict;
import org.matchproof.io.JsonReader;

class CommandsTest {
  private static final String PETERSEN = "instances/tjoin/petersen.json";

  @TempDir Path folder;

  private Path file(String name, String json) throws IOException {
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }

  @Test
  void theMainJobPrintsTheOptimumAndEveryEntry() {
    Shell shell = Shell.run("certify", "instances/tjoin/cities-40.json");
    assertThat(shell.code()).isZero();
    assertThat(shell.err()).isEmpty();
    assertThat(shell.out())
        .contains("optimum  41594", "a search in exact arithmetic", "London", "cut-lp")
        .containsPattern("greedy +38653 +0.9293 .* holds");
  }

  @Test
  void aSavedResultVerifiesWithItsParametersAndAForgedOneDoesNot() throws IOException {
    Path saved = folder.resolve("result.json");
    assertThat(Shell.run("certify", PETERSEN, "--pairs", 2, "--cross-check", "--out", saved).out())
        .contains("exactly 2 pairs", "agrees");
    assertThat(Shell.run("verify", PETERSEN, saved).code()).isZero();
    assertThat(Shell.run("verify", PETERSEN, saved, "--pairs", 3).code()).isEqualTo(1);
    Files.writeString(
        saved,
        Files.readString(saved)
            .replace("\"value\": \"4\"", "\"value\": \"5\"")
            .replace("\"bound\": \"4\"", "\"bound\": \"5\""));
    Shell forged = Shell.run("verify", PETERSEN, saved);
    assertThat(forged.code()).isEqualTo(1);
    assertThat(forged.out()).contains("the value is 4, not 5");
    assertThat(Shell.run("verify", PETERSEN, PETERSEN).code()).isEqualTo(2);
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    Shell shell = Shell.run("solve", "--json", file("bad.json", "{"), PETERSEN);
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.json().get(0).keys()).containsExactly("instance", "error");
    assertThat(shell.json().get(1).get("value")).isEqualTo(Node.of("5"));
  }

  @Test
  void aUsersSolutionIsMeasuredOrRejected() throws IOException {
    Shell shell =
        Shell.run(
            "certify",
            PETERSEN,
            "--json",
            "--algorithm",
            "greedy",
            "--solution",
            file("mine.json", "{'vertices': [0, 2]}"),
            "--solution",
            file("odd.json", "{'vertices': [0]}"));
    assertThat(shell.code()).isEqualTo(1);
    List<Entry> entries = Result.of(shell.json().get(0)).algorithms();
    assertThat(entries.stream().map(Entry::name))
        .containsExactly("greedy", "mine.json", "odd.json");
    assertThat(entries.get(1).ratio()).contains(Interval.point(Rational.of(2, 5)));
    assertThat(entries.get(2).verdict()).isEqualTo(Verdict.INFEASIBLE);
    assertThat(Shell.run("solve", PETERSEN, "--solution", folder.resolve("odd.json")).code())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'wieght': 3}]} | line 1, edges[0].wieght: unknown key 'wieght'; did you mean 'weight'?",
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'weight': -3}]} | edges[0].weight: expected a number that is not negative, found '-3'",
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'weight': null}]} | edges[0].weight: expected a number, found 'null'",
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'weight': 1e999999999}]} | has more than",
        "{'problem': 'tjoin', 'edges': [{'u': 1}]} | edges[0]: missing 'v'",
        "{'problem': 'tjoin', 'pairs': 1.5, 'edges': []} | pairs: expected a whole number",
        "{'problem': 'tjoin', 'edges': [], 'edges': []} | Duplicate",
        "{'problem': 'tjoin', 'edges': [ | the JSON ends too early",
        "{'problem': 'tjoin', 'format': 2, 'edges': []} | needs a newer Matchproof",
        "{'problem': 'tjion', 'edges': []} | did you mean 'tjoin'?",
        "{'edges': []} | add --problem",
        "[1] | expected an object"
      })
  void malformedInputGetsOneLine(String json, String message) throws IOException {
    Shell shell = Shell.run("solve", file("bad.json", json));
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.out()).isEmpty();
    assertThat(shell.err()).hasLineCount(1).contains("bad.json: ", message.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method one-two",
        "--method fronteir",
        "--solver highs",
        "--time-limit 0",
        "--gap x",
        "--threads 0",
        "--pairs -1",
        "--jsno",
        "--algorithm none",
        "--out /no/such/folder/x",
        "--out " + PETERSEN
      })
  void badUsageGetsOneLine(String flags) {
    Shell shell = Shell.run((Object[]) ("certify " + PETERSEN + " " + flags).split(" ", -1));
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).hasLineCount(1);
  }

  @Test
  void generateExportListAndHelp() {
    Path generated = folder.resolve("plane.json");
    assertThat(
            Shell.run("generate", "tjoin-plane", "--size", 6, "--pairs", 4, "--out", generated)
                .code())
        .isZero();
    assertThat(Shell.run("solve", generated).out()).contains("infeasible", "room for only 3 pairs");
    assertThat(Shell.run("export", PETERSEN, "--format", "mps").out()).endsWith("ENDATA\n");
    assertThat(Shell.run("list").out()).contains("frontier", "greedy", "tjoin-cities", "cp-sat");
    assertThat(Shell.run("--help").out()).contains("certify", "Exit codes");
    assertThat(Shell.run("--version").out()).startsWith("matchproof 0.");
    assertThat(Shell.run("solve", "--help").out()).contains("Examples:", "--pairs");
  }

  @Test
  void ctrlCPrintsTheResultSoFar() throws Exception {
    Path hard = folder.resolve("hard.json");
    Shell.run("generate", "tjoin-plane", "--size", 30, "--out", hard);
    List<String> command =
        new ArrayList<>(Shell.process("solve", hard, "--method", "ilp", "--json"));
    command.add(1, "-Dmatchproof.terminal=true");
    Process process = new ProcessBuilder(command).start();
    StringBuilder progress = new StringBuilder();
    for (int c = 0;
        c >= 0 && !progress.toString().matches("(?s).*value \\d+  bound \\d+  gap .*solving.*");
        progress.append((char) c)) {
      c = process.getErrorStream().read();
    }
    // A process started in the background ignores SIGINT; SIGTERM takes the same path.
    process.toHandle().destroy();
    Result result =
        Result.of(
            JsonReader.read(
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)));
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(result.optimum()).isPresent();
    assertThat(process.waitFor()).isIn(130, 143);
  }
}
