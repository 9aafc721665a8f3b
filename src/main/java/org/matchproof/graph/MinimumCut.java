package org.matchproof.graph;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;

/** Stoer and Wagner's minimum cut in 64-bit integers; the capacities must sum to below 2^62. */
@Internal
public final class MinimumCut {
  /** Receives cuts. */
  @FunctionalInterface
  public interface Listener {
    /** Takes a cut's capacity and one of its sides, which is valid during the call only. */
    void cut(long capacity, BitSet side);
  }

  private final Graph graph;
  private final long[] capacities;
  private final int[] leader;
  private final BitSet[] members;

  private MinimumCut(Graph graph, long[] capacities) {
    this.graph = graph;
    this.capacities = capacities;
    this.leader = IntStream.range(0, graph.vertexCount()).toArray();
    this.members = new BitSet[leader.length];
    for (int v = 0; v < leader.length; v++) {
      members[v] = new BitSet();
      members[v].set(v);
    }
  }

  /**
   * Returns the least capacity of a cut in a graph of at least two vertices. The listener gets the
   * cut of each phase; a least one is among them.
   */
  public static long of(Graph graph, long[] capacities, Budget budget, Listener listener) {
    MinimumCut cut = new MinimumCut(graph, capacities);
    long least = Long.MAX_VALUE;
    for (int left = graph.vertexCount(); left > 1; left--) {
      budget.check();
      least = Math.min(least, cut.phase(listener));
    }
    return least;
  }

  /** Orders the groups by their attachment to those before, and merges the last two. */
  private long phase(Listener listener) {
    long[] attachment = new long[leader.length];
    boolean[] placed = new boolean[leader.length];
    MinHeap open = new MinHeap();
    int before = -1;
    int last = -1;
    for (int seed : leader) {
      if (!placed[seed]) {
        open.push(0, seed);
      }
      while (!open.isEmpty()) {
        int group = open.pop();
        if (placed[group]) {
          continue;
        }
        placed[group] = true;
        before = last;
        last = group;
        for (int v = members[group].nextSetBit(0); v >= 0; v = members[group].nextSetBit(v + 1)) {
          for (int arc : graph.arcs(v)) {
            int other = leader[graph.head(arc)];
            if (!placed[other]) {
              attachment[other] += capacities[arc >> 1];
              open.push(-attachment[other], other);
            }
          }
        }
      }
    }
    listener.cut(attachment[last], members[last]);
    int merged = before;
    members[last].stream().forEach(v -> leader[v] = merged);
    members[merged].or(members[last]);
    return attachment[last];
  }
}
