package org.matchproof.core.solving;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** Threads that never keep the program alive, and the ways in which computations use them. */
public final class Workers {
  private static final long FULL_STACK_BYTES = 256L << 20;

  /** Stacks count against {@code ulimit -v} in full, so under it each gets a small part. */
  private static final long STACK_BYTES = Math.min(FULL_STACK_BYTES, addressSpace() / 256);

  private static final long POLL_MILLIS = 20;

  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(null, task, "matchproof-worker", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private static final ThreadLocal<Boolean> IS_UNWATCHED = ThreadLocal.withInitial(() -> false);

  private Workers() {}

  /**
   * Runs a task within which {@link #await} stays on this thread, and trusts every step that has a
   * grace to obey its budget. On a tiny instance, changing threads costs more than solving.
   */
  public static <T> T unwatched(Supplier<T> task) {
    boolean before = IS_UNWATCHED.get();
    IS_UNWATCHED.set(true);
    try {
      return task.get();
    } finally {
      IS_UNWATCHED.set(before);
    }
  }

  /**
   * Runs a task on another thread and waits for it. A task that ignores its spent budget for longer
   * than the grace is left behind, so the caller keeps its deadline whatever the task does.
   *
   * @param whileWaiting called every few milliseconds
   * @throws Stopped if the task stopped, ran out of memory or was left behind
   */
  public static <T> T await(
      Supplier<T> task, Budget budget, double graceSeconds, Runnable whileWaiting) {
    if (graceSeconds > 0 && IS_UNWATCHED.get()) {
      try {
        return task.get();
      } catch (OutOfMemoryError e) {
        throw new Stopped(Stop.MEMORY);
      }
    }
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

  /** Returns the bytes that this process may map, where Linux limits them. */
  private static long addressSpace() {
    try (InputStream limits = new FileInputStream("/proc/self/limits")) {
      Matcher soft =
          Pattern.compile("Max address space +(\\d{1,18}) ")
              .matcher(new String(limits.readAllBytes(), StandardCharsets.US_ASCII));
      return soft.find() ? Long.parseLong(soft.group(1)) : Long.MAX_VALUE;
    } catch (IOException notLinux) {
      return Long.MAX_VALUE;
    }
  }

  private static RuntimeException unwrap(Exception wrapper) {
    Throwable cause = wrapper.getCause();
    if (cause instanceof OutOfMemoryError
        || (cause instanceof StackOverflowError && STACK_BYTES < FULL_STACK_BYTES)) {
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
