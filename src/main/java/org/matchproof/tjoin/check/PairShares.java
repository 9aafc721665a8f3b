package org.matchproof.tjoin.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;

/**
 * How the parts of an instance add up. Without {@code pairs} each stands alone. With them, a
 * knapsack shares the pairs among the components.
 */
public final class PairShares {
  private final int pairs;
  private final List<List<OptionalInt>> shares = new ArrayList<>();

  /**
   * Takes the parts of an instance, or throws {@link Refuted} if they have no room for its pairs.
   */
  public PairShares(TJoinInstance instance) {
    pairs = instance.pairs().orElse(0);
    int spare = instance.regions().mostPairs() - pairs;
    Refuted.unless(spare >= 0, "the graph has no room for the pairs");
    for (Region part : instance.parts()) {
      int room = part.size() / 2;
      shares.add(
          instance.pairs().isEmpty()
              ? List.of(OptionalInt.empty())
              : IntStream.rangeClosed(Math.max(0, room - spare), Math.min(pairs, room))
                  .mapToObj(OptionalInt::of)
                  .toList());
    }
  }

  /** Returns the numbers of pairs that a part can take while the rest fit elsewhere. */
  public List<OptionalInt> of(int part) {
    return shares.get(part);
  }

  /**
   * Returns, for none of the parts, the first, the first two and so on, the most that each number
   * of pairs is worth in them.
   *
   * @param value of a part, by its position, with one of its shares
   */
  public List<Map<Integer, Rational>> totals(BiFunction<Integer, OptionalInt, Rational> value) {
    List<Map<Integer, Rational>> totals = new ArrayList<>(List.of(Map.of(0, Rational.ZERO)));
    for (int part = 0; part < shares.size(); part++) {
      Map<Integer, Rational> next = new HashMap<>();
      for (OptionalInt share : of(part)) {
        Rational gain = value.apply(part, share);
        totals
            .get(part)
            .forEach(
                (used, total) ->
                    next.merge(used + share.orElse(0), total.add(gain), Rational::max));
      }
      next.keySet().removeIf(used -> used > pairs);
      totals.add(next);
    }
    return totals;
  }

  /** Returns the most that all the pairs are worth. */
  public Rational total(BiFunction<Integer, OptionalInt, Rational> value) {
    return Objects.requireNonNull(totals(value).get(shares.size()).get(pairs));
  }

  /** Returns each part's share of that total. Among ties, later parts take fewer pairs. */
  public OptionalInt[] best(BiFunction<Integer, OptionalInt, Rational> value) {
    List<Map<Integer, Rational>> totals = totals(value);
    OptionalInt[] best = new OptionalInt[shares.size()];
    for (int part = best.length - 1, left = pairs; part >= 0; left -= best[part--].orElse(0)) {
      for (OptionalInt share : of(part)) {
        Rational before = totals.get(part).get(left - share.orElse(0));
        if (before != null
            && before.add(value.apply(part, share)).equals(totals.get(part + 1).get(left))) {
          best[part] = share;
          break;
        }
      }
    }
    return best;
  }
}
