package org.matchproof.fair.exact.branchandbound;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.approx.Bundles;
import org.matchproof.fair.check.WelfareProgram;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Row;
import org.matchproof.search.BranchAndBound;
import org.matchproof.search.Incumbent;
import org.matchproof.search.NodeBound;
import org.matchproof.search.SearchIncumbent;
import org.matchproof.search.Split;
import org.matchproof.search.Tuning;
import org.matchproof.search.linear.ScaledProgram;

/** Searches the {@link WelfareProgram}, with spells of {@link Annealing} for its solutions. */
final class WelfareSearch extends ClaimRelaxation {
  private static final Tuning TUNING =
      Tuning.DEFAULT.withTrials(4, 2).withLean(0.5).withPatience(0.25);

  /**
   * The moves of the first spell for each claim, and the steps of the tree that earn a further
   * move.
   */
  private static final int FIRST_MOVES = 5;

  private static final int STEPS_A_MOVE = 1500;

  /** The bound of a box that holds no solution: even an empty allocation has the objective 0. */
  private static final BigInteger NOTHING = BigInteger.ONE;

  private final Search<FairInstance, Allocation> search;
  private final Valuations valuations;
  private final WelfareProgram program;
  private final Incumbent incumbent;
  private final EnvyRows envy;
  private final Annealing annealing;
  private final long allowed;

  /** The annealing's own work, which must not earn it further spells. */
  private final Effort annealed;

  private long moves;
  private int spells;

  private WelfareSearch(
      Search<FairInstance, Allocation> search,
      WelfareProgram program,
      ScaledProgram scaled,
      Incumbent incumbent,
      Effort effort,
      RandomGenerator random) {
    super(scaled, program.claims(), effort);
    this.search = search;
    this.valuations = search.instance().valuations();
    this.program = program;
    this.incumbent = incumbent;
    this.envy = new EnvyRows(valuations, claims, new Appraisals(valuations, effort));
    this.annealed = Effort.unlimited(effort.budget());
    this.annealing = new Annealing(valuations, new Appraisals(valuations, annealed), random);
    this.allowed = effort.left();
  }

  static void solve(Search<FairInstance, Allocation> search, Effort effort) {
    Valuations valuations = search.instance().valuations();
    WelfareProgram program = new WelfareProgram(valuations, search.budget());
    ScaledProgram scaled = new ScaledProgram(program);
    Incumbent incumbent = new SearchIncumbent(search, Rational.ZERO, valuations.step().negate());
    SplittableRandom seeds = search.context().random();
    new BranchAndBound<>(
            program,
            () -> new WelfareSearch(search, program, scaled, incumbent, effort, seeds.split()),
            incumbent,
            TUNING,
            search.settings(),
            effort)
        .run();
  }

  @Override
  protected List<Node> firstRows() {
    return oddSets(valuations.best().dual(effort.budget()));
  }

  /** A bundle that has a heavier matching than its granted edges is met elsewhere with that one. */
  @Override
  public Optional<NodeBound> screen(Box box, BigInteger cutoff) {
    for (int agent = 0; agent < claims.holders(); agent++) {
      int owner = agent;
      if (envy.canRematch(box, owner)) {
        return Optional.of(
            NodeBound.byLemma(NOTHING, () -> Node.object().put("rematch", owner).build()));
      }
    }
    return Optional.empty();
  }

  @Override
  protected BigInteger side(Row.Side side, Box box) {
    WelfareProgram.Envy pair = (WelfareProgram.Envy) side;
    return envy.side(box, pair.envier, pair.owner);
  }

  @Override
  protected List<Node> separate(Box box, boolean atRoot) {
    return envy.broken(box, point());
  }

  /**
   * On a graph the relaxation underrates the envy of a bundle until it is granted. So the bundle
   * whose envy rows have the highest prices is settled first: its size, and then its edges.
   */
  @Override
  public List<Split> splits(Box box) {
    double[] urgency = new double[claims.holders()];
    forEachPrice(
        (row, price) -> {
          if (row.number() < 0 && !search.instance().isAdditive()) {
            row.witness().find("owner").ifPresent(owner -> urgency[owner.count()] += price);
          }
        });
    int urgent = -1;
    for (int agent = 0; agent < urgency.length; agent++) {
      int open = box.free().nextSetBit(claims.first(agent));
      if (urgency[agent] > (urgent < 0 ? WHOLE : urgency[urgent])
          && open >= 0
          && open < claims.first(agent + 1)) {
        urgent = agent;
      }
    }
    if (urgent < 0) {
      return super.splits(box);
    }
    if (box.isFree(claims.size() + urgent)) {
      return List.of(countSplit(box, claims.size() + urgent));
    }
    List<Split> splits = countSplits(box);
    claims
        .of(urgent)
        .filter(claim -> point()[claim] > WHOLE && box.isFree(claim))
        .forEach(claim -> splits.add(Split.of(claim, 0, point()[claim])));
    return splits;
  }

  @Override
  public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
    if (!box.free().isEmpty()) {
      return Optional.empty();
    }
    take(box.ones());
    return Optional.of(
        NodeBound.byLemma(incumbent.cutoff().add(BigInteger.ONE), () -> Node.of("point")));
  }

  @Override
  protected void offerDisjoint(BitSet granted) {
    if (program.objective(granted).compareTo(incumbent.cutoff()) <= 0) {
      offer(matchings(granted));
    }
  }

  private void offer(List<int[]> matchings) {
    if (envy.mayBeEf1(matchings)) {
      Bundles bundles = Bundles.ofMatchings(search.instance(), matchings, search.budget());
      if (bundles.isEf1()) {
        search.offer(bundles.complete());
      }
    }
  }

  /**
   * Anneals in turn from the relaxation's point, which is rich but envied, and from the best
   * allocation. Each spell is longer than the last, and waits until the tree has earned it.
   */
  @Override
  protected void round(Box box, Eagerness eagerness) {
    super.round(box, eagerness);
    long price = moves * STEPS_A_MOVE + (Long.MAX_VALUE - annealed.left()) / 4;
    if (allowed - effort.left() >= price) {
      long spell = (long) FIRST_MOVES * claims.size() + moves / 2;
      moves += spell;
      offer(
          annealing.improve(
              spells++ % 2 == 0 ? matchings(rounded(box)) : best(), spell, search.budget()));
    }
  }

  private List<int[]> best() {
    List<BitSet> bundles = search.instance().vertices(search.best().orElseThrow());
    return IntStream.range(0, bundles.size())
        .mapToObj(agent -> valuations.of(agent).matching(bundles.get(agent), search.budget()))
        .toList();
  }

  private List<int[]> matchings(BitSet granted) {
    return IntStream.range(0, claims.holders())
        .mapToObj(agent -> claims.edges(granted, agent))
        .toList();
  }
}
