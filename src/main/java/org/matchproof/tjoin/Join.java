package org.matchproof.tjoin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;

/**
 * A cheapest way to pair up chosen vertices along shortest paths: the definition of a solution's
 * value. No shortest path leaves a block and returns, so each block is paired by itself.
 */
@Internal
public final class Join {
  private Join() {}

  /** Returns the cost of the join, or throws {@link Refuted} if the choice is not allowed. */
  static Rational cost(TJoinInstance instance, Selection selection, Budget budget) {
    List<int[]> sets = split(instance, selection);
    List<Region> blocks = instance.regions().blocks();
    return Rational.sum(
        IntStream.range(0, sets.size())
            .mapToObj(i -> blocks.get(i).cost(sets.get(i), budget))
            .toList());
  }

  /** Returns a solution's even set in each of {@link TJoinInstance#parts}. */
  public static List<int[]> byPart(TJoinInstance instance, Selection solution) {
    return instance.pairs().isPresent()
        ? instance.regions().byComponent(solution.toSet())
        : split(instance, solution);
  }

  /** Returns each block's even set, or throws {@link Refuted} if the choice is not allowed. */
  private static List<int[]> split(TJoinInstance instance, Selection selection) {
    List<Integer> vertices = selection.vertices();
    for (int i = 0; i < vertices.size(); i++) {
      int vertex = vertices.get(i);
      Refuted.unless(
          vertex >= 0 && vertex < instance.names().size(), "a chosen vertex is not in the graph");
      if (i > 0 && vertex == vertices.get(i - 1)) {
        throw new Refuted(Words.quote(instance.names().get(vertex)) + " is chosen twice");
      }
    }
    Refuted.unless(
        vertices.size() % 2 == 0, "an odd number of vertices is chosen (" + vertices.size() + ")");
    instance
        .pairs()
        .ifPresent(
            pairs ->
                Refuted.unless(
                    vertices.size() == 2L * pairs,
                    vertices.size() + " vertices are chosen, not " + 2L * pairs));
    return instance
        .regions()
        .byBlock(
            selection.toSet(),
            vertex -> {
              throw new Refuted(
                  "an odd number of vertices is chosen in the component of "
                      + Words.quote(instance.names().get(vertex)));
            });
  }

  /**
   * Two chosen vertices that are paired, and the edges of a shortest path from one to the other.
   */
  record Pair(int from, int to, List<Integer> path) {}

  /**
   * Splits the join's edges into paths between chosen vertices. They are shortest, as it is
   * cheapest.
   */
  static List<Pair> pairs(TJoinInstance instance, Selection selection, Budget budget) {
    BitSet unused = new BitSet();
    List<int[]> sets = split(instance, selection);
    for (int i = 0; i < sets.size(); i++) {
      Region block = instance.regions().blocks().get(i);
      Arrays.stream(block.join(sets.get(i), budget)).map(block.part()::edge).forEach(unused::set);
    }
    BitSet waiting = selection.toSet();
    List<Pair> pairs = new ArrayList<>();
    int[] scanned = new int[instance.graph().vertexCount()];
    for (int from = waiting.nextSetBit(0); from >= 0; from = waiting.nextSetBit(from)) {
      waiting.clear(from);
      List<Integer> path = new ArrayList<>();
      int at = from;
      while (!waiting.get(at)) {
        int arc = instance.graph().arcs(at)[scanned[at]++];
        if (unused.get(arc >> 1)) {
          unused.clear(arc >> 1);
          path.add(arc >> 1);
          at = instance.graph().head(arc);
        }
      }
      waiting.clear(at);
      pairs.add(new Pair(from, at, path));
    }
    return pairs;
  }
}
