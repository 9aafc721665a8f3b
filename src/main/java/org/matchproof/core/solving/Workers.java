package org.matchproof.core.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** Threads that never keep the program alive, and the ways in which computations use them. */
public final class Workers {
  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLIS = 20;

  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(null, task, "matchproof-worker", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /**
   * Runs a task on another thread and waits for it. A task that ignores its spent budget for longer
   * than the grace is left behind, so the caller keeps its deadline whatever the task does.
   *
   * @param whileWaiting called every few milliseconds
   * @throws Stopped if the task stopped, ran out of memory or was left behind
   */
  public static <T> T await(
      Supplier<T> task, Budget budget, double graceSeconds, Runnable whileWaiting) {
    Future<T> future = POOL.submit(task::get);
    Budget grace = null;
    while (grace == null || !grace.isSpent()) {
      try {
        return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        whileWaiting.run();
        if (grace == null && budget.isSpent()) {
          grace = Budget.ofSeconds(graceSeconds);
        }
      } catch (InterruptedException e) {
        budget.end(Stop.INTERRUPTED);
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        throw unwrap(e);
      }
    }
    future.cancel(true);
    throw new Stopped(budget.stop().orElse(Stop.TIME_LIMIT));
  }

  /**
   * Calls the task with each number from 0 to {@code count - 1}, on at most so many threads. After
   * a failure no further call starts, and the failure is thrown once the running ones have ended.
   */
  public static void forEach(int count, int threads, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } finally {
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      helpers.add(CompletableFuture.runAsync(drain, POOL));
    }
    CompletableFuture<Void> all =
        CompletableFuture.allOf(helpers.toArray(new CompletableFuture<?>[0]));
    try {
      drain.run();
    } finally {
      all.exceptionally(failure -> null).join();
    }
    try {
      all.join();
    } catch (java.util.concurrent.CompletionException e) {
      throw unwrap(e);
    }
  }

  private static RuntimeException unwrap(Exception wrapper) {
    Throwable cause = wrapper.getCause();
    if (cause instanceof OutOfMemoryError) {
      return new Stopped(Stop.MEMORY);
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(cause);
  }
}
