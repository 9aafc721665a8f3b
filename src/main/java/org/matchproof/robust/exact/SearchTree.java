package org.matchproof.robust.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Workers;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/**
 * Branch and bound on several threads. Each dives from the open node with the least bound, so that
 * solutions and the bound both improve. Once the open nodes fill their share of memory, a dive
 * finishes its whole subtree.
 *
 * @param <N> the nodes
 */
final class SearchTree<N> {
  private static final long MOST_BYTES = 96L << 20;

  /** The nodes searched before other threads join, which small instances never reach. */
  private static final int ALONE = 200;

  private static final int REPORT_PERIOD = 32;

  /** What a search does at its nodes. It is called from several threads. */
  interface Rule<N> {
    /** Returns the parts that may hold a better solution, the more promising first. */
    List<N> split(N node);

    /** Orders nodes by rising bound. */
    Comparator<N> order();

    /** Returns, in whole units, what no solution of a node is below. */
    Optional<Rational> bound(N node);

    long bytes(N node);
  }

  private final Rule<N> rule;
  private final Search<RobustInstance, RobustSolution> search;
  private final Incumbent incumbent;
  private final PriorityQueue<N> open;

  /** For each dive under way, a node whose bound holds for all that the dive has left to do. */
  private final List<N> diving = new ArrayList<>();

  private final AtomicLong visited = new AtomicLong();
  private long bytes;
  private long dives;
  private volatile boolean failed;

  private SearchTree(Rule<N> rule, Search<RobustInstance, RobustSolution> search) {
    this.rule = rule;
    this.search = search;
    this.incumbent = new Incumbent(search);
    this.open = new PriorityQueue<>(rule.order());
  }

  /**
   * Proves the best solution optimal, or throws {@link Stopped} with the least open bound proven.
   */
  static <N> void run(N root, Rule<N> rule, Search<RobustInstance, RobustSolution> search) {
    SearchTree<N> tree = new SearchTree<>(rule, search);
    rule.split(root).forEach(tree::add);
    try {
      tree.work(ALONE);
      int threads = tree.open.isEmpty() ? 0 : search.settings().threads();
      Workers.forEach(threads, threads, worker -> tree.work(Long.MAX_VALUE));
    } finally {
      tree.report();
    }
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  private void work(long mostNodes) {
    boolean finished = false;
    try {
      while (visited.get() < mostNodes) {
        N top = take();
        if (top == null) {
          break;
        }
        dive(top);
        finish(top);
      }
      finished = true;
    } finally {
      if (!finished) {
        fail();
      }
    }
  }

  private void dive(N top) {
    Deque<N> own = new ArrayDeque<>(List.of(top));
    while (!own.isEmpty()) {
      search.budget().check();
      visited.incrementAndGet();
      List<N> parts = rule.split(own.pop());
      for (int i = parts.size() - 1; i >= 0; i--) {
        if (i == 0 || !share(parts.get(i))) {
          own.push(parts.get(i));
        }
      }
    }
  }

  private synchronized boolean share(N node) {
    boolean fits =
        open.size() < search.settings().threads()
            || bytes < Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    if (fits) {
      add(node);
    }
    return fits;
  }

  private synchronized void add(N node) {
    open.add(node);
    bytes += rule.bytes(node);
    notifyAll();
  }

  /** Waits for an open node, and returns null when no more can come. */
  private synchronized @Nullable N take() {
    while (open.isEmpty() && !diving.isEmpty() && !failed) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Stopped(Stop.INTERRUPTED);
      }
    }
    if (open.isEmpty() || failed) {
      return null;
    }
    if (dives++ % REPORT_PERIOD == 0) {
      report();
    }
    N top = open.remove();
    bytes -= rule.bytes(top);
    diving.add(top);
    return top;
  }

  private synchronized void finish(N top) {
    diving.remove(top);
    notifyAll();
  }

  private synchronized void fail() {
    failed = true;
    notifyAll();
  }

  private synchronized void report() {
    Stream.concat(diving.stream(), Stream.ofNullable(open.peek()))
        .min(rule.order())
        .flatMap(rule::bound)
        .ifPresent(incumbent::prove);
  }
}
