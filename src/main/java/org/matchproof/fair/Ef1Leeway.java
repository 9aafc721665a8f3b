package org.matchproof.fair;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.matchproof.graph.GraphCandidate;

/**
 * Counts the ways in which an allocation of the full welfare is EF1, on a graph so small that every
 * subset can be valued. EF1 costs welfare just when there is none, so a hunt steers by the count.
 *
 * <p>An allocation counts once for each vertex whose removal ends its most stubborn envy.
 */
final class Ef1Leeway {
  static final int MOST_VERTICES = 14;

  /** With so many allocations of the full welfare a graph is too far from the goal to count on. */
  private static final int MOST_ALLOCATIONS = 4096;

  private final int size;

  /** Each agent's utility for each subset. */
  private final int[][] utilities;

  /** The greatest welfare that each subset can give. */
  private final int[] welfare;

  private final int[] bundles;
  private int allocations;

  private Ef1Leeway(GraphCandidate graph, int agents) {
    boolean areIdentical = graph.shape().width() == 1;
    this.size = graph.size();
    this.welfare = table(graph, Collections::max);
    this.utilities = new int[agents][];
    for (int agent = 0; agent < agents; agent++) {
      int own = agent;
      utilities[agent] = areIdentical ? welfare : table(graph, weights -> weights.get(own));
    }
    this.bundles = new int[agents];
  }

  static long of(GraphCandidate graph, int agents) {
    return new Ef1Leeway(graph, agents).count(0, (1 << graph.size()) - 1);
  }

  /** Returns the weight of a heaviest matching in each subset. */
  private static int[] table(GraphCandidate graph, ToIntFunction<List<Integer>> weight) {
    int[] table = new int[1 << graph.size()];
    int[] neighbours = new int[graph.size()];
    int[][] weights = new int[graph.size()][graph.size()];
    for (GraphCandidate.Edge edge : graph.edges()) {
      int low = Math.min(edge.u(), edge.v());
      int high = Math.max(edge.u(), edge.v());
      neighbours[low] |= 1 << high;
      weights[low][high] = weight.applyAsInt(edge.numbers());
    }
    for (int set = 1; set < table.length; set++) {
      int lowest = Integer.numberOfTrailingZeros(set);
      int rest = set & (set - 1);
      table[set] = table[rest];
      for (int open = rest & neighbours[lowest]; open != 0; open &= open - 1) {
        int partner = Integer.numberOfTrailingZeros(open);
        table[set] = Math.max(table[set], weights[lowest][partner] + table[rest ^ (1 << partner)]);
      }
    }
    return table;
  }

  private long count(int agent, int free) {
    int[] own = utilities[agent];
    if (agent == bundles.length - 1) {
      allocations++;
      bundles[agent] = free;
      return own[free] == welfare[free] ? leastRemovals() : 0;
    }
    long count = 0;
    int set = free;
    do {
      if (allocations >= MOST_ALLOCATIONS) {
        return (long) MOST_ALLOCATIONS * size;
      }
      if (own[set] + welfare[free ^ set] == welfare[free]) {
        bundles[agent] = set;
        count += count(agent + 1, free ^ set);
      }
      set = (set - 1) & free;
    } while (set != free);
    return count;
  }

  private int leastRemovals() {
    int least = size;
    for (int agent = 0; agent < bundles.length; agent++) {
      int[] own = utilities[agent];
      int has = own[bundles[agent]];
      for (int other : bundles) {
        if (own[other] > has) {
          int removals = 0;
          for (int rest = other; rest != 0; rest &= rest - 1) {
            removals += own[other ^ (rest & -rest)] <= has ? 1 : 0;
          }
          least = Math.min(least, removals);
        }
      }
    }
    return least;
  }
}
