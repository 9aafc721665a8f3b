package org.matchproof.tjoin.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
   * Returns one option for each part, so that their values add up to the most.
   *
   * @param options gives the option for a part and one of its shares
   */
  public <T> List<T> best(
      BiFunction<Integer, OptionalInt, T> options, Function<T, Rational> value) {
    record Way<T>(Rational total, T option, @Nullable Way<T> before) {}
    Map<Integer, @Nullable Way<T>> ways = Collections.singletonMap(0, null);
    for (int part = 0; part < shares.size(); part++) {
      Map<Integer, @Nullable Way<T>> next = new TreeMap<>();
      for (OptionalInt share : of(part)) {
        T option = options.apply(part, share);
        Rational gain = value.apply(option);
        ways.forEach(
            (used, way) -> {
              int count = used + share.orElse(0);
              Rational total = way == null ? gain : way.total().add(gain);
              Way<T> rival = next.get(count);
              if (count <= pairs && (rival == null || total.isAbove(rival.total()))) {
                next.put(count, new Way<>(total, option, way));
              }
            });
      }
      ways = next;
    }
    List<T> best = new ArrayList<>();
    for (Way<T> way = ways.get(pairs); way != null; way = way.before()) {
      best.add(way.option());
    }
    Collections.reverse(best);
    return best;
  }
}
