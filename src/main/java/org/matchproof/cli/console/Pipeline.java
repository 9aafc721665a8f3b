package org.matchproof.cli.console;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Workers;

/**
 * Answers questions on several threads as they arrive, and hands the answers over in the order of
 * the questions. No answer waits for a later question, so the asker may be waiting for it.
 */
public final class Pipeline<Q, A> {
  /** So many answers may pile up behind a slow one. */
  private static final int MOST_WAITING = 1024;

  private final Supplier<Optional<Q>> questions;
  private final Function<Q, A> answerer;
  private final Consumer<A> sink;
  private final Budget budget;

  /** Held while waiting for a question, which nothing can interrupt. */
  private final Object reading = new Object();

  private final Map<Long, A> waiting = new HashMap<>();
  private boolean isOpen = true;
  private long asked;
  private long answered;
  private long delivered;
  private Optional<RuntimeException> failure = Optional.empty();

  private record Ticket<Q>(long number, Q question) {}

  /** Prepares a pipeline. It takes no question once the budget is spent, and ends it on failing. */
  public Pipeline(
      Supplier<Optional<Q>> questions, Function<Q, A> answerer, Consumer<A> sink, Budget budget) {
    this.questions = questions;
    this.answerer = answerer;
    this.sink = sink;
    this.budget = budget;
  }

  /** Returns when all is answered. The watcher hears how many are, never during a delivery. */
  public void run(int threads, LongConsumer watcher) {
    Budget attendance = Budget.unlimited();
    try {
      Workers.await(
          () -> {
            Workers.forEach(threads, threads, thread -> work());
            return true;
          },
          attendance,
          0,
          () -> watch(watcher, attendance));
    } catch (Stopped leftBehind) {
      // A thread that waits for a question which is no longer wanted stays where it is.
      if (!budget.isSpent()) {
        throw leftBehind;
      }
    }
    throwFailure();
  }

  private synchronized void watch(LongConsumer watcher, Budget attendance) {
    watcher.accept(delivered);
    if (budget.isSpent() && answered == asked) {
      attendance.end(Stop.INTERRUPTED);
    }
  }

  private void work() {
    try {
      for (Optional<Ticket<Q>> next = take(); next.isPresent(); next = take()) {
        Ticket<Q> ticket = next.get();
        try {
          deliver(ticket.number(), answerer.apply(ticket.question()));
        } finally {
          countAnswer();
        }
      }
    } catch (RuntimeException fault) {
      fail(fault);
      budget.end(Stop.INTERRUPTED);
    } catch (Error fault) {
      fail(new IllegalStateException(fault));
      budget.end(Stop.INTERRUPTED);
    }
  }

  /** A fault in reading lets the questions before it be answered. */
  private Optional<Ticket<Q>> take() {
    synchronized (reading) {
      try {
        return ticket(awaitRoom() ? questions.get() : Optional.empty());
      } catch (InputException broken) {
        fail(broken);
        return Optional.empty();
      }
    }
  }

  private synchronized boolean awaitRoom() {
    try {
      while (isOpen && waiting.size() >= MOST_WAITING) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    return isOpen && !budget.isSpent();
  }

  private synchronized Optional<Ticket<Q>> ticket(Optional<Q> question) {
    isOpen &= question.isPresent() && !budget.isSpent();
    return question.filter(any -> isOpen).map(wanted -> new Ticket<>(asked++, wanted));
  }

  private synchronized void deliver(long number, A answer) {
    waiting.put(number, answer);
    for (A next = waiting.remove(delivered); next != null; next = waiting.remove(++delivered)) {
      sink.accept(next);
    }
    notifyAll();
  }

  private synchronized void countAnswer() {
    answered++;
  }

  private synchronized void fail(RuntimeException fault) {
    failure = failure.or(() -> Optional.of(fault));
    isOpen = false;
    notifyAll();
  }

  private synchronized void throwFailure() {
    if (failure.isPresent()) {
      throw failure.get();
    }
  }
}
