package org.matchproof.study;

import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.Budget;
import org.matchproof.core.Guarantee;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Words;
import org.matchproof.study.process.Failed;
import org.matchproof.study.process.ShellCommand;
import org.matchproof.study.process.ShellWorkers;
import org.matchproof.study.process.UsersProgram;

/**
 * Your own way to solve instances: a function, or a command in any language. {@link Study}, a sweep
 * and a hunt all take one. A heuristic that throws, crashes or hangs is recorded as {@link
 * org.matchproof.core.Verdict#FAILED}, and the run goes on. Immutable. Only a {@link #worker} needs
 * closing.
 */
public final class Heuristic implements AutoCloseable {
  /** Answers with a solution's JSON object. */
  private interface Source {
    <I, S> Node solve(Problem<I, S> problem, I instance, Budget budget);

    default void close() {}
  }

  private final String name;
  private final String recipe;
  private final Source source;
  private final Optional<Rational> guarantee;

  private Heuristic(String name, String recipe, Source source, Optional<Rational> guarantee) {
    if (name.isBlank()) {
      throw new InputException("a heuristic needs a name");
    }
    this.name = name;
    this.recipe = recipe;
    this.source = source;
    this.guarantee = guarantee;
  }

  /** Returns a heuristic for one problem. A sweep or a hunt calls it on several threads at once. */
  public static <I, S> Heuristic of(String name, Problem<I, S> problem, Function<I, S> function) {
    return new Heuristic(name, "", new Lambda<>(problem, function), Optional.empty());
  }

  /**
   * Returns a heuristic named {@code command} that runs in the shell. Each {@code {}} stands for a
   * JSON file of the instance, which is also its standard input. It prints a solution as JSON.
   */
  public static Heuristic command(String line) {
    return program("command", line, new ShellCommand(line));
  }

  /**
   * Returns a heuristic named {@code worker} that runs in the shell and stays alive, in one copy
   * for each thread, until it is {@linkplain #close closed}. It reads an instance a line on its
   * standard input, and answers each with a solution on one line.
   */
  public static Heuristic worker(String line) {
    return program("worker", line, new ShellWorkers(line));
  }

  private static Heuristic program(String name, String line, UsersProgram program) {
    if (line.isBlank()) {
      throw new InputException("the " + name + " is empty");
    }
    return new Heuristic(name, line, new Program(program), Optional.empty());
  }

  /** Ends a worker's processes. Its next use would start them again. */
  @Override
  public void close() {
    source.close();
  }

  public Heuristic named(String name) {
    return new Heuristic(name, recipe, source, guarantee);
  }

  /** Claims that value / optimum is at least this ratio, or at most it when minimising. */
  public Heuristic guaranteeing(Rational ratio) {
    return new Heuristic(name, recipe, source, Optional.of(ratio));
  }

  public String name() {
    return name;
  }

  public Optional<Rational> guarantee() {
    return guarantee;
  }

  /**
   * The command's line, by which a sweep tells whether saved entries are still this heuristic's.
   */
  @Internal
  public String recipe() {
    return recipe;
  }

  /**
   * Returns it as an algorithm, which may also throw {@link Failed} and {@link
   * org.matchproof.core.Refuted}.
   */
  @Internal
  public <I, S> Algorithm<I, S> on(Problem<I, S> problem) {
    return algorithm(problem);
  }

  <I, S> UsersAlgorithm<I, S> algorithm(Problem<I, S> problem) {
    if (problem.algorithms().stream().anyMatch(own -> own.name().equals(name))) {
      throw new InputException(
          problem.name() + " has its own " + Words.quote(name) + "; choose another name");
    }
    return new UsersAlgorithm<>(
        problem,
        name,
        guarantee,
        (instance, context) -> {
          Node answer = source.solve(problem, instance, context.budget());
          try {
            return problem.readSolution(instance, answer.find("solution").orElse(answer));
          } catch (InputException unreadable) {
            throw new Failed("gave no solution: " + unreadable.getMessage());
          }
        });
  }

  /** Returns a claimed ratio as a guarantee, unless it lies on the wrong side of 1. */
  @Internal
  public static Guarantee claim(Sense sense, Rational ratio) {
    return UsersAlgorithm.claim(sense, ratio);
  }

  private record Program(UsersProgram program) implements Source {
    @Override
    public <I, S> Node solve(Problem<I, S> problem, I instance, Budget budget) {
      return program.run(Instance.of(problem, instance).toJson(), budget);
    }

    @Override
    public void close() {
      program.close();
    }
  }

  private record Lambda<A, B>(Problem<A, B> own, Function<A, B> function) implements Source {
    @Override
    @SuppressWarnings("unchecked") // Problems of one name have the same types.
    public <I, S> Node solve(Problem<I, S> problem, I instance, Budget budget) {
      if (!problem.name().equals(own.name())) {
        throw new InputException("the heuristic is for " + own.name() + ", not " + problem.name());
      }
      try {
        return Workers.await(() -> call((A) instance), budget, 0, () -> {});
      } catch (Stopped stopped) {
        throw stopped.reason() == Stop.MEMORY
            ? new Failed("ran out of memory")
            : Failed.late(budget, "");
      }
    }

    /** Spelling the solution out exposes a null or a position that does not exist. */
    private Node call(A instance) {
      try {
        return own.writeSolution(instance, function.apply(instance));
      } catch (RuntimeException | AssertionError | StackOverflowError crash) {
        throw new Failed("threw " + crash);
      }
    }
  }
}
