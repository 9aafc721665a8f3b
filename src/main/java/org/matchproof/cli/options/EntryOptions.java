package org.matchproof.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.study.Heuristic;
import picocli.CommandLine.Option;

/** The flags that say what is measured against the optimum. */
public final class EntryOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "A",
      split = ",",
      description = "Only these algorithms; see list.")
  public List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--bound",
      paramLabel = "B",
      split = ",",
      description = "Only these bounds; see list.")
  public List<String> bounds = new ArrayList<>();

  @Option(
      names = "--command",
      paramLabel = "'CMD {}'",
      description =
          "Your heuristic, run in the shell: it reads the JSON instance {} and prints a solution. Repeatable.")
  List<String> commands = new ArrayList<>();

  @Option(
      names = "--worker",
      paramLabel = "'CMD'",
      description =
          "The same, kept alive: it reads an instance a line, and answers each on one line. Repeatable.")
  List<String> workers = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "A name for each --command, then for each --worker. Default: command, command-2, worker and so on.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--guarantee",
      paramLabel = "RATIO",
      description =
          "The value / optimum that you claim for your heuristic or solution; a violation is exit 1.")
  public Optional<Rational> guarantee = Optional.empty();

  /** Returns the user's programs. Unless the guarantee has another use, it needs one of them. */
  public List<Heuristic> heuristics(boolean guaranteeIsUsed) {
    List<Heuristic> programs =
        Stream.concat(numbered(commands, Heuristic::command), numbered(workers, Heuristic::worker))
            .map(program -> guarantee.map(program::guaranteeing).orElse(program))
            .toList();
    if (names.size() > programs.size()) {
      throw new InputException("each --name needs a --command or a --worker");
    }
    if (guarantee.isPresent() && programs.isEmpty() && !guaranteeIsUsed) {
      throw new InputException(
          "--guarantee needs a heuristic of yours to hold it against; add --command or --worker");
    }
    return IntStream.range(0, programs.size())
        .mapToObj(i -> i < names.size() ? programs.get(i).named(names.get(i)) : programs.get(i))
        .toList();
  }

  private static Stream<Heuristic> numbered(List<String> lines, Function<String, Heuristic> kind) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> {
              Heuristic program = kind.apply(lines.get(i));
              return i == 0 ? program : program.named(program.name() + "-" + (i + 1));
            });
  }
}
