package org.matchproof.mip;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Words;

/**
 * Runs a search of our own, and beside it, once that stalls, the integer program on a solver. The
 * two share solutions and bounds. A bound keeps its evidence, and the result names the solver's
 * method if that closed the gap. A search that ends in time never loads a solver, and neither does
 * one that has a single thread or is to write a proof.
 */
public final class Portfolio<I, S> {
  private static final double PATIENCE_SECONDS = 2;

  /** A search stalls when doubling its time leaves more than this share of its gap. */
  private static final double STALLED = 0.5;

  /** A solver takes no solution while it runs, so it starts again when ours leave this much gap. */
  private static final double OUTDATED = 0.5;

  private static final double GRACE_SECONDS = 1;

  private final Search<I, S> search;
  private final Method<I, S> ilp;
  private final Settings settings;

  /** The solver's time, which ends when our own search does. */
  private final Budget budget;

  private final CountDownLatch ended = new CountDownLatch(1);

  /** The best value at the last exchange, and the best that the running solver is aware of. */
  private Optional<Rational> shared = Optional.empty();

  private Optional<Rational> known = Optional.empty();

  private Portfolio(Search<I, S> search, Method<I, S> ilp, Solver solver) {
    this.search = search;
    this.ilp = ilp;
    this.settings =
        search
            .settings()
            .withThreads(1)
            .withSolver(search.settings().solver().orElse(Words.label(solver)));
    this.budget = search.budget().share(1);
  }

  /**
   * Runs our own search to its end, or until the solver has closed the gap.
   *
   * @param solver the one to use unless the settings name another
   */
  public static <I, S> void run(
      Search<I, S> search, Runnable own, Method<I, S> ilp, Solver solver) {
    run(search, own, ilp, solver, PATIENCE_SECONDS);
  }

  static <I, S> void run(
      Search<I, S> search, Runnable own, Method<I, S> ilp, Solver solver, double patience) {
    if (search.isProving()
        || search.settings().threads() < 2
        || ilp.obstacle(search.instance()).isPresent()) {
      own.run();
      return;
    }
    Portfolio<I, S> portfolio = new Portfolio<>(search, ilp, solver);
    List<Runnable> parts = List.of(() -> portfolio.lead(own), () -> portfolio.help(patience));
    Workers.forEach(parts.size(), parts.size(), part -> parts.get(part).run());
  }

  private void lead(Runnable own) {
    try {
      own.run();
    } finally {
      budget.end(Stop.INTERRUPTED);
      ended.countDown();
    }
  }

  private void help(double patience) {
    try {
      boolean wanted = stalls(patience);
      while (wanted) {
        wanted = solveUntilOutdated() && !budget.isSpent();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (InputException | LinkageError unusable) {
      // This solver cannot take the model, or cannot run here. Our own search does without it.
    }
  }

  private boolean stalls(double patience) throws InterruptedException {
    double before = Double.POSITIVE_INFINITY;
    for (double seconds = patience / 2, waited = 0; ; waited = seconds, seconds *= 2) {
      if (ended.await((long) (1000 * (seconds - waited)), TimeUnit.MILLISECONDS)) {
        return false;
      }
      double gap = gap(search.value());
      if (waited > 0 && gap >= STALLED * before) {
        return true;
      }
      before = gap;
    }
  }

  /** Returns whether the solver was stopped for a better start. */
  private boolean solveUntilOutdated() {
    Search<I, S> side =
        new Search<>(search.problem(), search.instance(), new Context(settings, budget));
    exchange(side);
    known = shared;
    AtomicBoolean outdated = new AtomicBoolean();
    try {
      return Workers.await(
          () -> {
            side.run(ilp);
            return false;
          },
          side.budget(),
          GRACE_SECONDS,
          () -> {
            if (!side.value().equals(shared)) {
              known = side.value();
            }
            exchange(side);
            if (gap(search.value()) < OUTDATED * gap(known)) {
              outdated.set(true);
              side.budget().end(Stop.INTERRUPTED);
            }
          });
    } catch (Stopped stopped) {
      return outdated.get();
    } finally {
      side.budget().end(Stop.INTERRUPTED);
      exchange(side);
    }
  }

  private void exchange(Search<I, S> side) {
    handOver(search.standing(), side);
    Standing<S> found = side.standing();
    shared = side.value();
    if (found.status(search.sense()) == Status.OPTIMAL) {
      search.run(ilp, () -> handOver(found, search));
    } else {
      handOver(found, search);
    }
  }

  private static <S> void handOver(Standing<S> standing, Search<?, S> to) {
    standing.solution().ifPresent(best -> to.offerValued(best, standing.value().orElseThrow()));
    standing.bound().ifPresent(to::prove);
  }

  /** Returns how far a value is from the best bound. */
  private double gap(Optional<Rational> value) {
    return value
        .flatMap(known -> search.bound().map(bound -> known.subtract(bound).abs().doubleValue()))
        .orElse(Double.POSITIVE_INFINITY);
  }
}
