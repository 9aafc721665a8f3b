package org.matchproof.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Optima;
import org.matchproof.core.Problem;
import org.matchproof.core.Progress;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Words;
import org.matchproof.io.AtomicFile;
import org.matchproof.mip.Solver;
import org.matchproof.proof.vipr.Vipr;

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
  private final List<UsersAlgorithm<I, S>> solutions = new ArrayList<>();
  private final List<Heuristic> heuristics = new ArrayList<>();
  private Optional<Rational> guarantee = Optional.empty();
  private Optional<Precedent> precedent = Optional.empty();
  private Optional<Path> proof = Optional.empty();
  private OptionalInt optima = OptionalInt.empty();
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

  /**
   * Writes a proof of the result's bound to a file, which {@link Verification} checks with no
   * search. Only methods that can prove then run. If the file cannot be written in the end, the
   * result is still returned, and {@link Result#proofFile} says why.
   */
  public Study<I, S> proof(Path file) {
    this.proof = Optional.of(file);
    return this;
  }

  /**
   * Also lists the optimal solutions, up to {@link Optima#DEFAULT_LIMIT}, in {@link Result#optima}.
   */
  public Study<I, S> allOptima() {
    return allOptima(Optima.DEFAULT_LIMIT);
  }

  /** Also lists at most so many optimal solutions. An instance too large for that is refused. */
  public Study<I, S> allOptima(int limit) {
    if (limit < 1) {
      throw new InputException("the limit on the optima to list must be at least 1");
    }
    this.optima = OptionalInt.of(limit);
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
    return given(name, (data, context) -> solution);
  }

  /** Adds the solution in a file: the solution's object alone, or a whole result. */
  public Study<I, S> solution(Path file) {
    try {
      return solution(Instance.nameOf(file), instance.readSolution(file));
    } catch (Refuted infeasible) {
      return given(
          Instance.nameOf(file),
          (data, context) -> {
            throw infeasible;
          });
    }
  }

  /**
   * Adds a heuristic, which {@link #certify} measures and from whose answer {@link #solve} starts.
   */
  public Study<I, S> heuristic(String name, Function<I, S> function) {
    return heuristic(Heuristic.of(name, instance.problem(), function));
  }

  public Study<I, S> heuristic(Heuristic heuristic) {
    if (heuristics.stream().anyMatch(other -> other.name().equals(heuristic.name()))) {
      throw new InputException("two heuristics are named " + Words.quote(heuristic.name()));
    }
    heuristics.add(heuristic);
    return this;
  }

  /**
   * Holds a ratio of value / optimum against each added solution, and each heuristic that claims
   * none itself.
   */
  public Study<I, S> guarantee(Rational ratio) {
    this.guarantee = Optional.of(ratio);
    return this;
  }

  /**
   * Starts from an earlier result for this instance. If that is proven, nothing is solved again.
   */
  public Study<I, S> reusing(Result earlier) {
    return reusing(earlier, name -> false);
  }

  /** Also keeps the earlier entries whose names pass the test, and does not run those again. */
  @Internal
  public Study<I, S> reusing(Result earlier, Predicate<String> keeps) {
    if (!earlier.hash().equals(instance.hash())) {
      throw new InputException("the earlier result is for another instance, or other parameters");
    }
    this.precedent = Optional.of(new Precedent(earlier, keeps));
    return this;
  }

  /** Returns the names of the entries that {@link #certify} has yet to make. */
  @Internal
  public List<String> pending() {
    return Stream.concat(entrants().stream(), chosenBounds().stream()).map(Tool::name).toList();
  }

  /** Returns the optimum, or the best solution and a proven bound. */
  public Result solve() {
    return run().solve(users());
  }

  /** Solves, and measures every applicable algorithm and bound against the optimum. */
  public Result certify() {
    List<Algorithm<I, S>> entrants = entrants();
    List<Bound<I>> chosen = chosenBounds();
    return run().certify(entrants, chosen);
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

  private Run<I, S> run() {
    Context context = context();
    proof.ifPresent(AtomicFile::checkWritable);
    Optional<String> obstacle =
        optima.isPresent() ? instance.problem().optimaObstacle(instance.data()) : Optional.empty();
    if (obstacle.isPresent()) {
      throw new InputException("listing all optima " + obstacle.get());
    }
    return new Run<>(
        instance,
        proof.map(file -> new Context(proving(file), context.budget())).orElse(context),
        watcher,
        new Extras(precedent, proof, optima));
  }

  private Settings proving(Path file) {
    Settings proving = settings.withProving(true);
    return Vipr.isAskedFor(file)
        ? Vipr.adapt(instance.problem(), instance.data(), proving)
        : proving;
  }

  private Study<I, S> given(String name, BiFunction<I, Context, S> source) {
    solutions.add(new UsersAlgorithm<>(instance.problem(), name, Optional.empty(), source));
    return this;
  }

  private List<Algorithm<I, S>> users() {
    Problem<I, S> problem = instance.problem();
    List<Algorithm<I, S>> users = new ArrayList<>();
    solutions.forEach(given -> users.add(given.claiming(guarantee)));
    heuristics.forEach(own -> users.add(own.algorithm(problem).claiming(guarantee)));
    for (Algorithm<I, S> algorithm : users) {
      // A senseless guarantee is rejected now, before any work.
      var unused = algorithm.guarantee(instance.data(), Context.unlimited());
    }
    return users;
  }

  private List<Algorithm<I, S>> entrants() {
    return Stream.concat(
            select("algorithm", algorithms, instance.problem().algorithms()).stream(),
            users().stream())
        .filter(this::isPending)
        .toList();
  }

  private List<Bound<I>> chosenBounds() {
    return select("bound", bounds, instance.problem().bounds()).stream()
        .filter(this::isPending)
        .toList();
  }

  private boolean isPending(Tool<I> tool) {
    return precedent.filter(earlier -> earlier.has(tool.name())).isEmpty();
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
    Problems.checkParameters(instance.problem(), settings.options(), Scope.RUN);
    instance.problem().checkOptions(instance.data(), settings);
    return new Context(settings, budget.atMost(settings.timeLimit()));
  }
}
