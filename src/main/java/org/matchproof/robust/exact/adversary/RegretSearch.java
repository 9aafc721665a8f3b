package org.matchproof.robust.exact.adversary;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.robust.Costs;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.Scrutiny;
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

  private final Costs costs;
  private final List<Integer> matching;
  private final Scrutiny scrutiny;
  private final WorkingCosts working;
  private final Rational lowCost;
  private final Deque<Branch> open = new ArrayDeque<>();
  private WorstCase best;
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
    this.costs = instance.costs();
    this.matching = matching;
    this.scrutiny = scrutiny;
    this.working = new WorkingCosts(instance.graph(), costs.low());
    this.lowCost = Costs.sum(costs.low(), matching);
    this.best = WorstCase.exactly(costs.nominal(), matching, Rational.ZERO);
  }

  public WorstCase run() {
    List<Integer> uncertain =
        matching.stream()
            .filter(edge -> costs.deviation().get(edge).signum() > 0)
            .sorted(Comparator.comparing(costs.deviation()::get).reversed())
            .toList();
    Branch whole = new Branch(List.of(), uncertain, Rational.ZERO);
    open.push(new Branch(List.of(), uncertain, tangent(whole, Rational.ZERO).bound()));
    try {
      while (!open.isEmpty()
          && solved < scrutiny.matchings()
          && !scrutiny.isMetBy(best.attained())) {
        List<Branch> parts = split(open.getFirst());
        open.pop();
        parts.forEach(open::push);
      }
    } catch (Stopped stopped) {
      // The branches still open bound what was not searched.
    }
    return best.below(open.stream().map(Branch::ceiling).reduce(best.attained(), Rational::max));
  }

  private List<Branch> split(Branch branch) {
    if (branch.ceiling().isAtMost(best.attained())) {
      return List.of();
    }
    Tangent falling = tangent(branch, Rational.ZERO);
    if (falling.bound().isAtMost(best.attained())) {
      return List.of();
    }
    Tangent rising = tangent(branch, costs.deviation().get(branch.undecided().get(0)));
    Rational ceiling = branch.ceiling().min(falling.bound()).min(rising.bound());
    for (int i = 0; i < MOST_TANGENTS && ceiling.isAbove(best.attained()); i++) {
      Rational crossing = crossing(falling, rising);
      if (crossing.isAtMost(falling.threshold()) || crossing.isAtLeast(rising.threshold())) {
        break;
      }
      Tangent next = tangent(branch, crossing);
      ceiling = ceiling.min(next.bound());
      if (next.slope() < 0) {
        falling = next;
      } else {
        rising = next;
      }
    }
    if (ceiling.isAtMost(best.attained())) {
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
