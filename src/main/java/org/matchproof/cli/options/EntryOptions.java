package org.matchproof.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
      names = "--name",
      paramLabel = "NAME",
      description =
          "A name for each --command, in their order. Default: command, command-2 and so on.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--guarantee",
      paramLabel = "RATIO",
      description =
          "The value / optimum that you claim for your heuristic or solution; a violation is exit 1.")
  public Optional<Rational> guarantee = Optional.empty();

  /** Returns the commands. Unless the guarantee has another use, it needs one of them. */
  public List<Heuristic> heuristics(boolean guaranteeIsUsed) {
    if (names.size() > commands.size()) {
      throw new InputException("each --name needs a --command");
    }
    if (guarantee.isPresent() && commands.isEmpty() && !guaranteeIsUsed) {
      throw new InputException(
          "--guarantee needs a heuristic of yours to hold it against; add --command");
    }
    return IntStream.range(0, commands.size())
        .mapToObj(
            i -> {
              String name =
                  i < names.size() ? names.get(i) : i == 0 ? "command" : "command-" + (i + 1);
              Heuristic heuristic = Heuristic.command(commands.get(i)).named(name);
              return guarantee.map(heuristic::guaranteeing).orElse(heuristic);
            })
        .toList();
  }
}
