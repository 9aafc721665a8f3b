package org.matchproof.tjoin.approx;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.matchproof.core.Budget;

/** A packing of cuts that do not cross, each given by its side without vertex 0. */
final class LaminarCuts {
  private final int vertexCount;
  private final Map<BitSet, Long> weights = new LinkedHashMap<>();

  /**
   * Uncrosses a packing. Two sides that overlap pass weight to their intersection and their union,
   * which keeps the total and loads no edge more.
   */
  LaminarCuts(int vertexCount, Map<BitSet, Long> packing, Budget budget) {
    this.vertexCount = vertexCount;
    Map<BitSet, Long> waiting = new LinkedHashMap<>();
    packing.forEach(
        (cut, weight) -> {
          BitSet side = (BitSet) cut.clone();
          side.flip(0, cut.get(0) ? vertexCount : 0);
          add(waiting, side, weight);
        });
    while (!waiting.isEmpty()) {
      budget.check();
      Map.Entry<BitSet, Long> next = waiting.entrySet().iterator().next();
      BitSet side = next.getKey();
      Optional<Map.Entry<BitSet, Long>> crossed =
          weights.entrySet().stream().filter(other -> cross(side, other.getKey())).findFirst();
      long moved =
          Math.min(next.getValue(), crossed.map(Map.Entry::getValue).orElse(Long.MAX_VALUE));
      add(waiting, side, -moved);
      if (crossed.isEmpty()) {
        add(weights, side, moved);
      } else {
        BitSet other = crossed.get().getKey();
        add(weights, other, -moved);
        add(waiting, combine(side, other, BitSet::and), moved);
        add(waiting, combine(side, other, BitSet::or), moved);
      }
    }
  }

  private static void add(Map<BitSet, Long> packing, BitSet side, long weight) {
    packing.merge(side, weight, Long::sum);
    packing.remove(side, 0L);
  }

  private static BitSet combine(BitSet a, BitSet b, BiConsumer<BitSet, BitSet> operation) {
    BitSet result = (BitSet) a.clone();
    operation.accept(result, b);
    return result;
  }

  private static boolean cross(BitSet a, BitSet b) {
    return a.intersects(b)
        && combine(a, b, BitSet::and).cardinality() < Math.min(a.cardinality(), b.cardinality());
  }

  /** A choice within a side, and the weight of the cuts there that it makes odd. */
  private record Choice(BitSet vertices, long weight) {
    Choice with(Choice other) {
      return new Choice(combine(vertices, other.vertices, BitSet::or), weight + other.weight);
    }

    Choice or(Choice other) {
      return other.weight > weight ? other : this;
    }
  }

  /** The best choices of an even and of an odd number of vertices within a side. */
  private record Best(Choice even, Choice odd) {
    Best with(Best other) {
      return new Best(
          even.with(other.even).or(odd.with(other.odd)),
          even.with(other.odd).or(odd.with(other.even)));
    }
  }

  /**
   * Returns an even set for which the odd cuts weigh the most, building up from the least sides.
   */
  int[] bestChoice() {
    // The choices within each outermost side so far are kept at its first vertex.
    Map<Integer, Best> outermost = new TreeMap<>();
    for (int v = 0; v < vertexCount; v++) {
      BitSet alone = new BitSet();
      alone.set(v);
      outermost.put(v, new Best(new Choice(new BitSet(), 0), new Choice(alone, 0)));
    }
    weights.entrySet().stream()
        .sorted(Comparator.comparingInt(cut -> cut.getKey().cardinality()))
        .forEachOrdered(
            cut -> {
              Best best = merge(cut.getKey().stream().mapToObj(outermost::remove));
              Choice odd = best.odd.with(new Choice(new BitSet(), cut.getValue()));
              outermost.put(cut.getKey().nextSetBit(0), new Best(best.even, odd));
            });
    return merge(outermost.values().stream()).even.vertices.stream().toArray();
  }

  private static Best merge(Stream<Best> parts) {
    return parts.filter(Objects::nonNull).reduce(Best::with).orElseThrow();
  }
}
