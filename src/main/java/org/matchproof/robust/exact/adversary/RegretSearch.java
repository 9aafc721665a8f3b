package org.matchproof.robust.exact.adversary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.robust.CertificateWriter;
import org.matchproof.robust.Costs;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.WorstCase;

/**
 * The regret of a perfect matching M under ranges: the most, over rivals N, of low(M) - low(N) plus
 * the largest deviations in M - N that the budget allows.
 *
 * <p>It branches on whether an edge of M deviates. With r deviations left, any threshold t bounds
 * the undecided edges' part by r t plus their deviations beyond t, and one matching finds the rival
 * that makes the most of that. The bound is convex in t, so crossing tangents lead to the best t.
 */
public final class RegretSearch {
  private static final int MOST_TANGENTS = 8;

  private final RobustInstance instance;
  private final Costs costs;
  private final List<Integer> matching;
  private final Scrutiny scrutiny;
  private final WorkingCosts working;
  private final Rational lowCost;
  private final Deque<Branch> open = new ArrayDeque<>();
  private WorstCase best;

  /** Only regrets above this are of interest. */
  private Rational bar = Rational.ZERO;

  private long solved;

  /**
   * The edges that deviate, those still undecided by falling deviation, and a bound on the branch.
   */
  private record Branch(List<Integer> raised, List<Integer> undecided, Rational ceiling) {}

  /**
   * The bound at one threshold, its slope there, and the undecided edges beyond it that the rival
   * avoids.
   */
  private record Tangent(Rational threshold, Rational bound, int slope, List<Integer> avoided) {}

  public RegretSearch(RobustInstance instance, List<Integer> matching, Scrutiny scrutiny) {
    this.instance = instance;
    this.costs = instance.costs();
    this.matching = matching;
    this.scrutiny = scrutiny;
    this.working = new WorkingCosts(instance.graph(), costs.low());
    this.lowCost = Costs.sum(costs.low(), matching);
    this.best = WorstCase.exactly(costs.nominal(), matching, Rational.ZERO);
  }

  public WorstCase run() {
    Branch whole = root();
    open.push(new Branch(List.of(), whole.undecided(), tangent(whole, Rational.ZERO).bound()));
    try {
      while (!open.isEmpty()
          && solved < scrutiny.matchings()
          && !scrutiny.isMetBy(best.attained())) {
        Branch branch = open.getFirst();
        List<Branch> parts =
            branch.ceiling().isAbove(bar) ? split(branch, closing -> {}) : List.of();
        open.pop();
        parts.forEach(open::push);
      }
    } catch (Stopped stopped) {
      // The branches still open bound what was not searched.
    }
    return best.below(open.stream().map(Branch::ceiling).reduce(best.attained(), Rational::max));
  }

  /** Returns the tree that shows the regret to be at most this, as it must be. */
  public List<Node> prove(Rational ceiling) {
    bar = ceiling;
    List<Node> lines = new ArrayList<>();
    open.push(root());
    while (!open.isEmpty()) {
      Branch branch = open.pop();
      List<Branch> parts = split(branch, closing -> lines.add(leaf(branch, closing.threshold())));
      if (!parts.isEmpty()) {
        int edge = parts.get(1).raised().get(branch.raised().size());
        lines.add(Derivation.step("deviate").put("edge", edge).build());
        parts.forEach(open::push);
      }
    }
    return lines;
  }

  /**
   * The working costs must be those of this threshold. With no deviation left, any higher one is
   * free.
   */
  private Node leaf(Branch branch, Rational threshold) {
    boolean spent = branch.raised().size() == costs.budget();
    return Derivation.step("threshold")
        .put(
            "threshold",
            spent
                ? matching.stream().map(costs.deviation()::get).reduce(threshold, Rational::max)
                : threshold)
        .put(
            "dual", CertificateWriter.dual(instance, costs.byEdge(working::get), scrutiny.budget()))
        .build();
  }

  private Branch root() {
    return new Branch(
        List.of(),
        matching.stream()
            .filter(edge -> costs.budget() > 0 && costs.deviation().get(edge).signum() > 0)
            .sorted(Comparator.comparing(costs.deviation()::get).reversed())
            .toList(),
        Rational.ZERO);
  }

  /**
   * Returns the parts in which an edge is spared and deviates, or tells the tangent that closes the
   * branch.
   */
  private List<Branch> split(Branch branch, Consumer<Tangent> closed) {
    Tangent falling = tangent(branch, Rational.ZERO);
    Tangent last =
        falling.bound().isAbove(bar)
            ? tangent(branch, costs.deviation().get(branch.undecided().get(0)))
            : falling;
    Tangent rising = last;
    Rational ceiling = branch.ceiling().min(falling.bound()).min(rising.bound());
    for (int i = 0; i < MOST_TANGENTS && falling.bound().min(rising.bound()).isAbove(bar); i++) {
      Rational crossing = crossing(falling, rising);
      if (crossing.isAtMost(falling.threshold()) || crossing.isAtLeast(rising.threshold())) {
        break;
      }
      last = tangent(branch, crossing);
      ceiling = ceiling.min(last.bound());
      if (last.slope() < 0) {
        falling = last;
      } else {
        rising = last;
      }
    }
    if (falling.bound().min(rising.bound()).isAtMost(bar)) {
      closed.accept(last);
      return List.of();
    }
    List<Integer> shared = rising.avoided();
    int edge =
        falling.avoided().stream().filter(e -> !shared.contains(e)).findFirst().orElseThrow();
    List<Integer> others = branch.undecided().stream().filter(e -> e != edge).toList();
    List<Integer> raised = Stream.concat(branch.raised().stream(), Stream.of(edge)).toList();
    return List.of(
        new Branch(branch.raised(), others, ceiling),
        new Branch(raised, raised.size() < costs.budget() ? others : List.of(), ceiling));
  }

  private static Rational crossing(Tangent falling, Tangent rising) {
    Rational rise =
        rising
            .bound()
            .subtract(rising.threshold().multiply(rising.slope()))
            .subtract(falling.bound().subtract(falling.threshold().multiply(falling.slope())));
    return Rational.of(rise.divide(falling.slope() - rising.slope()).add(Rational.HALF).floor());
  }

  private Tangent tangent(Branch branch, Rational threshold) {
    matching.forEach(edge -> working.set(edge, costs.low().get(edge)));
    branch.raised().forEach(edge -> working.set(edge, costs.high().get(edge)));
    List<Integer> beyond =
        branch.undecided().stream()
            .takeWhile(edge -> costs.deviation().get(edge).isAbove(threshold))
            .toList();
    beyond.forEach(edge -> working.set(edge, costs.high().get(edge).subtract(threshold)));
    PricedMatching rival = working.cheapest(scrutiny.budget());
    solved++;
    BitSet taken = new BitSet();
    rival.edges().forEach(taken::set);
    List<Integer> deviating =
        costs.mostDeviating(matching.stream().filter(edge -> !taken.get(edge)).toList());
    Rational regret =
        lowCost
            .add(Costs.sum(costs.deviation(), deviating))
            .subtract(Costs.sum(costs.low(), rival.edges()));
    if (regret.isAbove(best.attained())) {
      best = WorstCase.exactly(new Scenario.Deviating(deviating), rival.edges(), regret);
      bar = bar.max(regret);
    }
    int left = costs.budget() - branch.raised().size();
    Rational own = Rational.sum(matching.stream().map(working::get).toList());
    List<Integer> avoided = beyond.stream().filter(edge -> !taken.get(edge)).toList();
    return new Tangent(
        threshold,
        own.add(threshold.multiply(left)).subtract(rival.cost()),
        left - avoided.size(),
        avoided);
  }
}
