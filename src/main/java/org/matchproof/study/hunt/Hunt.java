package org.matchproof.study.hunt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Words;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;

/**
 * Searches for the instance on which an algorithm, a heuristic or a bound is furthest from the
 * optimum, and shrinks it.
 *
 * <pre>{@code
 * Find<?, ?> find = Hunt.algorithm(Problems.named("tjoin"), "greedy").size(8).run();
 * }</pre>
 *
 * <p>It anneals from random starts, on every thread, with the exact solver as judge. The settings'
 * time limit is for the whole hunt. The setters change this object and return it.
 *
 * @param <I> the problem's instances
 * @param <S> the problem's solutions
 */
public final class Hunt<I, S> {
  /** A running hunt as a person watching it wants to see it. */
  public record Sighting(long trials, Optional<Rational> worstRatio, double seconds) {}

  public static final int DEFAULT_SIZE = 6;

  private static final int LARGEST_SIZE = 64;

  /** How many candidates are drawn in search of one to which a guarantee applies. */
  private static final int DRAWS = 200;

  /** The share of the time that goes to searching. The rest is for shrinking. */
  private static final double SEARCH_SHARE = 0.85;

  private final Problem<I, S> problem;
  private Subject<I, S> subject;
  private int size = DEFAULT_SIZE;
  private Node parameters = Node.object().build();
  private Settings settings = Settings.defaults();
  private long steps = Long.MAX_VALUE;
  private Rational enough = Rational.ZERO;
  private Rational slack = Rational.of(1, 50);
  private Budget budget = Budget.unlimited();
  private Consumer<Sighting> watcher = sighting -> {};

  private Hunt(Problem<I, S> problem, Subject<I, S> subject) {
    this.problem = problem;
    this.subject = subject;
  }

  public static <I, S> Hunt<I, S> algorithm(Problem<I, S> problem, String name) {
    return new Hunt<>(
        problem,
        new Subject.OfAlgorithm<>(
            Words.choose("algorithm", name, problem.algorithms(), Tool::name), Optional.empty()));
  }

  public static <I, S> Hunt<I, S> bound(Problem<I, S> problem, String name) {
    return new Hunt<>(
        problem, new Subject.OfBound<>(Words.choose("bound", name, problem.bounds(), Tool::name)));
  }

  public static <I, S> Hunt<I, S> heuristic(Problem<I, S> problem, Heuristic heuristic) {
    return new Hunt<>(problem, new Subject.OfAlgorithm<>(heuristic.on(problem), Optional.empty()));
  }

  /** Holds the algorithm to this ratio in place of its own guarantee, to test a conjecture. */
  public Hunt<I, S> guarantee(Rational ratio) {
    if (!(subject instanceof Subject.OfAlgorithm<I, S> algorithm)) {
      throw new InputException("a bound has no guarantee; --until stops at a ratio");
    }
    this.subject = new Subject.OfAlgorithm<>(algorithm.tool(), Optional.of(ratio));
    return this;
  }

  /** Searches among instances with so many vertices, players or clients. */
  public Hunt<I, S> size(int size) {
    if (size < 1 || size > LARGEST_SIZE) {
      throw new InputException("the size of a hunt must be from 1 to " + LARGEST_SIZE);
    }
    this.size = size;
    return this;
  }

  /**
   * Fixes keys of the instances, such as {@code buyerShare}, or narrows them, as {@code identical}
   * does.
   */
  public Hunt<I, S> parameters(Node parameters) {
    Problems.checkParameters(problem, parameters, Scope.INSTANCE, Scope.HUNT);
    this.parameters = parameters;
    return this;
  }

  public Hunt<I, S> with(Settings settings) {
    this.settings = settings;
    return this;
  }

  /** Stops each thread after so many candidates. With one thread such a hunt repeats exactly. */
  public Hunt<I, S> steps(long steps) {
    if (steps < 1) {
      throw new InputException("the number of steps must be at least 1");
    }
    this.steps = steps;
    return this;
  }

  /** Stops at a ratio that is this far from 1, or further. */
  public Hunt<I, S> until(Rational ratio) {
    if (ratio.signum() < 0) {
      throw new InputException("a ratio must not be negative");
    }
    this.enough = ratio.isAbove(Rational.ONE) ? Rational.ONE.divide(ratio) : ratio;
    return this;
  }

  /** Lets shrinking give up this share of the ratio, by default 1/50, for a smaller instance. */
  public Hunt<I, S> slack(Rational share) {
    if (share.signum() < 0 || share.isAtLeast(Rational.ONE)) {
      throw new InputException("the slack must be at least 0 and below 1");
    }
    this.slack = share;
    return this;
  }

  /** Also stops when this budget is spent, and then returns the find as it is. */
  public Hunt<I, S> within(Budget budget) {
    this.budget = budget;
    return this;
  }

  /** Calls the watcher many times a second, on the calling thread. */
  public Hunt<I, S> watching(Consumer<Sighting> watcher) {
    this.watcher = watcher;
    return this;
  }

  /**
   * Returns the worst case found.
   *
   * @throws InputException if there was no instance on which the subject could be measured
   */
  public Find<I, S> run() {
    Problems.checkParameters(problem, settings.options(), Scope.RUN);
    Budget whole = budget.atMost(settings.timeLimit());
    Judge<I, S> judge = new Judge<>(problem, subject, settings);
    Optional<Trial> found = search(judge, whole.share(SEARCH_SHARE));
    if (found.isEmpty()) {
      budget.check();
      throw new InputException(judge.complaint());
    }
    Trial worst = found.get();
    Trial small = new Shrinker(judge, nearlyAsBadAs(worst), whole).shrink(worst);
    String name = subject.tool().name();
    return new Find<>(
        Instance.of(problem, problem.read(small.candidate().document()))
            .named(problem.name() + "-worst-for-" + name),
        name,
        small.value(),
        small.optimum(),
        small.ratio(),
        small.verdict(),
        small.remark(),
        Collections.min(List.of(worst, small), Trial.WORST_FIRST).ratio(),
        new Find.Effort(
            judge.trials(), judge.failures(), judge.lastFailure(), whole.secondsUsed()));
  }

  private Optional<Trial> search(Judge<I, S> judge, Budget time) {
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    Function<RandomGenerator, Candidate> starts = starts(judge, seeds.split(), time);

    Predicate<Trial> isEnough = trial -> trial.closeness().isAtMost(enough);
    List<Annealer> chains =
        IntStream.range(0, settings.threads())
            .mapToObj(i -> new Annealer(judge, starts, seeds.split(), time, steps, isEnough))
            .toList();
    Supplier<Optional<Trial>> worst =
        () -> chains.stream().flatMap(chain -> chain.worst().stream()).min(Trial.WORST_FIRST);
    Supplier<Sighting> sighting =
        () -> new Sighting(judge.trials(), worst.get().flatMap(Trial::ratio), time.secondsUsed());
    try {
      Workers.await(() -> runAll(chains, time), time, 1, () -> watcher.accept(sighting.get()));
    } catch (Stopped stopped) {
      time.end(stopped.reason());
    }
    return worst.get();
  }

  /** A fault in one chain ends the others. */
  private static boolean runAll(List<Annealer> chains, Budget time) {
    Workers.forEach(
        chains.size(),
        chains.size(),
        i -> {
          try {
            chains.get(i).run();
          } catch (RuntimeException | Error fault) {
            time.end(Stop.INTERRUPTED);
            throw fault;
          }
        });
    return true;
  }

  /**
   * Unless parameters fix it, each start draws its own variant of the problem. An algorithm is
   * arbitrarily bad at variants that it was not made for, so if a survey of small candidates meets
   * its guarantee, the starts are drawn from where that applies.
   */
  private Function<RandomGenerator, Candidate> starts(
      Judge<I, S> judge, RandomGenerator survey, Budget time) {
    BiFunction<Integer, RandomGenerator, Optional<Candidate>> guaranteed =
        (count, random) ->
            Stream.generate(() -> draw(count, random))
                .limit(DRAWS)
                .takeWhile(candidate -> !time.isSpent())
                .filter(candidate -> judge.hasGuarantee(candidate, time))
                .findFirst();
    return guaranteed.apply(Math.min(size, DEFAULT_SIZE), survey).isPresent()
        ? random -> guaranteed.apply(size, random).orElseGet(() -> draw(size, random))
        : random -> draw(size, random);
  }

  private Candidate draw(int count, RandomGenerator random) {
    return problem
        .candidate(count, parameters, random)
        .orElseThrow(
            () -> new InputException(problem.name() + " offers no instances to hunt among"));
  }

  /**
   * The slack is measured from the nearer of 0 and 1, so that shrinking never closes a small gap.
   */
  private Predicate<Trial> nearlyAsBadAs(Trial worst) {
    Rational found = worst.closeness();
    Rational relaxed = found.add(slack.multiply(found.min(Rational.ONE.subtract(found))));
    Rational allowed = found.isAtMost(enough) ? relaxed.min(enough) : relaxed;
    return trial ->
        trial.closeness().isAtMost(allowed)
            && (!worst.isBreach() || trial.verdict() == worst.verdict())
            && (trial.optimum().signum() > 0 || worst.optimum().signum() <= 0);
  }
}
