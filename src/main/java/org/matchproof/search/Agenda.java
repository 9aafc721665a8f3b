package org.matchproof.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** The open nodes of a tree, best bound first, and who works on the others. Safe for any thread. */
final class Agenda<W> {
  private final long mostBytes = Math.min(96L << 20, Runtime.getRuntime().maxMemory() / 8);
  private final PriorityQueue<Subproblem<W>> open = new PriorityQueue<>(Subproblem::compare);

  /** For each dive under way, a node whose bound holds for all that the dive has left to do. */
  private final List<Subproblem<W>> taken = new ArrayList<>();

  private long bytes;
  private boolean abandoned;

  synchronized void add(Subproblem<W> node) {
    open.add(node);
    bytes += node.bytes;
    notifyAll();
  }

  /** Adds a node unless memory is short and no thread is in want of work. */
  synchronized boolean share(Subproblem<W> node) {
    boolean fits = bytes < mostBytes || open.isEmpty();
    if (fits) {
      add(node);
    }
    return fits;
  }

  /** Waits for the best open node, and returns none when no more can come. */
  synchronized Optional<Subproblem<W>> take() {
    while (open.isEmpty() && !taken.isEmpty() && !abandoned) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Stopped(Stop.INTERRUPTED);
      }
    }
    if (open.isEmpty() || abandoned) {
      return Optional.empty();
    }
    Subproblem<W> best = open.remove();
    bytes -= best.bytes;
    taken.add(best);
    return Optional.of(best);
  }

  /** Hears that all below a node that was taken is closed, or open on this agenda. */
  synchronized void finish(Subproblem<W> node) {
    taken.remove(node);
    notifyAll();
  }

  /** Sends all threads home. The nodes that they had taken stay open. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  synchronized boolean isDone() {
    return open.isEmpty() && taken.isEmpty();
  }

  synchronized double bestEstimate() {
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().estimate;
  }

  /** Returns the least bound of any node that is not closed, or the ceiling if that is less. */
  synchronized Optional<BigInteger> least(BigInteger ceiling) {
    BigInteger least = ceiling;
    for (Subproblem<W> node :
        Stream.concat(taken.stream(), Stream.ofNullable(open.peek())).toList()) {
      BigInteger own = node.least;
      if (own == null) {
        return Optional.empty();
      }
      least = least.min(own);
    }
    return Optional.of(least);
  }
}
