package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.cli.console.Console;
import org.matchproof.core.Budget;
import org.matchproof.core.Entry;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Verdict;
import org.matchproof.io.JsonReader;
import org.matchproof.study.sweep.SweepFolder;

class SweepCommandTest {
  private static final String NOTHING = "echo '{\"vertices\": []}'";

  @TempDir Path folder;

  private Object[] words(String out, Object... more) {
    return Stream.concat(
            Stream.of(
                "sweep",
                "--family",
                "tjoin-sparse",
                "--sizes",
                "6,8",
                "--count",
                3,
                "--algorithm",
                "greedy",
                "--out",
                folder.resolve(out)),
            Arrays.stream(more))
        .toArray();
  }

  private Shell sweep(String out, Object... more) {
    return Shell.run(words(out, more));
  }

  /** Returns the figures without the last column, which holds times. */
  private List<String> figures(String out) throws IOException {
    return Stream.concat(
            Files.readAllLines(folder.resolve(out + "/summary.csv")).stream(),
            Files.readAllLines(folder.resolve(out + "/ratios.csv")).stream())
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }

  private List<Path> saved(String out) {
    return SweepFolder.open(folder.resolve(out)).resultFiles();
  }

  @Test
  void afterAKillTheSameCommandDoesJustTheRest() throws Exception {
    Path calls = folder.resolve("calls");
    Path stuck = folder.resolve("stuck");
    // The fourth call waits for the kill.
    String command =
        "echo >>"
            + calls
            + "; if [ $(wc -l <"
            + calls
            + ") -eq 4 ]; then touch "
            + stuck
            + "; sleep 600; fi; "
            + NOTHING;
    Process process =
        new ProcessBuilder(Shell.process(words("killed", "--threads", 1, "--command", command)))
            .start();
    while (process.isAlive() && !Files.exists(stuck)) {
      Thread.sleep(20);
    }
    process.destroyForcibly().waitFor();
    assertThat(saved("killed")).hasSize(3);

    assertThat(sweep("killed", "--command", command).out())
        .contains("6 instances", "3 solved now, 3 done before");
    assertThat(Files.readAllLines(calls)).hasSize(7);
    sweep("whole", "--command", NOTHING);
    assertThat(figures("killed")).isEqualTo(figures("whole"));
  }

  @Test
  void aTornOrForgedResultIsMadeAgain() throws IOException {
    sweep("out");
    List<String> before = figures("out");
    Files.writeString(saved("out").get(0), "{\"format\": 1, \"inst");
    assertThat(sweep("out").out()).contains("1 solved now, 5 done before");
    assertThat(figures("out")).isEqualTo(before);

    Node honest = JsonReader.read(Files.readString(saved("out").get(0)));
    Files.writeString(
        saved("out").get(0),
        honest.with("value", Node.of("9999")).with("bound", Node.of("9999")).toString());
    Shell shell = sweep("out", "--command", NOTHING, "--json");
    assertThat(shell.err()).contains("solving again");
    assertThat(shell.json().get(0).get("value")).isEqualTo(honest.get("value"));
  }

  @Test
  void aSecondHeuristicJoinsTheFirstWithoutASecondSolve() {
    sweep("out", "--command", NOTHING);
    assertThat(sweep("out", "--command", "exit 1", "--name", "second").out())
        .contains("6 with a known optimum");
    assertThat(SweepFolder.open(folder.resolve("out")).results())
        .allSatisfy(
            result ->
                assertThat(result.algorithms())
                    .extracting(Entry::name, Entry::verdict)
                    .containsExactly(
                        tuple("greedy", Verdict.HOLDS),
                        tuple("command", Verdict.NONE),
                        tuple("second", Verdict.FAILED)));
    assertThat(sweep("other", "--reuse", folder.resolve("out")).out())
        .contains("6 with a known optimum");
    Path result = saved("out").get(0);
    assertThat(
            Shell.run(
                    "verify", folder.resolve("out/instances").resolve(result.getFileName()), result)
                .code())
        .isZero();
  }

  @Test
  void aChangedCommandOrGuaranteeIsNeverServedOldEntries() {
    sweep("out", "--command", NOTHING);
    assertThat(sweep("out", "--command", NOTHING).out()).contains("6 done before");
    assertThat(sweep("out", "--command", NOTHING, "--redo").out())
        .contains("6 with a known optimum");
    Shell claimed = sweep("out", "--command", NOTHING, "--guarantee", "1/2");
    assertThat(claimed.code()).isEqualTo(1);
    assertThat(claimed.out()).contains("VIOLATED on 6 instances");
    Shell changed = sweep("out", "--command", "exit 1");
    assertThat(changed.err()).contains("replacing").hasLineCount(1);
    assertThat(changed.out()).contains("failed on 6 instances");
  }

  @Test
  void anOpenOptimumIsAnIntervalUntilALaterSweepClosesIt() {
    assertThat(sweep("out", "--gap", "0.99").out())
        .contains("not proven and counted as intervals", " to ");
    assertThat(sweep("out", "--gap", "0.99").out()).contains("6 done before");
    assertThat(sweep("out").out()).contains("6 solved to optimality").doesNotContain("intervals");
  }

  @Test
  void shardsAddUpToTheWholeSweep() throws IOException {
    sweep("whole");
    sweep("shared", "--shard", "2/4");
    Shell early = sweep("shared", "--summary");
    assertThat(early.code()).isEqualTo(3);
    assertThat(early.out()).contains("2 instances", "4 with no result yet");
    Stream.of(4, 1, 3)
        .forEach(
            shard ->
                assertThat(sweep("shared", "--shard", shard + "/4").out())
                    .doesNotContain("done before"));
    assertThat(sweep("shared", "--summary").code()).isZero();
    assertThat(figures("shared")).isEqualTo(figures("whole"));
  }

  @Test
  void filesCountOnceAndABadOneStopsNothing() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data/deep")).getParent();
    Path edge =
        Files.writeString(
            data.resolve("deep/edge.json"),
            "{\"problem\": \"tjoin\", \"edges\": [{\"u\": 1, \"v\": 2}]}");
    Files.writeString(data.resolve("broken.json"), "{");
    Files.writeString(data.resolve("README.md"), "notes");
    Object[] words = {
      "sweep", data, data.resolve("deep/../deep/edge.json"), "--out", data.resolve("out")
    };
    Shell shell = Shell.run(words);
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains("broken.json").hasLineCount(1);
    assertThat(shell.out()).contains("1 instance,", "1 with an error");

    Files.writeString(edge, Files.readString(edge).replace("2}", "2, \"weight\": 7}"));
    assertThat(Shell.run(words).out()).contains("1 instance,", "1 with an error");
    assertThat(SweepFolder.open(data.resolve("out")).results())
        .extracting(Result::value)
        .containsExactly(Optional.of(Rational.of(7)));
  }

  @Test
  void aFolderOfAnotherKindOrANewerFormatIsLeftAlone() throws IOException {
    Files.createDirectories(folder.resolve("mine/results"));
    assertThat(sweep("mine").err()).contains("would overwrite");
    Files.writeString(folder.resolve("mine/sweep.json"), "{\"format\": 2}");
    assertThat(sweep("mine").err()).contains("needs a newer Matchproof");
  }

  @Test
  void aFolderOfFormatOneStillResumesAndReports() throws IOException {
    Path sample = Path.of("src/test/resources/saved/sweep-format-1");
    Path copy = folder.resolve("copy");
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(sample.relativize(file).toString()));
      }
    }
    assertThat(Shell.run("report", copy).out()).contains("Optimum: ");
    assertThat(
            Shell.run(
                    "sweep",
                    "--family",
                    "tjoin-sparse",
                    "--sizes",
                    6,
                    "--count",
                    2,
                    "--algorithm",
                    "greedy",
                    "--bound",
                    "tour",
                    "--command",
                    NOTHING,
                    "--out",
                    copy)
                .out())
        .contains("2 done before");
    assertThat(Files.readString(copy.resolve("summary.csv")))
        .isEqualTo(Files.readString(sample.resolve("summary.csv")));
  }

  @Test
  void aTerminalSeesABar() {
    StringWriter err = new StringWriter();
    Main.run(
        new Console(
            new PrintWriter(new StringWriter()), new PrintWriter(err), true, Budget.unlimited()),
        Arrays.stream(words("out")).map(String::valueOf).toArray(String[]::new));
    assertThat(err.toString()).contains("100%", "6/6");
  }
}
