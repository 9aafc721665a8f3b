package org.matchproof.study.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

  /** The options without which a site may refuse any job. The others are meant for the array. */
  private static final Pattern FOR_EVERY_JOB =
      Pattern.compile(
          "(?s)-[Apqt].*|--(account|partition|qos|reservation|wckey|export|time|mem|mem-per-cpu)(=.*)?");

  /** A job, and its cluster where Slurm names one. */
  private record Job(String id, Optional<String> cluster) {}

  private final Path folder;
  private final List<String> sweep;
  private final List<String> arguments;

  /**
   * Prepares a submission.
   *
   * @param sweep the words that start the command {@code sweep} on any node
   * @param arguments its arguments, the same for every job
   */
  public Slurm(Path folder, List<String> sweep, List<String> arguments) {
    this.folder = folder;
    this.sweep = List.copyOf(sweep);
    this.arguments = List.copyOf(arguments);
  }

  /**
   * Writes the two scripts into the sweep's folder, and hands them to {@code sbatch}.
   *
   * @param options for the array; the summary job gets those that any job needs
   * @param summaryOptions for the summary job alone
   */
  public Jobs submit(int shards, int threads, List<String> options, List<String> summaryOptions) {
    if (shards < 1) {
      throw new InputException("--slurm needs at least 1 shard");
    }
    SweepFolder out = SweepFolder.create(folder);
    Path shard =
        out.save(
            "slurm/shard.sh",
            script(
                "--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"", "shard-$SLURM_ARRAY_TASK_ID"));
    Path summary = out.save("slurm/summary.sh", script("--summary", "summary"));
    List<String> first =
        new ArrayList<>(
            List.of(
                "--job-name=matchproof-sweep",
                "--array=1-" + shards,
                "--cpus-per-task=" + threads));
    first.addAll(options);
    Job array = submit(shard, "shard-%a", first);
    // "afterany", since a shard that finds a violation or leaves a gap has a nonzero exit code.
    List<String> second =
        new ArrayList<>(
            List.of("--job-name=matchproof-summary", "--dependency=afterany:" + array.id));
    array.cluster.ifPresent(name -> second.add("--clusters=" + name));
    second.addAll(forEveryJob(options));
    second.addAll(summaryOptions);
    try {
      return new Jobs(array.id, submit(summary, "summary", second).id);
    } catch (InputException e) {
      throw e.in("the shards run as job " + array.id + ", but the summary job failed to start");
    }
  }

  /** A word without a dash is the value of the option before it. */
  private static List<String> forEveryJob(List<String> options) {
    List<String> kept = new ArrayList<>();
    boolean keeps = false;
    for (String word : options) {
      keeps = word.startsWith("-") ? FOR_EVERY_JOB.matcher(word).matches() : keeps;
      if (keeps) {
        kept.add(word);
      }
    }
    return kept;
  }

  private String logs() {
    return folder.toAbsolutePath().resolve("slurm").toString();
  }

  /** In a log's path a backslash turns off Slurm's patterns, so the script then opens the log. */
  private boolean slurmCanLog() {
    return !logs().contains("\\");
  }

  private String script(String role, String log) {
    return "#!/bin/sh\n"
        + (slurmCanLog() ? "" : "exec >" + quote(logs()) + "/\"" + log + ".log\" 2>&1\n")
        + "cd "
        + quote(Path.of("").toAbsolutePath().toString())
        + " || exit 2\nexec "
        + quote(sweep)
        + " \\\n  "
        + role
        + " --threads \"${SLURM_CPUS_PER_TASK:-1}\" \\\n  "
        + quote(arguments)
        + "\n";
  }

  private Job submit(Path script, String log, List<String> options) {
    String output = slurmCanLog() ? logs().replace("%", "%%") + "/" + log + ".log" : "/dev/null";
    List<String> words = new ArrayList<>(List.of("sbatch", "--parsable", "--output=" + output));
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
          .filter(line -> accepted && line.matches("\\d+(;\\S+)?"))
          .map(line -> line.split(";", 2))
          .map(parts -> new Job(parts[0], Arrays.stream(parts).skip(1).findFirst()))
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
