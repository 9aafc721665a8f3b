package org.matchproof.tjoin.exact.frontier;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Workers;
import org.matchproof.graph.IntList;
import org.matchproof.tjoin.check.Schedule;

/** A sparse graph and an order of its vertices, annealed so that few are open at a time. */
final class Layout {
  private static final long LEAST_MOVES_PER_VERTEX = 100;

  /** A move reads every edge; so many such reads take as long as one entry of a sweep. */
  private static final long READS_PER_ENTRY = 12;

  private static final double NOTICEABLE = 0.95;
  private static final double LEAST_EFFORT = 0.125;
  private static final long MOST_READS = 800_000_000;

  private final Context context;
  private final SplittableRandom random;
  private final IntList ends = new IntList();
  private final Set<List<Integer>> edges = new HashSet<>();

  /** The order in use. */
  private int[] order;

  /** The best order so far, which may not have been worth the change. */
  private int[] annealed;

  /** The cost that the latest annealing reached. */
  private double settled;

  /** The share of its time that annealing uses. It falls while there is nothing to gain. */
  private double effort = 1;

  /** Starts from a spanning tree, given as the ends of its edges in the order in which it grew. */
  Layout(int[] tree, Context context) {
    this.context = context;
    this.random = context.random();
    this.order = Arrays.stream(tree).distinct().toArray();
    this.annealed = order;
    add(tree);
  }

  /** Adds edges, given as pairs of ends. */
  void add(int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (edges.add(List.of(Math.min(pairs[i], pairs[i + 1]), Math.max(pairs[i], pairs[i + 1])))) {
        ends.add(pairs[i]);
        ends.add(pairs[i + 1]);
      }
    }
  }

  /** Returns the schedule of the order in use. */
  Schedule schedule() {
    return new Annealing(order, ends.toArray()).schedule();
  }

  /**
   * Anneals the order, in one chain on each thread, for about as long as a sweep over so many
   * entries takes.
   *
   * @param worth the share of the expected cost of a sweep below which the new order is used
   * @return whether it is
   */
  boolean improve(long entries, double worth) {
    double before = new Annealing(annealed, ends.toArray()).cost();
    effort = before * NOTICEABLE > settled ? 1 : effort;
    long wanted =
        Math.min(
            LEAST_MOVES_PER_VERTEX * order.length
                + (long) (effort * READS_PER_ENTRY * (double) entries / ends.size()),
            MOST_READS / ends.size());
    long moves = (long) Math.min((double) wanted, 2 * before);
    List<Annealing> chains =
        Stream.generate(() -> new Annealing(annealed, ends.toArray()))
            .limit(context.settings().threads())
            .toList();
    List<SplittableRandom> randoms = chains.stream().map(chain -> random.split()).toList();
    Workers.forEach(
        chains.size(),
        chains.size(),
        i -> chains.get(i).run(moves, randoms.get(i), context.budget()));
    Annealing best = Collections.min(chains, Comparator.comparingDouble(Annealing::cost));
    annealed = best.order();
    settled = best.cost();
    effort = settled < NOTICEABLE * before ? 1 : Math.max(LEAST_EFFORT, effort / 2);
    boolean changed = settled < worth * new Annealing(order, ends.toArray()).cost();
    order = changed ? annealed : order;
    return changed;
  }
}
