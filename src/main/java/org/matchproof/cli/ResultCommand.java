package org.matchproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.OutOption;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.cli.options.SearchOptions;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.report.ProgressLine;
import org.matchproof.report.ResultText;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code solve} and {@code certify} share: one result a file, whatever becomes of the others.
 */
abstract class ResultCommand implements Action {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Instances.")
  List<Path> files;

  @Option(names = "--json", description = "Print one result a line, as JSON, and nothing else.")
  boolean json;

  @Option(names = "--details", description = "Print every table in full.")
  boolean details;

  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "Your solution: certify measures it, solve starts from it. Repeatable.")
  List<Path> solutions = new ArrayList<>();

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin ProblemOptions problem = new ProblemOptions(Parameter.Scope.INSTANCE, Parameter.Scope.RUN);

  abstract Result study(Study<?, ?> study);

  /** Hears of each result as it is made. */
  void made(Instance<?, ?> instance, Result result) {}

  boolean wantsDetails() {
    return details;
  }

  @Override
  public Exit run(Console console) {
    Settings settings = problem.addOptions(search.settings());
    out.check(files);
    List<Node> lines = new ArrayList<>();
    Exit exit = Exit.DONE;
    for (Path file : files) {
      Node line;
      try {
        Result result = study(file, settings, console);
        line = result.toJson().with("source", Node.of(file.toString()));
        exit = exit.graver(Exit.of(result));
        if (!json) {
          console.print((lines.isEmpty() ? "" : "\n") + ResultText.of(result, wantsDetails()));
        }
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
        line = Console.errorLine(Instance.nameOf(file), console.report(failure));
        exit = exit.graver(Exit.of(failure));
      }
      if (json) {
        console.printJson(line);
      }
      lines.add(line);
      save(lines);
      if (console.budget().isSpent()) {
        break;
      }
    }
    return exit;
  }

  private Result study(Path file, Settings settings, Console console) {
    Budget budget = console.budget().atMost(settings.timeLimit());
    Instance<?, ?> instance = problem.read(file);
    Study<?, ?> study = Study.of(instance).with(settings).within(budget);
    solutions.forEach(study::solution);
    try (ProgressLine progress = console.progress()) {
      Result result = study(study.watching(progress));
      made(instance, result);
      return result;
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** Errors alone never replace a saved result. */
  private void save(List<Node> lines) {
    if (lines.stream().anyMatch(line -> line.find("error").isEmpty())) {
      out.save(
          () ->
              files.size() == 1
                  ? JsonWriter.file(lines.get(0))
                  : lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
  }
}
