package org.matchproof.study.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** Submits a sweep as a Slurm job array, with a summary job that waits for it. */
@Internal
public final class Slurm {
  /** The ids that Slurm gave. */
  public record Jobs(String array, String summary) {}

  private final Path folder;
  private final List<String> sweep;
  private final List<String> arguments;
  private final List<String> options;

  /**
   * Prepares a submission.
   *
   * @param sweep the words that start the command {@code sweep} on any node
   * @param arguments its arguments, the same for every job
   * @param options added to each call of {@code sbatch}
   */
  public Slurm(Path folder, List<String> sweep, List<String> arguments, List<String> options) {
    this.folder = folder;
    this.sweep = List.copyOf(sweep);
    this.arguments = List.copyOf(arguments);
    this.options = List.copyOf(options);
  }

  /** Writes the two scripts into the sweep's folder, and hands them to {@code sbatch}. */
  public Jobs submit(String sbatch, int shards, int threads) {
    if (shards < 1) {
      throw new InputException("--slurm needs at least 1 shard");
    }
    SweepFolder out = SweepFolder.create(folder);
    Path shard =
        out.save("slurm/shard.sh", script("--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\""));
    Path summary = out.save("slurm/summary.sh", script("--summary"));
    String array =
        submit(
            sbatch,
            shard,
            "shard-%a",
            "--job-name=matchproof-sweep",
            "--array=1-" + shards,
            "--cpus-per-task=" + threads);
    try {
      // "afterany", since a shard that finds a violation or leaves a gap has a nonzero exit code.
      return new Jobs(
          array,
          submit(
              sbatch,
              summary,
              "summary",
              "--job-name=matchproof-summary",
              "--dependency=afterany:" + array));
    } catch (InputException e) {
      throw e.in("the shards run as job " + array + ", but the summary job failed to start");
    }
  }

  private String script(String role) {
    return "#!/bin/sh\ncd "
        + quote(Path.of("").toAbsolutePath().toString())
        + " || exit 2\nexec "
        + quote(sweep)
        + " \\\n  "
        + role
        + " --threads \"${SLURM_CPUS_PER_TASK:-1}\" \\\n  "
        + quote(arguments)
        + "\n";
  }

  private String submit(String sbatch, Path script, String log, String... own) {
    String logs = folder.toAbsolutePath().resolve("slurm").toString().replace("%", "%%");
    List<String> words =
        new ArrayList<>(List.of(sbatch, "--parsable", "--output=" + logs + "/" + log + ".log"));
    words.addAll(List.of(own));
    words.addAll(options);
    words.add(script.toAbsolutePath().toString());
    try {
      Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String printed =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      boolean accepted = process.waitFor() == 0;
      return printed
          .lines()
          .filter(line -> accepted && line.matches("\\d+(;.*)?"))
          .map(line -> line.split(";", -1)[0])
          .findFirst()
          .orElseThrow(() -> new InputException("sbatch refused the job: " + printed));
    } catch (IOException e) {
      throw new InputException(
          "--slurm needs sbatch on the PATH; without Slurm, start each --shard I/N yourself");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped(Stop.INTERRUPTED);
    }
  }

  private static String quote(List<String> words) {
    return words.stream().map(Slurm::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
