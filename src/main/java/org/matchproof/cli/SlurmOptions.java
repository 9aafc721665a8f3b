package org.matchproof.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.matchproof.study.sweep.Slurm;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that send a sweep to Slurm. */
final class SlurmOptions {
  /** The flags that each job gets in another form, or not at all. Each has one value. */
  private static final List<String> NOT_PASSED_ON = List.of("--slurm", "--sbatch", "--threads");

  @Option(
      names = "--slurm",
      paramLabel = "N",
      description =
          "Submit N shards as a Slurm job array, and a summary job. Each has --threads cores, by default 1.")
  Optional<Integer> shards = Optional.empty();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Pass an option to sbatch, as in --sbatch=--time=2:00:00. Repeatable.")
  List<String> options = new ArrayList<>();

  /** Submits the command line that was parsed, to run as this very program does. */
  Slurm.Jobs submit(CommandLine.ParseResult parsed, Path folder, int threads) {
    List<String> arguments = new ArrayList<>();
    for (Iterator<String> words = parsed.originalArgs().listIterator(1); words.hasNext(); ) {
      String word = words.next();
      if (NOT_PASSED_ON.contains(word) && words.hasNext()) {
        words.next();
      } else if (NOT_PASSED_ON.stream().noneMatch(flag -> word.startsWith(flag + "="))) {
        arguments.add(word);
      }
    }
    List<String> program =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-Dmatchproof.terminal"))
        .forEach(program::add);
    program.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "sweep"));
    return new Slurm(folder, program, arguments, options)
        .submit("sbatch", shards.orElseThrow(), parsed.hasMatchedOption("--threads") ? threads : 1);
  }
}
