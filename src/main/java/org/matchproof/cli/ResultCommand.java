package org.matchproof.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.console.Pipeline;
import org.matchproof.cli.console.ResultFile;
import org.matchproof.cli.options.OutOption;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.cli.options.ProofOption;
import org.matchproof.cli.options.SearchOptions;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Optima;
import org.matchproof.core.Progress;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Words;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.InstanceStream;
import org.matchproof.report.ProgressLine;
import org.matchproof.report.ResultText;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.sweep.Streams;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code solve} and {@code certify} share: one result for each file, or for each line of a
 * stream, whatever becomes of the others.
 */
abstract class ResultCommand implements Action {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Instances, or streams with a JSON instance, graph6 or sparse6 graph on each line.")
  List<Path> files;

  @Option(names = "--json", description = "Print one result a line, as JSON, and nothing else.")
  boolean json;

  @Option(names = "--details", description = "Print every table in full.")
  boolean details;

  @Mixin OutOption out = new OutOption();

  @Mixin ProofOption proof = new ProofOption();

  @Option(
      names = "--all-optima",
      description = "Also list every optimal solution of a small instance.")
  boolean allOptima;

  @Option(
      names = "--max-optima",
      paramLabel = "N",
      description = "List them, but at most so many. Default: " + Optima.DEFAULT_LIMIT + ".")
  Optional<Integer> maxOptima = Optional.empty();

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "Your solution: certify measures it, solve starts from it. Repeatable.")
  List<Path> solutions = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "Lines of a stream at once, which share the threads. Default: one for each thread.")
  Optional<Integer> jobs = Optional.empty();

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE, Scope.RUN);

  private Optional<ResultFile> saved = Optional.empty();
  private Exit exit = Exit.DONE;
  private boolean hasPrinted;

  private record Question(InstanceSource source, Optional<Path> proof) {}

  private sealed interface Answer {}

  /** The text is spelt by the thread that solved, since printing is one thread's work. */
  private record Solved(Instance<?, ?> instance, Result result, Node line, String text)
      implements Answer {}

  private record Unsolved(String instance, Throwable failure) implements Answer {}

  abstract Result study(Study<?, ?> study);

  /** Hears of each result, in their order. */
  void made(Instance<?, ?> instance, Result result) {}

  boolean wantsDetails() {
    return details;
  }

  List<Path> inputs() {
    return Stream.concat(files.stream(), solutions.stream()).toList();
  }

  @Override
  public Exit run(Console console) {
    Settings settings = problem.addOptions(search.settings());
    jobs.ifPresent(Streams::checkJobs);
    out.check(files);
    proof.check(files.size() > 1, inputs(), out.path);
    saved = out.path.map(path -> new ResultFile(path, files.size() > 1));
    try {
      for (int i = 0; i < files.size() && !console.budget().isSpent(); i++) {
        answerAll(files.get(i), settings, console);
        saved.ifPresent(ResultFile::save);
      }
    } finally {
      saved.ifPresent(ResultFile::close);
    }
    return exit;
  }

  /** The first instance has all threads, since it may be the only one. */
  private void answerAll(Path file, Settings settings, Console console) {
    try (InstanceStream stream = unlessInterrupted(() -> problem.open(file), console)) {
      Deque<InstanceSource> ahead = new ArrayDeque<>();
      stream.next().ifPresent(ahead::add);
      if (proof.isSingle()) {
        unlessInterrupted(stream::next, console).ifPresent(ahead::add);
        if (ahead.size() > 1) {
          proof.makeFolder();
        }
      }
      Answer first;
      try (ProgressLine progress = console.progress()) {
        first = answer(question(ahead.remove()), settings, console.budget(), progress);
      }
      print(first, console);
      if (stream.isStream()) {
        answerRest(() -> Optional.ofNullable(ahead.poll()).or(stream::next), settings, console);
      }
    } catch (InputException | Stopped failure) {
      print(new Unsolved(Instance.nameOf(file), failure), console);
    }
  }

  private static <T> T unlessInterrupted(Supplier<T> waiting, Console console) {
    return Workers.await(waiting, console.budget(), 0, () -> {});
  }

  private void answerRest(
      Supplier<Optional<InstanceSource>> lines, Settings settings, Console console) {
    int parallel = jobs.orElse(settings.threads());
    Settings each = Streams.forOneOf(parallel, settings);
    Budget budget = console.budget().share(1);
    ProgressLine progress = console.progress();
    try {
      new Pipeline<Question, Answer>(
              () -> lines.get().map(this::question),
              question -> answer(question, each, budget, unwatched -> {}),
              answer -> {
                progress.close();
                print(answer, console);
              },
              budget)
          .run(
              parallel,
              done -> progress.show(budget.secondsUsed(), () -> Words.count(done + 1, "instance")));
    } finally {
      progress.close();
    }
  }

  private Question question(InstanceSource source) {
    return new Question(source, proof.next(source.name()));
  }

  private Answer answer(
      Question question, Settings settings, Budget whole, Consumer<Progress> watcher) {
    InstanceSource source = question.source();
    Budget budget = whole.atMost(settings.timeLimit());
    try {
      Instance<?, ?> instance = problem.read(source, budget, watcher);
      Study<?, ?> study = Study.of(instance).with(settings).within(budget).watching(watcher);
      solutions.forEach(study::solution);
      Result result;
      try {
        question.proof().ifPresent(study::proof);
        if (allOptima || maxOptima.isPresent()) {
          study.allOptima(maxOptima.orElse(Optima.DEFAULT_LIMIT));
        }
        result =
            source.isShort() ? Streams.run(instance, settings, () -> study(study)) : study(study);
      } catch (InputException e) {
        throw e.in(source.place());
      }
      Node line = result.toJson().with("source", Node.of(source.file().toString()));
      return new Solved(
          instance, result, line, json ? line + "\n" : ResultText.of(result, wantsDetails()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return new Unsolved(source.name(), failure);
    }
  }

  /** Saves before it prints, so that a closed pipe loses no result. */
  private void print(Answer answer, Console console) {
    if (answer instanceof Solved solved) {
      exit = exit.graver(Exit.of(solved.result()));
      if (solved.result().proofFile().orElse(null) instanceof ProofFile.Missing missing) {
        console.warn(solved.instance().name() + ": no proof was written: " + missing.reason());
      }
      made(solved.instance(), solved.result());
      saved.ifPresent(file -> file.add(solved.line()));
      console.print((hasPrinted && !json ? "\n" : "") + solved.text());
      hasPrinted = true;
    } else if (answer instanceof Unsolved unsolved) {
      exit = exit.graver(Exit.of(unsolved.failure()));
      Node line =
          Console.errorLine(
              unsolved.instance(), console.report(unsolved.instance(), unsolved.failure()));
      saved.ifPresent(file -> file.add(line));
      if (json) {
        console.printJson(line);
      }
    }
  }
}
