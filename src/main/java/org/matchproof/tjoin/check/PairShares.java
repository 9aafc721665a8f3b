package org.matchproof.tjoin.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.tjoin.Region;

/**
 * Shares a number of pairs among components so that their values add up to the most: a knapsack.
 */
public final class PairShares {
  private PairShares() {}

  /**
   * Returns, for each component, the numbers of pairs that it can take while the rest fit
   * elsewhere.
   */
  public static List<int[]> choices(List<Region> components, int pairs) {
    int room = components.stream().mapToInt(component -> component.size() / 2).sum();
    return components.stream()
        .map(component -> component.size() / 2)
        .map(
            own ->
                IntStream.rangeClosed(Math.max(0, pairs - (room - own)), Math.min(pairs, own))
                    .toArray())
        .toList();
  }

  /**
   * Returns the best number of pairs for each component, given the value of each of its choices.
   */
  public static int[] best(
      List<int[]> choices, int pairs, BiFunction<Integer, Integer, Rational> value) {
    record Way(Rational total, int share) {}
    List<Map<Integer, Way>> ways = new ArrayList<>(List.of(Map.of(0, new Way(Rational.ZERO, 0))));
    for (int component = 0; component < choices.size(); component++) {
      Map<Integer, Way> next = new TreeMap<>();
      for (int share : choices.get(component)) {
        Rational gain = value.apply(component, share);
        ways.get(component)
            .forEach(
                (used, way) -> {
                  if (used + share <= pairs) {
                    next.merge(
                        used + share,
                        new Way(way.total().add(gain), share),
                        (a, b) -> b.total().isAbove(a.total()) ? b : a);
                  }
                });
      }
      ways.add(next);
    }
    int[] shares = new int[choices.size()];
    int left = pairs;
    for (int component = shares.length - 1; component >= 0; component--) {
      shares[component] = Objects.requireNonNull(ways.get(component + 1).get(left)).share();
      left -= shares[component];
    }
    return shares;
  }
}
