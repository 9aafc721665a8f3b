package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.study.Instance;
import org.matchproof.study.sweep.SweepFolder;

class StreamsTest {
  @TempDir Path folder;

  /** Line k is a path whose two edges weigh k and 1, but for a bad third line. */
  private Path paths(int count) throws IOException {
    return Files.write(
        folder.resolve("paths.jsonl"),
        IntStream.rangeClosed(1, count)
            .mapToObj(
                k ->
                    k == 3
                        ? "{oops"
                        : "{'problem':'tjoin','edges':[{'u':0,'v':1,'weight':%d},{'u':1,'v':2}]}"
                            .formatted(k)
                            .replace('\'', '"'))
            .toList());
  }

  private Shell sweep(Path stream, String out, Object... more) {
    return Shell.run(
        Stream.concat(
                Stream.of("sweep", stream, "--bound", "harmonic", "--out", folder.resolve(out)),
                Arrays.stream(more))
            .toArray());
  }

  @Test
  void linesAreAnsweredInOrderAndABadOneStopsNothing() throws IOException {
    Path out = folder.resolve("out.jsonl");
    Shell shell = Shell.run("solve", paths(200), "--json", "--threads", 4, "--out", out);
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains("paths.jsonl: line 3").hasLineCount(1);
    assertThat(shell.json().stream().map(line -> line.find("value").map(Node::count).orElse(0)))
        .isEqualTo(IntStream.rangeClosed(1, 200).mapToObj(k -> k == 3 ? 0 : k + 1).toList());
    assertThat(out).hasContent(shell.out());
  }

  @Test
  void oneInstanceGetsAProofFileAndSeveralAFolder() throws IOException {
    String petersen = "instances/tjoin/petersen.json";
    Path one = folder.resolve("one.gz");
    Path many = folder.resolve("many");
    assertThat(Shell.run("solve", petersen, "--proof", one).code()).isZero();
    assertThat(Shell.run("verify", petersen, one).code()).isZero();
    assertThat(Shell.run("solve", petersen, petersen, "--proof", one).err())
        .contains("need a folder");
    assertThat(Shell.run("solve", petersen, "--proof", petersen).err())
        .contains("overwrite an input");
    assertThat(Shell.run("solve", petersen, "--proof", one, "--out", one).err())
        .contains("a file each");

    Shell.run("solve", paths(2), "--proof", many);
    Shell.run("solve", petersen, petersen, "--proof", many);
    assertThat(many.toFile().list())
        .containsExactlyInAnyOrder(
            "paths.jsonl-1.proof.gz",
            "paths.jsonl-2.proof.gz",
            "petersen.json.proof.gz",
            "petersen.json-2.proof.gz");
  }

  @Test
  void aSweepKeepsAStreamInBatchesAndResumesAfterAnEdit() throws IOException {
    Shell first = sweep(paths(1003), "out");
    assertThat(first.err()).contains("line 3").hasLineCount(1);
    assertThat(first.out()).contains("1002 solved now", "1 with an error");
    assertThat(folder.resolve("out/results").toFile().list()).hasSize(2);

    assertThat(sweep(paths(1005), "out").out()).contains("2 solved now, 1002 done before");
    List<Result> saved = SweepFolder.open(folder.resolve("out")).results();
    assertThat(saved).hasSize(1004);
    assertThat(saved.get(1003).value()).contains(Rational.of(1006));
  }

  @Test
  void shardsOfAStreamAddUpAndItsWorstLineIsSavedWithItsResult() throws IOException {
    Path stream = paths(9);
    Object[] worker = {
      "--worker", "while read -r line; do echo '{\"vertices\": [1, 2]}'; done", "--guarantee", "1/5"
    };
    Function<String, Shell> part =
        role ->
            sweep(stream, "out", Stream.concat(Stream.of(role), Arrays.stream(worker)).toArray());
    assertThat(part.apply("--shard=2/2").out()).contains("4 solved now");
    assertThat(part.apply("--summary").out()).contains("4 with no result yet");
    assertThat(part.apply("--shard=1/2").out()).contains("4 solved now");
    assertThat(part.apply("--summary").out())
        .contains("8 done before", "VIOLATED on 5 instances, first on paths.jsonl:5")
        .containsPattern("worker +0.1000 +paths.jsonl:9");

    Path worst = folder.resolve("out/worst");
    assertThat(Instance.read(worst.resolve("tjoin-worker.json")).toJson().toString())
        .contains("\"weight\":9");
    assertThat(worst.resolve("tjoin-worker-violated.json")).content().contains("\"weight\":5");
    assertThat(
            Shell.run(
                    "verify",
                    worst.resolve("tjoin-worker.json"),
                    worst.resolve("tjoin-worker.result.json"))
                .code())
        .isZero();
    assertThat(sweep(stream, "other", "--reuse", folder.resolve("out")).out())
        .contains("8 with a known optimum");
  }

  @Test
  void aSweepWritesTheProofsThatAreMissing() throws IOException {
    Path petersen = Path.of("instances/tjoin/petersen.json");
    sweep(petersen, "out");
    assertThat(sweep(petersen, "out", "--proofs").out()).doesNotContain("done before");
    Path result = SweepFolder.open(folder.resolve("out")).resultFiles().get(0);
    Path proof = Path.of(result.toString().replaceAll("\\.json$", ".proof.gz"));
    assertThat(Shell.run("verify", petersen, result, proof, "--strict").code()).isZero();
    assertThat(sweep(petersen, "out", "--proofs").out()).contains("1 done before");
    Files.delete(proof);
    sweep(petersen, "out", "--proofs");
    assertThat(proof).exists();
  }

  @Test
  void aClosedPipeEndsADialogueQuietlyThoughItsInputStaysOpen() throws Exception {
    Process process =
        new ProcessBuilder(Shell.process("solve", "-", "--problem", "tjoin", "--json")).start();
    try (Writer questions = process.outputWriter()) {
      questions.append("Ch\n").flush();
      assertThat(process.inputReader().readLine()).contains("\"value\":\"3\"");
      process.getInputStream().close();
      questions.append("Ch\n").flush();
      assertThat(process.waitFor()).isEqualTo(141);
      assertThat(process.getErrorStream()).isEmpty();
    }
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    File full = new File("/dev/full");
    Assumptions.assumeTrue(full.exists(), "only Linux has a device that is always full");
    Process process = new ProcessBuilder(Shell.process("--version")).redirectOutput(full).start();
    assertThat(process.errorReader().readLine()).startsWith("matchproof: standard output: ");
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
