package org.matchproof.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.core.Problem;
import org.matchproof.core.text.Words;
import org.matchproof.mip.Solver;
import org.matchproof.report.Catalogue;
import org.matchproof.study.Problems;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

@Command(
    name = "completion",
    description = "Print the script that completes commands in bash and zsh.",
    footer = {"  source <(matchproof completion)"})
final class CompletionCommand implements Action {
  private final Supplier<CommandLine> program;

  CompletionCommand(Supplier<CommandLine> program) {
    this.program = program;
  }

  @Override
  public Exit run(Console console) {
    CommandLine line = program.get();
    line.getSubcommands().values().forEach(command -> offerNames(command.getCommandSpec()));
    console.print(AutoComplete.bash(line.getCommandName(), line));
    return Exit.DONE;
  }

  /** The names come from the problems, so the commands' annotations cannot list them. */
  private static void offerNames(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> names = names(option.longestName());
      if (!names.isEmpty()) {
        command.remove(option).addOption(option.toBuilder().completionCandidates(names).build());
      }
    }
    for (PositionalParamSpec word : List.copyOf(command.positionalParameters())) {
      List<String> names = names(word.paramLabel());
      if (!names.isEmpty()) {
        command.remove(word).addPositional(word.toBuilder().completionCandidates(names).build());
      }
    }
  }

  private static List<String> names(String argument) {
    return switch (argument) {
      case "--problem" -> Problems.all().stream().map(Problem::name).toList();
      case "--solver" -> Stream.of(Solver.values()).map(Words::label).toList();
      case "--method", "--algorithm", "--bound", "--family" ->
          Catalogue.names(Problems.all(), argument.substring(2));
      case "FAMILY" -> names("--family");
      default -> List.of();
    };
  }
}
