package org.matchproof.core;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The time left for a computation, and the switch that ends it early. Long loops call {@link
 * #check}. Budgets nest: a part ends when its whole does. Safe for any thread.
 */
public final class Budget {
  private static final double FOREVER_SECONDS = 1e9;

  private final @Nullable Budget whole;
  private final long start = System.nanoTime();
  private final long deadline;
  private volatile @Nullable Stop ended;

  private Budget(@Nullable Budget whole, double seconds) {
    this.whole = whole;
    this.deadline = start + (long) (Math.min(seconds, FOREVER_SECONDS) * 1e9);
  }

  /** Returns a budget that ends only when told to. */
  public static Budget unlimited() {
    return ofSeconds(FOREVER_SECONDS);
  }

  public static Budget ofSeconds(double seconds) {
    return new Budget(null, seconds);
  }

  /** Returns a part that ends after so many seconds, or with this budget if that is sooner. */
  public Budget atMost(double seconds) {
    return new Budget(this, Math.min(seconds, secondsLeft()));
  }

  /** Returns a part that has this share, from 0 to 1, of the time that is left. */
  public Budget share(double share) {
    return atMost(share * secondsLeft());
  }

  /** Ends this budget and its parts now. */
  public synchronized void end(Stop reason) {
    if (ended == null) {
      ended = reason;
    }
  }

  /** Returns why the budget is spent, if it is. */
  public Optional<Stop> stop() {
    for (Budget budget = this; budget != null; budget = budget.whole) {
      Stop reason = budget.ended;
      if (reason != null) {
        return Optional.of(reason);
      }
    }
    return System.nanoTime() - deadline >= 0 ? Optional.of(Stop.TIME_LIMIT) : Optional.empty();
  }

  public boolean isSpent() {
    return stop().isPresent();
  }

  /** Throws {@link Stopped} if the budget is spent. It costs about as much as reading the clock. */
  public void check() {
    Optional<Stop> stop = stop();
    if (stop.isPresent()) {
      throw new Stopped(stop.get());
    }
  }

  /** Throws {@link Stopped} if so many more bytes would not fit into the heap. */
  public static void reserve(double bytes) {
    Runtime heap = Runtime.getRuntime();
    if (bytes > 0.6 * heap.maxMemory()) {
      throw new Stopped(
          Stop.MEMORY, String.format(Locale.ROOT, "needs %.3g GB of memory", bytes / 1e9));
    }
  }

  /** Like {@link #reserve(double)}, for checkers, which use no floating point. */
  @Internal
  public static void reserve(long bytes) {
    reserve((double) bytes);
  }

  public double secondsLeft() {
    return Math.max(0, deadline - System.nanoTime()) / 1e9;
  }

  public double secondsUsed() {
    return (System.nanoTime() - start) / 1e9;
  }
}
