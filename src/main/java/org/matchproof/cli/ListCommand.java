package org.matchproof.cli;

import java.util.List;
import java.util.Optional;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.core.Problem;
import org.matchproof.report.Catalogue;
import org.matchproof.study.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    description =
        "Show problems, methods, algorithms with their guarantees, bounds, families and solvers.",
    footer = {"  matchproof list --problem tjoin"})
final class ListCommand implements Action {
  @Option(names = "--problem", paramLabel = "P", description = "Only this problem.")
  Optional<String> problem = Optional.empty();

  @Option(names = "--json", description = "Print it as JSON.")
  boolean json;

  @Override
  public Exit run(Console console) {
    List<Problem<?, ?>> problems = Problems.chosen(problem);
    if (json) {
      console.printJson(Catalogue.json(problems));
    } else {
      console.print(Catalogue.text(problems));
    }
    return Exit.DONE;
  }
}
