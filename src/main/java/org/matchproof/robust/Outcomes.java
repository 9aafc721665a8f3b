package org.matchproof.robust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/**
 * What the adversary can force within one series-parallel piece once the first stage is chosen: for
 * each number of deviations, the maximal pairs of the piece's cheapest cost in its two states.
 */
@Internal
public final class Outcomes {
  /** The most pairs that a valuation holds at one piece before it leaves the work to a search. */
  private static final int MOST_PAIRS = 100_000;

  /** A piece that is matched only in state 0, for nothing. */
  public static final Outcomes GAP =
      new Outcomes(List.of(List.of(new Pair(Rational.ZERO, null, EdgeTrail.EMPTY))));

  private static final Comparator<@Nullable Rational> COST =
      Comparator.nullsLast(Comparator.<Rational>naturalOrder());

  /**
   * The costs in the two states, null where a state is impossible, and the deviations behind them.
   */
  private record Pair(@Nullable Rational zero, @Nullable Rational one, EdgeTrail raised) {}

  /**
   * By number of deviations, the last also standing for any more; each by falling cost in state 0.
   */
  private final List<List<Pair>> fronts;

  private Outcomes(List<List<Pair>> fronts) {
    this.fronts = fronts;
  }

  /** An edge that is bought, so that it is in state 1. */
  public static Outcomes bought(Rational cost) {
    return new Outcomes(List.of(List.of(new Pair(null, cost, EdgeTrail.EMPTY))));
  }

  /** An edge that is left to the second stage. */
  public static Outcomes waiting(Ranges ranges, int edge) {
    List<Pair> calm = List.of(new Pair(Rational.ZERO, ranges.low().get(edge), EdgeTrail.EMPTY));
    return new Outcomes(
        ranges.budget() == 0 || ranges.low().get(edge).equals(ranges.high().get(edge))
            ? List.of(calm)
            : List.of(
                calm,
                List.of(new Pair(Rational.ZERO, ranges.high().get(edge), EdgeTrail.of(edge)))));
  }

  /**
   * Returns the deviations that make a perfect matching dearest, unless the pairs grow too many.
   */
  static Optional<List<Integer>> worstDeviations(
      SeriesParallelTree tree, Ranges ranges, Budget budget) {
    return tree.fold(
            new SeriesParallelTree.Fold<Optional<Outcomes>>() {
              @Override
              public Optional<Outcomes> edge(int edge) {
                return Optional.of(waiting(ranges, edge));
              }

              @Override
              public Optional<Outcomes> gap() {
                return Optional.of(GAP);
              }

              @Override
              public Optional<Outcomes> join(
                  Optional<Outcomes> left,
                  Optional<Outcomes> right,
                  List<SeriesParallelTree.Split> splits) {
                return left.flatMap(
                        a ->
                            right
                                .filter(b -> (long) a.size() * b.size() <= 100L * MOST_PAIRS)
                                .map(b -> a.join(b, splits, ranges.budget(), budget)))
                    .filter(joined -> joined.size() <= MOST_PAIRS);
              }
            })
        .map(whole -> whole.dearest().raised().edges());
  }

  public Outcomes join(
      Outcomes other, List<SeriesParallelTree.Split> splits, int deviations, Budget budget) {
    List<List<Pair>> joined = new ArrayList<>();
    for (int total = 0;
        total <= Math.min(deviations, fronts.size() + other.fronts.size() - 2);
        total++) {
      List<Pair> pairs = new ArrayList<>();
      for (int own = Math.max(0, total - other.fronts.size() + 1);
          own <= Math.min(total, fronts.size() - 1);
          own++) {
        for (Pair a : fronts.get(own)) {
          budget.check();
          for (Pair b : other.fronts.get(total - own)) {
            pairs.add(combine(a, b, splits));
          }
        }
      }
      joined.add(maximal(pairs));
    }
    return new Outcomes(joined);
  }

  private static Pair combine(Pair a, Pair b, List<SeriesParallelTree.Split> splits) {
    Rational zero = null;
    Rational one = null;
    for (SeriesParallelTree.Split split : splits) {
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
    pairs.sort(
        (a, b) -> {
          int order = COST.compare(b.zero(), a.zero());
          return order != 0 ? order : COST.compare(b.one(), a.one());
        });
    List<Pair> front = new ArrayList<>();
    for (Pair pair : pairs) {
      if (front.isEmpty() || COST.compare(pair.one(), front.get(front.size() - 1).one()) > 0) {
        front.add(pair);
      }
    }
    return front;
  }

  /** Whether the piece can be matched in some state. */
  public boolean isPossible() {
    Pair any = fronts.get(0).get(0);
    return any.zero() != null || any.one() != null;
  }

  /** Whether, for every number of deviations, each pair here is at most some pair of the other. */
  public boolean isNoWorseThan(Outcomes other) {
    for (int count = 0; count < Math.max(fronts.size(), other.fronts.size()); count++) {
      List<Pair> theirs = other.front(count);
      int next = 0;
      for (Pair pair : front(count)) {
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

  /** Returns the worst cost in state 1, if that state is possible. */
  public Optional<Rational> worstCost() {
    return Optional.ofNullable(dearest().one());
  }

  /** The number of pairs held. */
  public int size() {
    return fronts.stream().mapToInt(List::size).sum();
  }

  private List<Pair> front(int deviations) {
    return fronts.get(Math.min(deviations, fronts.size() - 1));
  }

  private Pair dearest() {
    List<Pair> last = fronts.get(fronts.size() - 1);
    return last.get(last.size() - 1);
  }
}
