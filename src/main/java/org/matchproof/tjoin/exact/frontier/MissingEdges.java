package org.matchproof.tjoin.exact.frontier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.check.Schedule;

/**
 * Finds few edges with which a schedule's graph would stop overpricing a choice.
 *
 * <p>Every edge that the graph lacks gets a surcharge, and the choice is paired along the shortest
 * paths that result. The surcharge is lowered until those paths, without it, are cheap enough.
 */
final class MissingEdges {
  /** A surcharge this many times below the excess is as good as none. */
  private static final int MOST_DISCOUNT = 64;

  private final Metric metric;
  private final Schedule schedule;
  private final Budget budget;
  private final Graph complete;

  MissingEdges(Metric metric, Schedule schedule, Budget budget) {
    this.metric = metric;
    this.schedule = schedule;
    this.budget = budget;
    this.complete = Graph.complete(metric.size());
  }

  /**
   * Returns the ends of missing edges that bring the choice's cost down to a level, or to its true
   * cost.
   */
  int[] toReach(int[] chosen, long priced, long level) {
    for (long surcharge = Long.highestOneBit(priced - level); surcharge > 0; surcharge /= 2) {
      if (surcharge < (priced - level) / MOST_DISCOUNT) {
        break;
      }
      int[] join = cheapestJoin(chosen, surcharge);
      if (IntStream.range(0, join.length / 2)
              .mapToLong(i -> metric.steps(join[2 * i], join[2 * i + 1]))
              .sum()
          <= level) {
        return missing(join);
      }
    }
    return missing(metric.pair(chosen, budget));
  }

  private Metric withSurcharge(long surcharge) {
    List<Rational> lengths =
        IntStream.range(0, complete.edgeCount())
            .mapToObj(
                e ->
                    Rational.of(
                        metric.steps(complete.u(e), complete.v(e))
                            + (schedule.meets(complete.u(e), complete.v(e)) ? 0 : surcharge)))
            .toList();
    return Metric.of(complete, lengths, budget);
  }

  private int[] cheapestJoin(int[] chosen, long surcharge) {
    Metric charged = withSurcharge(surcharge);
    int[] pairing = charged.pair(chosen, budget);
    return IntStream.range(0, pairing.length / 2)
        .flatMap(i -> Arrays.stream(charged.path(pairing[2 * i], pairing[2 * i + 1])))
        .flatMap(e -> IntStream.of(complete.u(e), complete.v(e)))
        .toArray();
  }

  private int[] missing(int[] ends) {
    return IntStream.range(0, ends.length)
        .filter(i -> !schedule.meets(ends[i], ends[i ^ 1]))
        .map(i -> ends[i])
        .toArray();
  }
}
