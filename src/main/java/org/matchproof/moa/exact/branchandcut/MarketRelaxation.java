package org.matchproof.moa.exact.branchandcut;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.matchproof.core.Node;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.OddSets;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.exact.network.Basis;
import org.matchproof.moa.exact.network.MarketFlow;
import org.matchproof.proof.tree.Box;
import org.matchproof.search.BranchAndBound;
import org.matchproof.search.Incumbent;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;
import org.matchproof.search.Relaxation;
import org.matchproof.search.Split;
import org.matchproof.search.Tuning;
import org.matchproof.search.linear.LinearBound;

/** What the tree does at a node of a market: a flow with side rows, odd sets, and its splits. */
final class MarketRelaxation implements Relaxation<Basis> {
  /** Passes start 6% of the heaviest edge below the root's bound. */
  static final Tuning TUNING =
      Tuning.DEFAULT.withTrials(8, 1).withLean(Double.NaN).withPatience(0.3).withFirstHope(0.06);

  private static final int CUT_ROUNDS = 12;
  private static final int MOST_SIDE_ROWS = 2500;
  private static final double OVERFILLED = 0.02;

  private final Goal goal;
  private final MoaInstance market;
  private final Graph graph;
  private final MarketFlow.Pool pool;
  private final MarketFlow flow;
  private final MarketSplits splits;
  private final Finder finder;
  private final Effort effort;

  /** Blossoms of exact matchings, to be added when a flow overfills them. */
  private final Set<List<Integer>> blossoms = new LinkedHashSet<>();

  /** Whoever hears of matchings. */
  interface Finder {
    /** Takes a matching that meets the goal's floors. */
    void found(Trades trades);

    /** Hears of a promising matching that may leave organizations below their floors. */
    default void suggest(Trades trades) {}
  }

  MarketRelaxation(Goal goal, MarketFlow.Pool pool, Finder finder, Effort effort) {
    this.goal = goal;
    this.market = goal.market();
    this.graph = market.graph();
    this.pool = pool;
    this.flow = new MarketFlow(pool, effort);
    this.splits = new MarketSplits(pool, flow);
    this.finder = finder;
    this.effort = effort;
    if (!market.hasSides()) {
      consider(market.heaviest(effort.budget()).dual());
    }
  }

  /** Searches until no matching is left that the incumbent wants. */
  static void search(
      Goal goal, Incumbent incumbent, Finder finder, Settings settings, Effort effort) {
    MarketFlow.Pool pool = new MarketFlow.Pool(goal.program(), effort.budget());
    new BranchAndBound<>(
            pool.program(),
            () -> new MarketRelaxation(goal, pool, finder, effort),
            incumbent,
            TUNING,
            settings,
            effort)
        .run();
  }

  MarketFlow flow() {
    return flow;
  }

  void consider(MatchingDual dual) {
    dual.oddSets().forEach(set -> blossoms.add(set.vertices()));
  }

  @Override
  public int bits() {
    return pool.bits();
  }

  @Override
  public Basis save() {
    return flow.basis();
  }

  @Override
  public void load(Basis saved) {
    flow.load(saved);
  }

  @Override
  public long bytes(Basis saved) {
    return saved.bytes();
  }

  @Override
  public NodeBound solve(Box box, BigInteger cutoff) {
    effort.spend(box.size());
    flow.solve(box, LinearBound.above(cutoff, bits()));
    return flow.bound(box);
  }

  @Override
  public double estimate() {
    return flow.estimate();
  }

  @Override
  public double trial(Box part, BigInteger cutoff) {
    return flow.trial(part, LinearBound.above(cutoff, bits()));
  }

  @Override
  public void offer(Box box, Eagerness eagerness) {
    if (flow.fractionalOptions().length == 0) {
      take(rounded());
    } else if (eagerness == Eagerness.URGENT) {
      finder.suggest(rounded());
    }
  }

  private void take(Trades trades) {
    if (goal.loser(trades).isEmpty()) {
      finder.found(trades);
    }
  }

  /** Returns a matching of the edges that the flow takes more than half of. */
  private Trades rounded() {
    IntList edges = new IntList();
    boolean[] taken = new boolean[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (flow.amount(edge) > 0.5 && !taken[graph.u(edge)] && !taken[graph.v(edge)]) {
        taken[graph.u(edge)] = true;
        taken[graph.v(edge)] = true;
        edges.add(edge);
      }
    }
    return Trades.of(edges.toArray());
  }

  @Override
  public boolean tighten(Box box, BigInteger cutoff, int round, boolean atRoot) {
    if (market.hasSides() || round >= CUT_ROUNDS || pool.size() >= MOST_SIDE_ROWS) {
      return false;
    }
    double[] amounts = new double[graph.edgeCount()];
    Arrays.setAll(amounts, flow::amount);
    if (!blossoms.removeIf(
        set -> addIfOverfilled(set.stream().mapToInt(Integer::intValue).toArray(), amounts))) {
      OddSets.overfilled(graph, amounts, OVERFILLED).forEach(set -> addIfOverfilled(set, amounts));
    }
    return flow.catchUp();
  }

  private boolean addIfOverfilled(int[] set, double[] amounts) {
    int room = set.length / 2;
    boolean isOverfilled =
        Arrays.stream(graph.edgesInside(set)).mapToDouble(edge -> amounts[edge]).sum()
            >= room + OVERFILLED;
    if (isOverfilled) {
      pool.addOddSet(Node.wholes(set));
    }
    return isOverfilled;
  }

  @Override
  public List<Split> splits(Box box) {
    return splits.fractional(box);
  }

  /**
   * Doubles took a whole flow for open: they could not tell that an organization falls short, or
   * that nothing better is left. An exact matching can, with that organization's profit priced
   * above all else, or with the flow's prices.
   */
  @Override
  public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
    boolean isPoint = box.free().isEmpty();
    Trades trades =
        isPoint ? Trades.of(box.ones().get(0, graph.edgeCount()).stream().toArray()) : rounded();
    OptionalInt loser = goal.loser(trades);
    PricedMatching priced =
        loser.isPresent()
            ? PricedMatching.favouring(
                loser.getAsInt(), pool.program(), box, cutoff, effort.budget())
            : new PricedMatching(
                pool.program(),
                box,
                isPoint ? Reason.Multipliers.NONE : flow.prices(Long.SIZE),
                effort.budget());
    take(priced.trades());
    return Optional.of(priced.bound());
  }

  @Override
  public Optional<Split> anySplit(Box box) {
    return splits.heaviest(box);
  }
}
