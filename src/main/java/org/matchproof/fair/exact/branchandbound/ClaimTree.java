package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Workers;

/**
 * The branch and bound over {@link Claims}. Threads take the branch with the highest bound and dive
 * into it.
 */
final class ClaimTree {
  private static final long WAIT_MILLIS = 20;

  private final Claims claims;
  private final Effort effort;
  private final DoubleConsumer onBound;
  private final PriorityQueue<Branch> waiting =
      new PriorityQueue<>(
          Comparator.<Branch>comparingDouble(branch -> -branch.bound)
              .thenComparingInt(branch -> branch.open.cardinality()));
  private final List<Branch> taken = new ArrayList<>();
  private boolean abandoned;

  /** The listener hears of bounds on the objective of every useful solution. */
  ClaimTree(Claims claims, Effort effort, DoubleConsumer onBound) {
    this.claims = claims;
    this.effort = effort;
    this.onBound = onBound;
  }

  /**
   * Returns once no useful solution is left, given that none has an objective above the ceiling.
   */
  void exhaust(Supplier<Rules> rules, double ceiling, int threads) {
    Diver first = new Diver(claims, rules.get(), effort);
    Branch whole = new Branch(claims);
    whole.bound = ceiling;
    finish(whole, first.dive(whole, false));
    Workers.forEach(
        Math.min(threads, waiting.size()),
        threads,
        thread -> work(thread == 0 ? first : new Diver(claims, rules.get(), effort)));
  }

  private void work(Diver diver) {
    try {
      for (Optional<Branch> next = take(diver); next.isPresent(); next = take(diver)) {
        finish(next.get(), diver.dive(next.get(), isCrowded()));
      }
    } finally {
      leave();
    }
  }

  private synchronized Optional<Branch> take(Diver diver) {
    while (!abandoned) {
      Branch best = waiting.poll();
      if (best != null && best.bound >= diver.cutoff()) {
        taken.add(best);
        return Optional.of(best);
      }
      waiting.clear();
      if (taken.isEmpty()) {
        break;
      }
      try {
        wait(WAIT_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Stopped(Stop.INTERRUPTED);
      }
    }
    return Optional.empty();
  }

  private synchronized void finish(Branch done, List<Branch> parts) {
    taken.remove(done);
    waiting.addAll(parts);
    notifyAll();
    Stream.concat(taken.stream(), Stream.ofNullable(waiting.peek()))
        .mapToDouble(branch -> branch.bound)
        .max()
        .ifPresent(onBound);
  }

  /** A thread leaves when all is done, or by an exception that ends the whole search. */
  private synchronized void leave() {
    abandoned = true;
    notifyAll();
  }

  /** Whether the waiting branches take a fair part of the heap, so that no more should be made. */
  private synchronized boolean isCrowded() {
    long bytesEach = 250 + claims.size() / 4 + 12L * claims.agentCount();
    return waiting.size() * bytesEach > Runtime.getRuntime().maxMemory() / 8;
  }
}
