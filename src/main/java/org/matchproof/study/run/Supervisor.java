package org.matchproof.study.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.Progress;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Workers;
import org.matchproof.mip.Rounding;

/** Runs each step of a run on a worker, holds it to its budget, and reports progress meanwhile. */
public final class Supervisor {
  /** How long a step may outlast its budget. Several such delays fit into the allowed second. */
  public static final double GRACE_SECONDS = 0.3;

  private final Budget clock;
  private final Consumer<Progress> watcher;
  private Optional<Search<?, ?>> watched = Optional.empty();

  public Supervisor(Budget clock, Consumer<Progress> watcher) {
    this.clock = clock;
    this.watcher = watcher;
  }

  public void watch(Search<?, ?> search) {
    watched = Optional.of(search);
  }

  /** Returns the step's answer, or throws {@link Stopped}. */
  public <T> T await(String activity, Budget budget, Supplier<T> step) {
    return Workers.await(step, budget, GRACE_SECONDS, () -> report(activity));
  }

  private void report(String activity) {
    watcher.accept(
        new Progress(
            activity,
            watched.flatMap(Search::value),
            watched.flatMap(Search::bound),
            clock.secondsUsed()));
  }

  /** Runs a step of a search, and returns why it ended. */
  public Stop search(String activity, Search<?, ?> search, Runnable step) {
    Pauses pauses = new Pauses(clock.secondsUsed());
    Stop stop;
    try {
      stop =
          Workers.await(
              () -> {
                step.run();
                return Rounding.explainsGap(search) ? Stop.PRECISION : Stop.WORK_LIMIT;
              },
              search.budget(),
              GRACE_SECONDS,
              () -> {
                report(activity);
                if (pauses.mayOverrun(clock.secondsUsed(), clock.secondsLeft())) {
                  search.budget().end(Stop.TIME_LIMIT);
                }
              });
    } catch (Stopped stopped) {
      stop = stopped.reason();
    }
    return search.settlement().orElse(stop);
  }

  /** Returns a budget for a short step that must be tried even when the time is up. */
  public Budget overtime() {
    return Budget.ofSeconds(clock.isSpent() ? GRACE_SECONDS : clock.secondsLeft() + GRACE_SECONDS);
  }
}
