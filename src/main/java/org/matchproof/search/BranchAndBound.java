package org.matchproof.search;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Workers;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Packings;

/**
 * Searches an integer program until no solution is left that its incumbent wants, exactly for
 * numbers of any size. Each thread dives from the open node with the best bound, so that solutions
 * and the bound both improve. Once the open nodes fill their share of memory, a dive finishes its
 * whole subtree.
 *
 * <p>Where good solutions are hard to find before the best is, nothing can be fixed against them.
 * The search can then run in passes, each of which looks only for solutions that reach a
 * <em>hope</em> a little above the root's bound. A pass that finds none proves its hope a bound.
 *
 * @param <W> the relaxation's warm starts
 */
public final class BranchAndBound<W> {
  /** The nodes searched before other threads join, which small instances never reach. */
  private static final int ALONE = 200;

  private static final int REPORT_PERIOD = 32;
  private static final double DEEPENING = 1.5;

  /** The work after which a pass first pauses to seek any solution, in case time runs out. */
  private static final long FIRST_SEEK = 40_000_000;

  private final IntegerProgram program;
  private final Supplier<? extends Relaxation<W>> relaxations;
  private final Incumbent incumbent;
  private final Tuning tuning;
  private final Settings settings;
  private final Effort effort;
  private final long allowed;
  private final Packings packings;
  private final PseudoCosts pseudoCosts;
  private final List<Explorer<W>> explorers = new ArrayList<>();
  private final AtomicLong nodes = new AtomicLong();
  private volatile long nextSeek = FIRST_SEEK;

  /**
   * Prepares a search on the settings' threads, with a proof if they ask for one.
   *
   * @param relaxations makes the relaxation of each thread
   * @param effort the limit on the work that the relaxations spend, and on time
   */
  public BranchAndBound(
      IntegerProgram program,
      Supplier<? extends Relaxation<W>> relaxations,
      Incumbent incumbent,
      Tuning tuning,
      Settings settings,
      Effort effort) {
    this.program = program;
    this.relaxations = relaxations;
    this.incumbent = incumbent;
    this.tuning = tuning;
    this.settings = settings;
    this.effort = effort;
    this.allowed = effort.left();
    this.packings = new Packings(program);
    this.pseudoCosts = new PseudoCosts(program.box().binaries());
  }

  /**
   * Returns the tree which shows that nothing is left within the last cutoff, unless the incumbent
   * was satisfied first. It can be written only if the settings ask for a proof.
   *
   * @throws Stopped at a limit, after handing the incumbent the best bound so far
   */
  public Optional<Derivation> run() {
    Explorer<W> explorer = explorer(0);
    Subproblem<W> root =
        new Subproblem<>(program.box(), settings.proving() ? new Trace() : null, null, false);
    Runnable reporter =
        () -> Optional.ofNullable(root.least).ifPresent(least -> report(root, least));
    if (!explorer.bound(root, incumbent::cutoff, true, reporter)) {
      return conclude(root);
    }
    if (tuning.firstHope() <= 0 || !Double.isFinite(root.estimate)) {
      Pass whole = new Pass(root, Optional.empty());
      whole.search(explorer.split(root, whole::cutoff));
      return conclude(root);
    }
    explorer.save(root);
    if (incumbent.settlesForLess()) {
      seek(explorer, root);
    }
    double deepening = DEEPENING;
    long lastNodes = 0;
    for (double depth = tuning.firstHope(); ; depth *= deepening) {
      long before = nodes.get();
      BigInteger hope = Estimates.ceil(root.estimate + depth, explorer.bits());
      Subproblem<W> start = restart(root, root.trace == null ? null : root.trace.restart());
      Pass pass = new Pass(start, Optional.of(hope));
      explorer.resume(start);
      pass.search(explorer.expand(start, pass::cutoff));
      if (incumbent.isSatisfied() || incumbent.cutoff().compareTo(hope) <= 0) {
        return conclude(start);
      }
      // A tree that hardly grows with the depth would be searched again and again.
      long used = nodes.get() - before;
      deepening = (double) used > 1.2 * (double) lastNodes ? DEEPENING : deepening * deepening;
      lastNodes = used;
    }
  }

  /** The nodes that have been searched below the root. */
  public long nodes() {
    return nodes.get();
  }

  private Explorer<W> explorer(int thread) {
    synchronized (explorers) {
      while (explorers.size() <= thread) {
        Relaxation<W> relaxation = relaxations.get();
        Brancher brancher = new Brancher(relaxation, packings, pseudoCosts, tuning);
        explorers.add(new Explorer<>(relaxation, packings, brancher, settings.heuristics()));
      }
      return explorers.get(thread);
    }
  }

  private Optional<Derivation> conclude(Subproblem<W> root) {
    return incumbent.isSatisfied()
        ? Optional.empty()
        : Optional.of(report(root, incumbent.cutoff().add(BigInteger.ONE)));
  }

  private Derivation report(Subproblem<W> root, BigInteger bound) {
    BigInteger cutoff = bound.subtract(BigInteger.ONE).min(incumbent.cutoff());
    Trace trace = root.trace;
    int rows = program.rows().size();
    Derivation tree =
        lines -> new TraceWriter(rows, cutoff, lines).write(Objects.requireNonNull(trace));
    incumbent.prove(cutoff.add(BigInteger.ONE), tree);
    return tree;
  }

  private Subproblem<W> restart(Subproblem<W> node, @Nullable Trace trace) {
    return node.part(new Box(node.box), trace, null, false);
  }

  /**
   * Looks below a node for any better solution. It closes nothing, so it may skip what it likes.
   */
  private void seek(Explorer<W> explorer, Subproblem<W> node) {
    Subproblem<W> start = restart(node, null);
    explorer.resume(start);
    if (!settings.heuristics() || !explorer.bound(start, incumbent::cutoff, false, () -> {})) {
      return;
    }
    explorer.urge(start);
    Optional<Explorer.Sides<W>> sides = explorer.split(start, incumbent::cutoff);
    while (sides.isPresent() && !incumbent.isSatisfied()) {
      effort.budget().check();
      Subproblem<W> second = sides.get().second();
      sides = explorer.expand(sides.get().first(), incumbent::cutoff);
      if (sides.isEmpty()) {
        explorer.resume(second);
        sides = explorer.expand(second, incumbent::cutoff);
      }
    }
  }

  /** One tree, against the incumbent's cutoff or a hope that is below it. */
  private final class Pass {
    private final Subproblem<W> root;
    private final Optional<BigInteger> hope;
    private final Agenda<W> agenda = new Agenda<>();
    private final AtomicLong dives = new AtomicLong();

    Pass(Subproblem<W> root, Optional<BigInteger> hope) {
      this.root = root;
      this.hope = hope;
    }

    BigInteger cutoff() {
      return hope.isPresent() ? hope.get().min(incumbent.cutoff()) : incumbent.cutoff();
    }

    void search(Optional<Explorer.Sides<W>> top) {
      top.ifPresent(sides -> List.of(sides.first(), sides.second()).forEach(agenda::add));
      try {
        work(explorer(0), nodes.get() + ALONE);
        int threads = agenda.isDone() || incumbent.isSatisfied() ? 0 : settings.threads();
        Workers.forEach(threads, threads, thread -> work(explorer(thread), Long.MAX_VALUE));
      } finally {
        reportLeast();
      }
    }

    private void reportLeast() {
      agenda.least(cutoff().add(BigInteger.ONE)).ifPresent(least -> report(root, least));
    }

    private void work(Explorer<W> explorer, long mostNodes) {
      boolean isInOrder = false;
      try {
        while (nodes.get() < mostNodes) {
          Optional<Subproblem<W>> top = agenda.take();
          if (top.isEmpty()) {
            break;
          }
          if (dives.getAndIncrement() % REPORT_PERIOD == 0) {
            reportLeast();
          }
          long work = allowed - effort.left();
          if (hope.isPresent() && work > nextSeek) {
            nextSeek = Long.MAX_VALUE;
            seek(explorer, top.get());
            nextSeek = 2 * (allowed - effort.left());
          }
          if (!dive(explorer, top.get())) {
            return;
          }
          agenda.finish(top.get());
        }
        isInOrder = true;
      } finally {
        if (!isInOrder) {
          agenda.abandon();
        }
      }
    }

    /** Closes or shares all below a node and returns true, unless the incumbent is satisfied. */
    private boolean dive(Explorer<W> explorer, Subproblem<W> top) {
      Deque<Subproblem<W>> own = new ArrayDeque<>(List.of(top));
      for (boolean isWarm = false; !own.isEmpty(); ) {
        effort.budget().check();
        if (incumbent.isSatisfied()) {
          return false;
        }
        Subproblem<W> node = own.pop();
        if (!isWarm && !node.isAbove(cutoff())) {
          explorer.resume(node);
        }
        nodes.incrementAndGet();
        Optional<Explorer.Sides<W>> sides = explorer.expand(node, this::cutoff);
        isWarm = sides.isPresent();
        if (isWarm) {
          if (!agenda.share(sides.get().second())) {
            own.push(sides.get().second());
          }
          isWarm = isPromising(node, explorer) || !agenda.share(sides.get().first());
          if (isWarm) {
            own.push(sides.get().first());
          }
        }
      }
      return true;
    }

    private boolean isPromising(Subproblem<W> node, Explorer<W> explorer) {
      if (tuning.patience() >= 1) {
        return true;
      }
      double best = agenda.bestEstimate();
      return !(node.estimate - best
          > tuning.patience() * (Estimates.of(cutoff(), explorer.bits()) - best));
    }
  }
}
