package org.matchproof.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.OutOption;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Table;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.core.text.Words;
import org.matchproof.report.Catalogue;
import org.matchproof.report.ProgressLine;
import org.matchproof.report.ResultTables;
import org.matchproof.report.TextTable;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.hunt.Find;
import org.matchproof.study.hunt.Hunt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "hunt",
    description =
        "Search for the instance on which an algorithm or a bound does worst, and shrink it.",
    footer = {
      "  matchproof hunt --problem tjoin --algorithm greedy --size 8 --time-limit 20 --out worst.json",
      "  matchproof hunt --algorithm approx --buyer-share 1/5 --time-limit 20",
      "  matchproof hunt --problem tjoin --command 'python3 mine.py {}' --guarantee 1/2",
      "  matchproof hunt --bound unconstrained --goal ef1 --agents 2 --identical --size 10"
    })
final class HuntCommand implements Action {
  @Option(
      names = "--algorithm",
      paramLabel = "A",
      description = "Hunt for this algorithm's worst case; see list.")
  Optional<String> algorithm = Optional.empty();

  @Option(names = "--bound", paramLabel = "B", description = "Or for this bound's.")
  Optional<String> bound = Optional.empty();

  @Option(
      names = "--command",
      paramLabel = "'CMD {}'",
      description = "Or for your heuristic's: it reads the JSON instance {} and prints a solution.")
  Optional<String> command = Optional.empty();

  @Option(
      names = "--worker",
      paramLabel = "'CMD'",
      description =
          "The same, kept alive: it reads an instance a line, and answers each on one line.")
  Optional<String> worker = Optional.empty();

  @Option(
      names = "--guarantee",
      paramLabel = "RATIO",
      description = "The value / optimum that you claim for it; a violation is exit 1.")
  Optional<Rational> guarantee = Optional.empty();

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "How many vertices, players or clients. Default: " + Hunt.DEFAULT_SIZE + ".")
  int size = Hunt.DEFAULT_SIZE;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Wall seconds for the whole hunt. Default: 60.")
  double timeLimit = Settings.defaults().timeLimit();

  @Option(
      names = "--until",
      paramLabel = "RATIO",
      description = "Stop at a ratio that is this far from 1.")
  Optional<Rational> until = Optional.empty();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Stop each thread after so many candidates. With one thread this repeats exactly.")
  Optional<Long> steps = Optional.empty();

  @Option(
      names = "--slack",
      paramLabel = "SHARE",
      description = "How much of the ratio shrinking may give up. Default: 0.02.")
  Optional<Rational> slack = Optional.empty();

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Settings.defaults().threads();

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  @Option(names = "--json", description = "Print the find as one line of JSON.")
  boolean json;

  @Mixin OutOption out = new OutOption();

  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE, Scope.RUN, Scope.HUNT);

  @Override
  public Exit run(Console console) {
    if (Stream.of(algorithm, bound, command, worker).filter(Optional::isPresent).count() != 1) {
      throw new InputException(
          "a hunt needs exactly one of --algorithm, --bound, --command and --worker");
    }
    out.check(List.of());
    Optional<Heuristic> own =
        command.map(Heuristic::command).or(() -> worker.map(Heuristic::worker));
    Find<?, ?> find;
    try {
      find = find(own, console);
    } finally {
      own.ifPresent(Heuristic::close);
    }
    String file = JsonWriter.file(find.instance().toJson());
    out.save(() -> file);
    if (json) {
      console.printJson(find.toJson());
    } else {
      console.print(TextTable.of(table(find)) + (out.path.isPresent() ? "" : "\n" + file));
    }
    return find.hasFailedCheck() ? Exit.CHECK_FAILED : Exit.DONE;
  }

  private Find<?, ?> find(Optional<Heuristic> own, Console console) {
    Settings settings =
        Settings.defaults().withTimeLimit(timeLimit).withThreads(threads).withSeed(seed);
    Hunt<?, ?> hunt =
        hunt(
                problem.problem.isPresent()
                    ? Problems.named(problem.problem.get())
                    : impliedProblem(),
                own)
            .size(size)
            .parameters(problem.values(Scope.INSTANCE, Scope.HUNT))
            .with(problem.addOptions(settings))
            .within(console.budget());
    guarantee.ifPresent(hunt::guarantee);
    until.ifPresent(hunt::until);
    steps.ifPresent(hunt::steps);
    slack.ifPresent(hunt::slack);
    try (ProgressLine line = console.progress()) {
      return hunt.watching(seen -> line.show(seen.seconds(), () -> describe(seen))).run();
    }
  }

  private Hunt<?, ?> hunt(Problem<?, ?> chosen, Optional<Heuristic> own) {
    if (algorithm.isPresent()) {
      return Hunt.algorithm(chosen, algorithm.get());
    }
    return bound.isPresent()
        ? Hunt.bound(chosen, bound.get())
        : Hunt.heuristic(chosen, own.orElseThrow());
  }

  private Problem<?, ?> impliedProblem() {
    String kind = algorithm.isPresent() ? "algorithm" : "bound";
    String name = algorithm.or(() -> bound).orElse("");
    List<Problem<?, ?>> owners =
        Problems.all().stream()
            .filter(each -> Catalogue.names(List.of(each), kind).contains(name))
            .toList();
    if (owners.size() != 1) {
      throw new InputException(Problems.advice(owners.isEmpty() ? Problems.all() : owners));
    }
    return owners.get(0);
  }

  private <I> Table table(Find<I, ?> find) {
    Instance<I, ?> instance = find.instance();
    List<List<String>> rows = new ArrayList<>();
    if (find.value().isPresent()) {
      boolean isUnchanged = find.worstRatio().equals(find.ratio());
      String ratio =
          ratio(find.ratio())
              + (isUnchanged ? "" : " (" + ratio(find.worstRatio()) + " before shrinking)");
      rows.add(
          List.of(
              "ratio", find.ratio().isEmpty() ? "none, as the optimum is not positive" : ratio));
      rows.add(List.of("value", Decimals.of(find.value().get())));
    }
    rows.add(List.of("optimum", Decimals.of(find.optimum())));
    String verdict = find.hasFailedCheck() ? find.verdict().name() : Words.label(find.verdict());
    find.remark().ifPresent(remark -> rows.add(List.of("verdict", verdict + ": " + remark)));
    Find.Effort effort = find.effort();
    String seconds = ResultTables.seconds(effort.seconds());
    rows.add(
        List.of("searched", Words.count(effort.trials(), "instance") + " in " + seconds + " s"));
    String failed = "on " + effort.failures() + " more; the last time it ";
    effort.lastFailure().ifPresent(words -> rows.add(List.of("failed", failed + words)));
    out.path.ifPresent(path -> rows.add(List.of("saved", path.toString())));
    String where = instance.problem().name() + ", " + instance.problem().describe(instance.data());
    return new Table("worst case for " + find.subject() + ": " + where, List.of(), rows);
  }

  private static String describe(Hunt.Sighting seen) {
    return seen.trials() + " instances  worst ratio " + ratio(seen.worstRatio());
  }

  private static String ratio(Optional<Rational> ratio) {
    return ratio.map(Interval::point).map(Decimals::ratio).orElse("-");
  }
}
