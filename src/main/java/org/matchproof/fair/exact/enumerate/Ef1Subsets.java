package org.matchproof.fair.exact.enumerate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.approx.Bundles;
import org.matchproof.graph.Subgraph;

/**
 * The best EF1 welfare from tables over all subsets. Agent after agent takes a bundle in which
 * every vertex counts for her; envy-cycle elimination then hands out the rest at no loss.
 *
 * <p>A choice is dropped if it and an earlier bundle break EF1, if a later agent could not stop
 * envying it even with all that is left, or if the best matching of the rest cannot beat the
 * incumbent.
 */
final class Ef1Subsets {
  private static final int POLL_MASK = 0x3FFF;

  private final FairInstance instance;
  private final Budget budget;
  private final Subgraph active;
  private final Grid grid;

  /** The agents, keenest first. All arrays below are in this order. */
  private final int[] order;

  private final Worth[] own;

  /** For each turn: every edge at its highest weight among the agents who are still to choose. */
  private final Worth[] later;

  /** The rank of each subset's utility after the removal that hurts it most. */
  private final int[][] reduced;

  /** The turn of the previous agent with the same weights, or -1. */
  private final int[] twin;

  private final int[] chosen;

  /** Only a greater welfare is of interest. */
  private Rational incumbent = Rational.ZERO;

  private long incumbentSteps;
  private int polls;

  /** Which bundles a walk tries. */
  private interface Choices {
    boolean admit(int turn, int set);
  }

  /** A table with its values rounded up to the grid. */
  private static final class Worth {
    final SubsetTable table;
    final int[] ranks;
    final long[] steps;

    Worth(SubsetTable table, Grid grid) {
      this.table = table;
      this.ranks = table.ranks();
      this.steps = grid.ceil(table.levels());
    }
  }

  Ef1Subsets(FairInstance instance, Budget budget) {
    Valuations valuations = instance.valuations();
    int agents = valuations.agentCount();
    this.instance = instance;
    this.budget = budget;
    this.active = SubsetTable.active(valuations);
    this.grid =
        Grid.of(valuations.step(), valuations.best().heaviest(), Long.MAX_VALUE >> Byte.SIZE);
    List<SubsetTable> tables = SubsetTable.ofAgents(active, valuations, budget);
    this.order =
        IntStream.range(0, agents)
            .boxed()
            .sorted(
                Comparator.<Integer, Rational>comparing(agent -> tables.get(agent).of(all()))
                    .reversed())
            .mapToInt(agent -> agent)
            .toArray();
    this.own =
        Arrays.stream(order)
            .mapToObj(agent -> new Worth(tables.get(agent), grid))
            .toArray(Worth[]::new);
    this.reduced =
        Arrays.stream(own).map(worth -> reduce(worth.ranks, budget)).toArray(int[][]::new);
    this.twin =
        IntStream.range(0, agents)
            .map(
                turn ->
                    IntStream.range(0, turn)
                        .filter(
                            other ->
                                valuations.firstTwin(order[other])
                                    == valuations.firstTwin(order[turn]))
                        .max()
                        .orElse(-1))
            .toArray();
    this.later = new Worth[agents];
    Utility best = valuations.best().capped(Rational.ZERO);
    for (int turn = agents - 1; turn >= 0; turn--) {
      later[turn] =
          turn == agents - 2
              ? own[turn + 1]
              : new Worth(new SubsetTable(active, best, budget), grid);
      Utility before = best;
      Utility next = valuations.of(order[turn]);
      best = best.reweigh(edge -> before.weight(edge).max(next.weight(edge)));
    }
    this.chosen = new int[agents];
  }

  void solve(Search<FairInstance, Allocation> search) {
    beat(search.value().orElse(grid.step().negate()));
    choose(
        0,
        all(),
        0,
        (turn, set) -> reduced[turn][set] >= 0 && (twin[turn] < 0 || set <= chosen[twin[turn]]),
        false,
        () -> {
          search.offer(Bundles.of(instance, bundles(), budget).complete());
          beat(search.value().orElseThrow());
        });
  }

  /** Hands over every EF1 division of the vertices with edges that has the optimal welfare. */
  void optima(Rational optimum, Consumer<List<BitSet>> sink) {
    beat(optimum.subtract(instance.valuations().step()));
    choose(
        0,
        all(),
        0,
        (turn, set) -> SubsetTable.isWhole(instance, set),
        true,
        () -> sink.accept(bundles()));
  }

  private void beat(Rational welfare) {
    incumbent = welfare;
    incumbentSteps = grid.floor(welfare);
  }

  private int all() {
    return (1 << active.graph().vertexCount()) - 1;
  }

  /** Also marks, by a negative entry, each set that has a vertex which adds nothing. */
  private static int[] reduce(int[] ranks, Budget budget) {
    budget.check();
    int[] reduced = new int[ranks.length];
    for (int set = 1; set < ranks.length; set++) {
      int least = ranks[set];
      boolean tight = true;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int without = ranks[set ^ (rest & -rest)];
        least = Math.min(least, without);
        tight &= without < ranks[set];
      }
      reduced[set] = tight ? least : ~least;
    }
    return reduced;
  }

  /** If the division is to be complete, the last agent takes all that is left. */
  private void choose(
      int turn, int free, long welfare, Choices choices, boolean complete, Runnable found) {
    if (turn == order.length) {
      found.run();
      return;
    }
    boolean takesAll = complete && turn == order.length - 1;
    int set = free;
    do {
      if ((++polls & POLL_MASK) == 0) {
        budget.check();
      }
      if (choices.admit(turn, set)) {
        chosen[turn] = set;
        int rest = free ^ set;
        long gained = welfare + own[turn].steps[own[turn].ranks[set]];
        long hope = gained + later[turn].steps[later[turn].ranks[rest]];
        if (hope > incumbentSteps && keepsEf1(turn, rest) && mayImprove(turn, rest, hope)) {
          choose(turn + 1, rest, gained, choices, complete, found);
        }
      }
      set = (set - 1) & free;
    } while (set != free && !takesAll);
  }

  private boolean keepsEf1(int turn, int rest) {
    for (int other = 0; other < turn; other++) {
      if (stronglyEnvies(other, chosen[other], chosen[turn])
          || stronglyEnvies(turn, chosen[turn], chosen[other])) {
        return false;
      }
    }
    for (int waiting = turn + 1; waiting < order.length; waiting++) {
      for (int other = 0; other <= turn; other++) {
        if (stronglyEnvies(waiting, rest, chosen[other])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean stronglyEnvies(int turn, int has, int set) {
    int least = reduced[turn][set];
    return Math.max(least, ~least) > own[turn].ranks[has];
  }

  /** Decides in exact numbers where rounding, by less than a step for each term, could mislead. */
  private boolean mayImprove(int turn, int rest, long hope) {
    if (grid.isExact() || hope - turn - 2 > incumbentSteps) {
      return true;
    }
    Rational exact = later[turn].table.of(rest);
    for (int earlier = 0; earlier <= turn; earlier++) {
      exact = exact.add(own[earlier].table.of(chosen[earlier]));
    }
    return exact.isAbove(incumbent);
  }

  private List<BitSet> bundles() {
    return IntStream.range(0, order.length)
        .boxed()
        .sorted(Comparator.comparing(turn -> order[turn]))
        .map(turn -> SubsetTable.vertices(active, chosen[turn]))
        .toList();
  }
}
