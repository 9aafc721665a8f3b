package org.matchproof.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.matchproof.cli.console.Launch;
import org.matchproof.study.sweep.Slurm;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that send a sweep to Slurm. */
public final class SlurmOptions {
  /** The flags that each job gets in another form, or not at all. Each has one value. */
  private static final List<String> NOT_PASSED_ON =
      List.of("--slurm", "--sbatch", "--sbatch-summary", "--threads");

  @Option(
      names = "--slurm",
      paramLabel = "N",
      description =
          "Submit N shards as a Slurm job array, and a summary job. Each has --threads cores, by default 1.")
  public Optional<Integer> shards = Optional.empty();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description =
          "Pass an option to sbatch for the array, as in --sbatch=--time=2:00:00. Repeatable.")
  public List<String> options = new ArrayList<>();

  @Option(
      names = "--sbatch-summary",
      paramLabel = "OPTION",
      description = "Pass one for the summary job. Repeatable.")
  public List<String> summaryOptions = new ArrayList<>();

  /** Submits the command line that was parsed, to run as this very program does. */
  public Slurm.Jobs submit(
      CommandLine.ParseResult parsed, Path folder, int instances, int threads) {
    List<String> arguments = new ArrayList<>();
    for (Iterator<String> words = parsed.originalArgs().listIterator(1); words.hasNext(); ) {
      String word = words.next();
      if (NOT_PASSED_ON.contains(word) && words.hasNext()) {
        words.next();
      } else if (NOT_PASSED_ON.stream().noneMatch(flag -> word.startsWith(flag + "="))) {
        arguments.add(word);
      }
    }
    List<String> program = new ArrayList<>(Launch.words());
    program.add("sweep");
    return new Slurm(folder, program, arguments)
        .submit(
            Math.min(shards.orElseThrow(), instances),
            parsed.hasMatchedOption("--threads") ? threads : 1,
            options,
            summaryOptions);
  }
}
