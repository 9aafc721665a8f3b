package org.matchproof.cli;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.core.Problem;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.mip.Solver;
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
    Stream<Problem<?, ?>> problems = Problems.all().stream();
    Stream<String> names =
        switch (argument) {
          case "--problem" -> problems.map(Problem::name);
          case "--solver" -> Arrays.stream(Solver.values()).map(Words::label);
          case "--method" ->
              Stream.concat(
                  Stream.of(Settings.AUTO),
                  problems.flatMap(problem -> problem.methods().stream().map(Tool::name)));
          case "--algorithm" ->
              problems.flatMap(problem -> problem.algorithms().stream().map(Tool::name));
          case "--bound" -> problems.flatMap(problem -> problem.bounds().stream().map(Tool::name));
          case "--family", "FAMILY" ->
              problems.flatMap(
                  problem ->
                      problem.families().stream()
                          .map(family -> problem.name() + "-" + family.name()));
          default -> Stream.empty();
        };
    return names.distinct().toList();
  }
}
