package org.matchproof.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Node;
import org.matchproof.core.Parameter;
import org.matchproof.core.Problem;
import org.matchproof.core.Progress;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Tool;
import org.matchproof.core.Words;
import org.matchproof.core.Workers;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;
import org.matchproof.mip.Solver;

/**
 * Solves, certifies or exports one instance.
 *
 * <pre>{@code
 * Result result = Study.of(Instance.read(Path.of("cities-40.json"))).certify();
 * }</pre>
 *
 * <p>Every run is anytime: at the time limit, on an interrupt or short of memory it returns the
 * best solution and a proven bound. The setters change this object and return it.
 *
 * @param <I> the problem's instances
 * @param <S> the problem's solutions
 */
public final class Study<I, S> {
  private final Instance<I, S> instance;
  private final List<Entrant<I, S>> users = new ArrayList<>();
  private Settings settings = Settings.defaults();
  private Budget budget = Budget.unlimited();
  private Consumer<Progress> watcher = progress -> {};
  private List<String> algorithms = List.of();
  private List<String> bounds = List.of();

  private Study(Instance<I, S> instance) {
    this.instance = instance;
  }

  public static <I, S> Study<I, S> of(Instance<I, S> instance) {
    return new Study<>(instance);
  }

  public static <I, S> Study<I, S> of(Problem<I, S> problem, I instance) {
    return of(Instance.of(problem, instance));
  }

  public Study<I, S> with(Settings settings) {
    this.settings = settings;
    return this;
  }

  /** Also stops when this budget is spent, which another thread may end. */
  public Study<I, S> within(Budget budget) {
    this.budget = budget;
    return this;
  }

  /** Calls the watcher many times a second, on the calling thread. */
  public Study<I, S> watching(Consumer<Progress> watcher) {
    this.watcher = watcher;
    return this;
  }

  /** Certifies only the named algorithms and bounds, unless both lists are empty. */
  public Study<I, S> only(List<String> algorithms, List<String> bounds) {
    this.algorithms = List.copyOf(algorithms);
    this.bounds = List.copyOf(bounds);
    return this;
  }

  /** Adds a solution, which {@link #certify} measures and from which {@link #solve} starts. */
  public Study<I, S> solution(String name, S solution) {
    users.add(Entrant.users(name, (data, context) -> solution));
    return this;
  }

  /** Adds the solution in a file: the solution's object alone, or a whole result. */
  public Study<I, S> solution(Path file) {
    try {
      return solution(
          Instance.nameOf(file),
          Instance.inFile(
              file,
              () -> {
                Node document = JsonReader.read(TextFile.read(file));
                return instance
                    .problem()
                    .readSolution(instance.data(), document.find("solution").orElse(document));
              }));
    } catch (Refuted infeasible) {
      users.add(
          Entrant.users(
              Instance.nameOf(file),
              (data, context) -> {
                throw infeasible;
              }));
      return this;
    }
  }

  /** Returns the optimum, or the best solution and a proven bound. */
  public Result solve() {
    return new Run<>(instance, context(), watcher).solve(users);
  }

  /** Solves, and measures every applicable algorithm and bound against the optimum. */
  public Result certify() {
    Problem<I, S> problem = instance.problem();
    Stream<Entrant<I, S>> own =
        select("algorithm", algorithms, problem.algorithms()).stream().map(Entrant::own);
    return new Run<>(instance, context(), watcher)
        .certify(
            Stream.concat(own, users.stream()).toList(), select("bound", bounds, problem.bounds()));
  }

  /** Returns the integer program. Generating its rows may take a solver, and the time limit. */
  public Export export() {
    Context context = context();
    Problem<I, S> problem = instance.problem();
    Context exact = new Context(settings.withGap(Rational.ZERO), context.budget());
    return new Export(
        Workers.await(
            () -> problem.export(problem.prepare(instance.data(), exact), exact),
            context.budget(),
            1,
            () -> {}));
  }

  private <T extends Tool<I>> List<T> select(String kind, List<String> names, List<T> tools) {
    if (algorithms.isEmpty() && bounds.isEmpty()) {
      return tools.stream().filter(tool -> tool.obstacle(instance.data()).isEmpty()).toList();
    }
    return names.stream()
        .distinct()
        .map(name -> Words.choose(kind, name, tools, Tool::name))
        .toList();
  }

  private Context context() {
    settings.solver().ifPresent(Solver::named);
    Problems.checkParameters(instance.problem(), settings.options(), Parameter.Scope.RUN);
    instance.problem().checkOptions(instance.data(), settings);
    return new Context(settings, budget.atMost(settings.timeLimit()));
  }
}
