package org.matchproof.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Settings;
import org.matchproof.study.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmark",
    description =
        "Run auto beside the plain integer program on SCIP, and print status, gap, time and memory.",
    footer = {
      "  matchproof benchmark instances/bench",
      "  matchproof benchmark instances/bench --proofs --time-limit 300",
      "  matchproof benchmark tsplib --problem tjoin --baseline-limit 0"
    })
final class BenchmarkCommand implements Action {
  private static final List<String> BASELINE =
      List.of("--threads=1", "--method=ilp", "--solver=scip");

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Instances, or folders of them.")
  List<Path> paths;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Wall seconds for each solve. Default: 60.")
  double timeLimit = Settings.defaults().timeLimit();

  @Option(
      names = "--baseline-limit",
      paramLabel = "S",
      description =
          "Seconds for the plain program, or 0 to leave it out. Default: the time limit,"
              + " or 0 with --proofs.")
  Optional<Double> baselineLimit = Optional.empty();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For auto; SCIP uses one. Default: all cores.")
  int threads = Settings.defaults().threads();

  @Option(
      names = "--problem",
      paramLabel = "P",
      description = "The problem, where the files do not say.")
  Optional<String> problem = Optional.empty();

  @Option(
      names = "--proofs",
      description = "Also solve with a proof and check it strictly; print its size and both times.")
  boolean proofs;

  @Option(names = "--json", description = "Print one line of JSON for each instance.")
  boolean json;

  @Override
  public Exit run(Console console) {
    Settings settings = Settings.defaults().withTimeLimit(timeLimit).withThreads(threads);
    double plainLimit = baselineLimit.orElse(proofs ? 0 : timeLimit);
    List<Path> files = paths.stream().flatMap(path -> instancesIn(path).stream()).toList();
    int width =
        files.stream()
            .mapToInt(file -> Instance.nameOf(file).length())
            .reduce("instance".length(), Math::max);
    if (!json) {
      console.print(Contest.heading(width, plainLimit > 0, proofs));
    }
    List<Contest> contests = new ArrayList<>();
    Exit exit = Exit.DONE;
    for (int i = 0; i < files.size() && !console.budget().isSpent(); i++) {
      Contest contest = contest(files.get(i), settings, plainLimit, console);
      contests.add(contest);
      console.print(json ? contest.toJson() + "\n" : contest.row(width));
      exit = exit.graver(contest.exit());
    }
    if (!json) {
      console.print(Contest.summary(contests));
    }
    return exit;
  }

  private Contest contest(Path file, Settings settings, double plainLimit, Console console) {
    Budget budget = console.budget();
    List<String> own =
        List.of("--time-limit=" + settings.timeLimit(), "--threads=" + settings.threads());
    Measurement auto = measure(file, budget, own);
    auto.error().ifPresent(console::warn);
    Optional<ProofCost> proof = Optional.empty();
    Optional<Measurement> plain = Optional.empty();
    if (proofs && auto.error().isEmpty() && !budget.isSpent()) {
      proof =
          Optional.of(ProofCost.of(file, auto, flag -> measure(file, budget, own, flag), budget));
    }
    if (plainLimit > 0 && auto.error().isEmpty() && !budget.isSpent()) {
      plain = Optional.of(measure(file, budget, BASELINE, "--time-limit=" + plainLimit));
    }
    return new Contest(Instance.nameOf(file), auto, plain, proof);
  }

  private Measurement measure(Path file, Budget budget, List<String> flags, String... more) {
    List<String> words = new ArrayList<>(List.of("solve", "--json"));
    words.addAll(flags);
    words.addAll(List.of(more));
    problem.ifPresent(name -> words.add("--problem=" + name));
    words.addAll(List.of("--", file.toString()));
    return Measurement.of(Timing.of(words, budget));
  }

  /** A folder's notes are no instances. */
  private static List<Path> instancesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !Instance.nameOf(file).matches("\\..*|.*\\.(md|txt)"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(path + ": cannot be listed");
    }
  }
}
