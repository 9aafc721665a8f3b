package org.matchproof.mip.natives;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;

/** Interrupts a native solve once its budget is spent, and ends that if memory runs out. */
public final class Watchdog {
  private static final long PERIOD_MILLIS = 10;

  private static final ScheduledExecutorService CLOCK =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "matchproof-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  private final Runnable interrupt;
  private final ProcessMemory memory;
  private boolean solving = true;

  private Watchdog(Runnable interrupt, ProcessMemory memory) {
    this.memory = memory;
    this.interrupt = interrupt;
  }

  /**
   * Runs a solve. The interrupt repeats, because one that arrives before the solver has started is
   * lost, and it is never sent after the solve, when the solver may have been freed.
   */
  public static <T> T guard(Budget budget, Runnable interrupt, Supplier<T> solve) {
    return guard(budget, new ProcessMemory(), interrupt, solve);
  }

  static <T> T guard(Budget budget, ProcessMemory memory, Runnable interrupt, Supplier<T> solve) {
    Watchdog watchdog = new Watchdog(interrupt, memory);
    ScheduledFuture<?> watch =
        CLOCK.scheduleAtFixedRate(
            () -> watchdog.look(budget), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return solve.get();
    } finally {
      watchdog.standDown();
      watch.cancel(false);
    }
  }

  private synchronized void look(Budget budget) {
    if (solving && memory.isExceeded()) {
      budget.end(Stop.MEMORY);
    }
    if (solving && budget.isSpent()) {
      interrupt.run();
    }
  }

  private synchronized void standDown() {
    solving = false;
  }
}
