package org.matchproof.robust.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.robust.Costs;
import org.matchproof.robust.EdgeTrail;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustInstance;

/**
 * The labels for two stages. One belongs to a purchase, and holds what the adversary can then
 * force: for each number of deviations, the maximal pairs of the piece's cheapest cost in its two
 * states.
 *
 * @param first the first-stage costs, or none if nothing more can be bought
 */
public record PurchaseLabels(Ranges ranges, List<Rational> first, Budget budget)
    implements Labels<PurchaseLabels.Label> {
  private static final int MOST_PAIRS = 100_000;
  private static final Comparator<@Nullable Rational> COST =
      Comparator.nullsLast(Comparator.<Rational>naturalOrder());

  /**
   * The costs in the two states, null where a state is impossible, and the deviations behind them.
   */
  public record Pair(@Nullable Rational zero, @Nullable Rational one, EdgeTrail raised) {}

  /**
   * The maximal pairs.
   *
   * @param fronts by number of deviations, the last also standing for any more; each by falling
   *     cost in state 0
   */
  public record Label(List<List<Pair>> fronts) {
    /** Returns the adversary's best move against state 1. */
    public Pair dearest() {
      List<Pair> last = fronts.get(fronts.size() - 1);
      return last.get(last.size() - 1);
    }

    public List<Pair> front(int deviations) {
      return fronts.get(Math.min(deviations, fronts.size() - 1));
    }

    private long size() {
      return fronts.stream().mapToLong(List::size).sum();
    }
  }

  public static PurchaseLabels of(RobustInstance instance, Budget budget) {
    Costs costs = instance.costs();
    return new PurchaseLabels(
        instance.isBudgetBinding()
            ? new Ranges(instance.graph(), costs.low(), costs.high(), costs.budget())
            : new Ranges(instance.graph(), costs.high(), costs.high(), 0),
        costs.first(),
        budget);
  }

  @Override
  public List<Label> edge(int edge) {
    Label waiting = certain(Rational.ZERO, ranges.low().get(edge));
    if (ranges.budget() > 0 && ranges.low().get(edge).isBelow(ranges.high().get(edge))) {
      Pair raised = new Pair(Rational.ZERO, ranges.high().get(edge), EdgeTrail.of(edge));
      waiting = new Label(List.of(waiting.front(0), List.of(raised)));
    }
    return first.isEmpty() ? List.of(waiting) : List.of(waiting, certain(null, first.get(edge)));
  }

  @Override
  public Label gap() {
    return certain(Rational.ZERO, null);
  }

  private static Label certain(@Nullable Rational zero, @Nullable Rational one) {
    return new Label(List.of(List.of(new Pair(zero, one, EdgeTrail.EMPTY))));
  }

  @Override
  public Optional<Label> join(Label left, Label right, List<Piece.Split> splits) {
    Pair calm = combine(left.front(0).get(0), right.front(0).get(0), splits);
    if (calm.zero() == null && calm.one() == null) {
      return Optional.empty();
    }
    if (Math.max(left.size(), right.size()) > MOST_PAIRS
        || left.size() * right.size() > 100L * MOST_PAIRS) {
      throw new Stopped(Stop.WORK_LIMIT, "the series-parallel labels grow too large");
    }
    int lefts = left.fronts().size();
    int rights = right.fronts().size();
    List<List<Pair>> fronts = new ArrayList<>();
    for (int total = 0; total <= Math.min(ranges.budget(), lefts + rights - 2); total++) {
      List<Pair> pairs = new ArrayList<>();
      for (int own = Math.max(0, total - rights + 1); own <= Math.min(total, lefts - 1); own++) {
        for (Pair a : left.front(own)) {
          budget.check();
          for (Pair b : right.front(total - own)) {
            pairs.add(combine(a, b, splits));
          }
        }
      }
      fronts.add(maximal(pairs));
    }
    return Optional.of(new Label(fronts));
  }

  private static Pair combine(Pair a, Pair b, List<Piece.Split> splits) {
    Rational zero = null;
    Rational one = null;
    for (Piece.Split split : splits) {
      Rational left = split.left() == 0 ? a.zero() : a.one();
      Rational right = split.right() == 0 ? b.zero() : b.one();
      if (left != null && right != null) {
        Rational sum = left.add(right);
        if (split.state() == 0) {
          zero = zero == null ? sum : zero.min(sum);
        } else {
          one = one == null ? sum : one.min(sum);
        }
      }
    }
    return new Pair(zero, one, a.raised().plus(b.raised()));
  }

  private static List<Pair> maximal(List<Pair> pairs) {
    pairs.sort((a, b) -> order(b, a));
    List<Pair> front = new ArrayList<>();
    for (Pair pair : pairs) {
      if (front.isEmpty() || COST.compare(pair.one(), front.get(front.size() - 1).one()) > 0) {
        front.add(pair);
      }
    }
    return front;
  }

  public static int order(Pair a, Pair b) {
    int order = COST.compare(a.zero(), b.zero());
    return order != 0 ? order : COST.compare(a.one(), b.one());
  }

  /** For every number of deviations, each pair of the one is at most some pair of the other. */
  @Override
  public boolean covers(Label better, Label worse) {
    for (int count = 0; count < Math.max(better.fronts().size(), worse.fronts().size()); count++) {
      List<Pair> theirs = worse.front(count);
      int next = 0;
      for (Pair pair : better.front(count)) {
        while (next < theirs.size() && COST.compare(theirs.get(next).one(), pair.one()) < 0) {
          next++;
        }
        if (next == theirs.size() || COST.compare(theirs.get(next).zero(), pair.zero()) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public Optional<Rational> value(Label label) {
    return Optional.ofNullable(label.dearest().one());
  }
}
