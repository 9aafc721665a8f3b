package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stand-in for sbatch runs each job at once; examples/one-node-slurm.sh tries the real one. */
class SlurmTest {
  private static final String SBATCH =
      """
      #!/bin/sh
      printf '%%s\\n' "$*" >>%s
      for script; do :; done
      case $script in
        *shard.sh) for i in 1 2; do SLURM_ARRAY_TASK_ID=$i sh "$script"; done; echo '41;north' ;;
        *) sh "$script"; echo '42;north' ;;
      esac
      """;

  @TempDir Path folder;

  @Test
  void theArrayHasAShardForEachInstanceAndTheSummaryFollowsItToItsCluster() throws Exception {
    Path log = folder.resolve("sbatch.log");
    Path out = folder.resolve("it's\\here");
    Path sbatch = Files.writeString(folder.resolve("sbatch"), SBATCH.formatted(log));
    assertThat(sbatch.toFile().setExecutable(true)).isTrue();
    String flags =
        "sweep --family tjoin-sparse --sizes 6 --count 2 --algorithm greedy --slurm 2000 --threads=1"
            + " --sbatch=--time=5 --sbatch=--gres --sbatch=gpu:1 --sbatch=-p --sbatch=long"
            + " --sbatch=--array=1-2%1 --sbatch-summary=--mail-type=END --out "
            + out;
    ProcessBuilder builder = new ProcessBuilder(Shell.process((Object[]) flags.split(" ")));
    builder.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);

    assertThat(new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("job array 41; job 42");
    assertThat(Files.readAllLines(log))
        .satisfiesExactly(
            array ->
                assertThat(array)
                    .contains("--array=1-2 ", "--time=5 --gres gpu:1 -p long")
                    .doesNotContain("--mail-type"),
            summary ->
                assertThat(summary)
                    .contains(
                        "--dependency=afterany:41 --clusters=north --time=5 -p long --mail-type=END")
                    .doesNotContain("--array", "gpu:1"));
    assertThat(out.resolve("slurm/shard-2.log")).content().contains("1 solved now");
    assertThat(out.resolve("summary.txt")).content().contains("2 solved to optimality");
  }

  @Test
  void whatEveryJobWouldRefuseIsNeverSubmitted() {
    Path out = folder.resolve("out");
    Map.of(
            "instances/tjoin --algorithm gredy", "did you mean \"greedy\"",
            "instances/tjoin/petersen.json --method fronteir", "did you mean \"frontier\"",
            "-", "cannot read your pipe")
        .forEach(
            (flags, message) ->
                assertThat(
                        Shell.run(
                                (Object[])
                                    ("sweep --slurm 2 --out " + out + " " + flags).split(" "))
                            .err())
                    .contains(message)
                    .hasLineCount(1));
    assertThat(out).doesNotExist();
  }
}
