package org.matchproof.robust.exact.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.graph.IntList;
import org.matchproof.graph.Subgraph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.PurchaseLabels;
import org.matchproof.robust.exact.seriesparallel.LabelSweep;
import org.matchproof.robust.exact.seriesparallel.OrderedLabels;
import org.matchproof.robust.exact.seriesparallel.SeriesParallelTree;

/**
 * The deviations that make the cheapest perfect matching dearest, which is NP-hard to find.
 *
 * <p>Any better choice must raise an edge of the matching that is cheapest now, so the search
 * branches on those. A branch ends when a known matching stays cheap enough whatever else rises.
 */
public final class BlockerSearch {
  private static final int POOL = 48;
  private static final int BEFORE_TREE = 40;

  private final Ranges ranges;
  private final Scrutiny scrutiny;
  private final WorkingCosts working;
  private final Rational[] deviation;
  private final List<Integer> raised = new ArrayList<>();

  /** The edges that are raised, that are not to be, or that cannot be. */
  private final boolean[] decided;

  /** Known matchings, each by falling deviation. */
  private final List<int[]> pool = new ArrayList<>();

  /**
   * Hears the tree in preorder: each edge that is split on, and the matching that closes each leaf.
   */
  private IntConsumer splits = edge -> {};

  private Consumer<int[]> leaves = matching -> {};

  private WorstCase best;

  /** Only values above this are of interest. */
  private Rational bar;

  private Rational ceiling;
  private long matchingsLeft;

  private BlockerSearch(
      Ranges ranges, Scrutiny scrutiny, WorkingCosts working, PricedMatching nominal) {
    this.ranges = ranges;
    this.scrutiny = scrutiny;
    this.working = working;
    this.deviation = new Rational[ranges.low().size()];
    this.decided = new boolean[deviation.length];
    for (int edge = 0; edge < deviation.length; edge++) {
      deviation[edge] = ranges.high().get(edge).subtract(ranges.low().get(edge));
      decided[edge] = deviation[edge].signum() == 0;
    }
    this.best =
        WorstCase.exactly(new Scenario.Deviating(List.of()), nominal.edges(), nominal.cost());
    this.bar = nominal.cost();
    this.ceiling = reach(remember(nominal), ranges.budget());
  }

  private static Optional<BlockerSearch> start(Ranges ranges, Scrutiny scrutiny) {
    WorkingCosts working = new WorkingCosts(ranges.graph(), ranges.low());
    return working
        .find(scrutiny.budget())
        .map(nominal -> new BlockerSearch(ranges, scrutiny, working, nominal));
  }

  /** Returns the worst case, or nothing if the graph has no perfect matching. */
  public static Optional<WorstCase> worst(Ranges ranges, Scrutiny scrutiny) {
    return start(ranges, scrutiny).map(BlockerSearch::maximise);
  }

  /**
   * Looks only for a scenario that is {@linkplain Scrutiny#enough enough}, and returns the worst
   * one met on the way, or nothing if the graph has no perfect matching.
   */
  public static Optional<WorstCase> probe(Ranges ranges, Scrutiny scrutiny) {
    return start(ranges, scrutiny)
        .map(
            search -> {
              search.bar = search.bar.max(scrutiny.enough().orElseThrow().subtract(Rational.ONE));
              search.search(scrutiny.matchings());
              return search.best.below(search.ceiling);
            });
  }

  /**
   * Returns the proof that no scenario makes the cheapest matching of a part of the instance cost
   * more than a ceiling, as none must.
   */
  public static Derivation prove(Subgraph part, Costs costs, Rational ceiling, Budget budget) {
    Ranges ranges = Ranges.within(part, costs);
    BlockerSearch search = start(ranges, Scrutiny.full(budget)).orElseThrow();
    List<Node> tree = new ArrayList<>();
    search.bar = ceiling;
    search.splits =
        edge -> tree.add(Derivation.step("deviate").put("edge", part.edge(edge)).build());
    search.leaves =
        matching -> {
          Budget.reserve(tree.size() * (400.0 + 4 * matching.length));
          tree.add(
              Derivation.step("completion")
                  .put("edges", Node.wholes(Arrays.stream(matching).map(part::edge).toArray()))
                  .build());
        };
    search.remember(new WorkingCosts(ranges.graph(), ranges.high()).cheapest(budget));
    if (!search.search(BEFORE_TREE)) {
      Optional<SeriesParallelTree> pieces = SeriesParallelTree.of(ranges.graph());
      if (pieces.flatMap(search::sweep).isPresent()) {
        var labels = labels(ranges, Budget.unlimited());
        return lines ->
            LabelSweep.write(labels, pieces.get(), line -> lines.accept(lift(line, part)));
      }
      tree.clear();
      search.search(Long.MAX_VALUE);
    }
    return tree::forEach;
  }

  /** Renumbers the edge or the vertices of a sweep's line, from a part to the whole graph. */
  private static Node lift(Node line, Subgraph part) {
    return switch (line.get("step").text()) {
      case "edge" -> line.with("edge", Node.of(part.edge(line.get("edge").count())));
      case "gap" ->
          line.with("u", Node.of(part.vertex(line.get("u").count())))
              .with("v", Node.of(part.vertex(line.get("v").count())));
      default -> line;
    };
  }

  private static OrderedLabels<PurchaseLabels.Label> labels(Ranges ranges, Budget budget) {
    return OrderedLabels.of(new PurchaseLabels(ranges, List.of(), budget));
  }

  private WorstCase maximise() {
    try {
      List<Integer> uncertain =
          IntStream.range(0, decided.length).filter(edge -> !decided[edge]).boxed().toList();
      if (uncertain.size() <= ranges.budget()) {
        return exactlyAt(uncertain);
      }
      int[] nominal = pool.get(0);
      tryScenario(
          Arrays.stream(nominal)
              .filter(edge -> !decided[edge])
              .limit(ranges.budget())
              .boxed()
              .toList());
      if (search(Math.min(BEFORE_TREE, scrutiny.matchings()))) {
        return best;
      }
      if (!scrutiny.isMetBy(best.attained())) {
        ceiling =
            ceiling.min(
                reach(
                    remember(
                        new WorkingCosts(ranges.graph(), ranges.high())
                            .cheapest(scrutiny.budget())),
                    ranges.budget()));
        Optional<List<Integer>> swept = SeriesParallelTree.of(ranges.graph()).flatMap(this::sweep);
        if (swept.isPresent()) {
          return exactlyAt(swept.get());
        }
        if (search(scrutiny.matchings())) {
          return best;
        }
      }
    } catch (Stopped stopped) {
      // The best scenario and the ceiling so far enclose the value.
    }
    return best.below(ceiling);
  }

  /** Returns the worst deviations on a series-parallel graph, unless its label grows too large. */
  private Optional<List<Integer>> sweep(SeriesParallelTree tree) {
    Budget budget = scrutiny.budget();
    try {
      var sweep = new LabelSweep<>(labels(ranges, budget), Long.MAX_VALUE, budget);
      return Optional.of(sweep.best(tree).label().dearest().raised().edges());
    } catch (Stopped stopped) {
      budget.check();
      return Optional.empty();
    }
  }

  private WorstCase exactlyAt(List<Integer> worst) {
    tryScenario(worst);
    return best;
  }

  private void tryScenario(List<Integer> edges) {
    edges.forEach(this::raise);
    solve();
    edges.forEach(edge -> decided[lowerLast()] = false);
  }

  /** Searches from the top, and tells whether it came to the end. */
  private boolean search(long matchings) {
    matchingsLeft = matchings;
    return explore(ranges.budget());
  }

  private boolean explore(int left) {
    if (isHopeless(left)) {
      leaves.accept(pool.get(pool.size() - 1));
      return true;
    }
    if (matchingsLeft-- <= 0 || scrutiny.isMetBy(best.attained())) {
      return false;
    }
    int[] cheapest = solve();
    if (left == ranges.budget()) {
      ceiling = pool.stream().map(known -> reach(known, left)).reduce(ceiling, Rational::min);
    }
    IntList tried = new IntList();
    boolean complete = true;
    for (int i = 0; i < cheapest.length && complete && reach(cheapest, left).isAbove(bar); i++) {
      if (!decided[cheapest[i]]) {
        splits.accept(cheapest[i]);
        raise(cheapest[i]);
        complete = explore(left - 1);
        tried.add(lowerLast());
      }
    }
    leaves.accept(cheapest);
    while (!tried.isEmpty()) {
      decided[tried.pop()] = false;
    }
    return complete;
  }

  private boolean isHopeless(int left) {
    for (int i = pool.size() - 1; i >= 0; i--) {
      if (reach(pool.get(i), left).isAtMost(bar)) {
        pool.add(pool.remove(i));
        return true;
      }
    }
    return false;
  }

  /** Returns the most that a matching can cost after so many more deviations. */
  private Rational reach(int[] matching, int more) {
    Rational cost = Rational.ZERO;
    int left = more;
    for (int edge : matching) {
      cost = cost.add(!decided[edge] && left-- > 0 ? ranges.high().get(edge) : working.get(edge));
    }
    return cost;
  }

  private int[] solve() {
    PricedMatching cheapest = working.cheapest(scrutiny.budget());
    if (cheapest.cost().isAbove(best.attained())) {
      best = WorstCase.exactly(new Scenario.Deviating(raised), cheapest.edges(), cheapest.cost());
      bar = bar.max(cheapest.cost());
    }
    return remember(cheapest);
  }

  private int[] remember(PricedMatching matching) {
    int[] edges =
        matching.edges().stream()
            .sorted((a, b) -> deviation[b].compareTo(deviation[a]))
            .mapToInt(Integer::intValue)
            .toArray();
    pool.removeIf(known -> Arrays.equals(known, edges));
    if (pool.size() == POOL) {
      pool.remove(0);
    }
    pool.add(edges);
    return edges;
  }

  private void raise(int edge) {
    raised.add(edge);
    decided[edge] = true;
    working.set(edge, ranges.high().get(edge));
  }

  /** Lowers the edge that was raised last, which stays decided, and returns it. */
  private int lowerLast() {
    int edge = raised.remove(raised.size() - 1);
    working.set(edge, ranges.low().get(edge));
    return edge;
  }
}
