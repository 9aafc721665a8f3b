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
      "  matchproof benchmark tsplib --problem tjoin --baseline-limit 0"
    })
final class BenchmarkCommand implements Action {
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
      description = "Seconds for the plain program, or 0 to leave it out. Default: the time limit.")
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

  @Option(names = "--json", description = "Print one line of JSON for each instance.")
  boolean json;

  @Override
  public Exit run(Console console) {
    Settings settings = Settings.defaults().withTimeLimit(timeLimit).withThreads(threads);
    double plainLimit = baselineLimit.orElse(timeLimit);
    List<Path> files = paths.stream().flatMap(path -> instancesIn(path).stream()).toList();
    int width =
        files.stream()
            .mapToInt(file -> Instance.nameOf(file).length())
            .reduce("instance".length(), Math::max);
    if (!json) {
      console.print(Contest.heading(width, plainLimit > 0));
    }
    List<Contest> contests = new ArrayList<>();
    Exit exit = Exit.DONE;
    for (int i = 0; i < files.size() && !console.budget().isSpent(); i++) {
      Path file = files.get(i);
      Measurement auto =
          measure(
              file,
              console,
              "--time-limit=" + settings.timeLimit(),
              "--threads=" + settings.threads());
      auto.error().ifPresent(console::warn);
      Optional<Measurement> plain =
          Optional.of(plainLimit)
              .filter(limit -> limit > 0 && auto.error().isEmpty() && !console.budget().isSpent())
              .map(
                  limit ->
                      measure(
                          file,
                          console,
                          "--time-limit=" + limit,
                          "--threads=1",
                          "--method=ilp",
                          "--solver=scip"));
      Contest contest = new Contest(Instance.nameOf(file), auto, plain);
      contests.add(contest);
      console.print(json ? contest.toJson() + "\n" : contest.row(width));
      exit =
          exit.graver(
              auto.error().isPresent()
                  ? Exit.BAD_INPUT
                  : contest.contradicts()
                      ? Exit.CHECK_FAILED
                      : auto.result().map(Exit::of).orElseThrow());
    }
    if (!json) {
      console.print(Contest.summary(contests));
    }
    return exit;
  }

  private Measurement measure(Path file, Console console, String... flags) {
    return Measurement.of(
        Stream.of(
                Stream.of(flags),
                problem.map("--problem="::concat).stream(),
                Stream.of("--", file.toString()))
            .flatMap(words -> words)
            .toList(),
        console.budget());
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
