package org.matchproof.study.hunt;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.InputException;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stopped;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.solving.Search;
import org.matchproof.study.process.Failed;

/**
 * Solves candidates exactly and measures the subject on them. It calls the problem on the caller's
 * thread, with no supervisor, hash or result, since a hunt needs thousands of trials a second.
 */
final class Judge<I, S> {
  private final Problem<I, S> problem;
  private final Subject<I, S> subject;
  private final Settings settings;
  private final AtomicLong trials = new AtomicLong();
  private final AtomicLong failures = new AtomicLong();
  private volatile Optional<String> lastFailure = Optional.empty();
  private volatile String lastObstacle = "the time ran out";

  Judge(Problem<I, S> problem, Subject<I, S> subject, Settings settings) {
    this.problem = problem;
    this.subject = subject;
    this.settings = settings.withThreads(1).withGap(Rational.ZERO);
  }

  /** Returns nothing if the candidate is no instance, has no solution or gives no measurement. */
  Optional<Trial> judge(Candidate candidate, Budget budget) {
    Optional<I> instance = read(candidate);
    if (instance.isEmpty()) {
      return Optional.empty();
    }
    Context context = context(budget);

    try {
      Search<I, S> search = solve(problem.prepare(instance.get(), context), context);
      Status status = search.standing().status(search.sense());
      if (status != Status.OPTIMAL) {
        return passOver(
            status == Status.INFEASIBLE
                ? "it has no solution"
                : "its optimum was not proven in time");
      }
      Trial trial = subject.measure(candidate, search, context);
      trials.incrementAndGet();
      return Optional.of(trial);
    } catch (Stopped stopped) {
      return passOver(String.valueOf(stopped.getMessage()));
    } catch (Failed failure) {
      if (!budget.isSpent()) {
        failures.incrementAndGet();
        lastFailure = Optional.ofNullable(failure.getMessage());
      }
      return Optional.empty();
    } catch (InputException misuse) {
      throw misuse;
    } catch (RuntimeException fault) {
      throw new IllegalStateException(fault + ", on " + candidate.document(), fault);
    }
  }

  /** Whether the subject was made for such a candidate, going by its guarantee. */
  boolean hasGuarantee(Candidate candidate, Budget budget) {
    Context context = context(budget);
    try {
      return read(candidate)
          .filter(instance -> subject.approximates(problem.prepare(instance, context), context))
          .isPresent();
    } catch (Stopped stopped) {
      return false;
    }
  }

  long trials() {
    return trials.get();
  }

  long failures() {
    return failures.get();
  }

  Optional<String> lastFailure() {
    return lastFailure;
  }

  /** Says why no candidate gave a trial. */
  String complaint() {
    String name = subject.tool().name();
    return lastFailure
        .map(words -> name + " failed on every instance: " + words)
        .orElse(
            "found no instance of this size and these flags on which to measure "
                + name
                + "; the last one: "
                + lastObstacle);
  }

  /** No one candidate may use up the hunt. */
  private Context context(Budget budget) {
    return new Context(
        settings, budget.atMost(Math.max(1, Math.min(10, settings.timeLimit() / 10))));
  }

  private Optional<I> read(Candidate candidate) {
    I instance;
    try {
      instance = problem.read(candidate.document());
    } catch (InputException malformed) {
      return passOver(String.valueOf(malformed.getMessage()));
    }
    problem.checkOptions(instance, settings);
    Optional<String> obstacle = subject.tool().obstacle(instance);
    return obstacle.isPresent()
        ? passOver(subject.tool().name() + " " + obstacle.get())
        : Optional.of(instance);
  }

  private Search<I, S> solve(I instance, Context context) {
    Search<I, S> search = new Search<>(problem, instance, context);
    try {
      problem.start(search);
      if (!search.isSettled()) {
        problem.auto(search);
      }
    } catch (Stopped stopped) {
      // A search ends its own budget once it is settled; the caller looks at its status.
    }
    return search;
  }

  private <T> Optional<T> passOver(String obstacle) {
    lastObstacle = obstacle;
    return Optional.empty();
  }
}
