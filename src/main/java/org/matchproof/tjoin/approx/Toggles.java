package org.matchproof.tjoin.approx;

import java.util.Arrays;
import java.util.BitSet;
import org.matchproof.core.Budget;
import org.matchproof.graph.Metric;

/**
 * Local search in one metric: toggle two vertices, and repair the matching.
 *
 * <p>Toggling one vertex leaves an odd set. A single matching search then gives the cost of that
 * set without each of its members, and so the cost after toggling any second vertex.
 */
public final class Toggles {
  private final Metric metric;
  private final boolean keepSize;
  private final Budget budget;
  private final BitSet chosen = new BitSet();
  private long cost;
  private long work;

  /** The vertex to try next, and how many before it were tried in vain. */
  private int next;

  private int idle;

  /**
   * Starts from an even set. If it must keep its size, a move swaps a member for another vertex.
   */
  public Toggles(Metric metric, int[] start, boolean keepSize, Budget budget) {
    this.metric = metric;
    this.keepSize = keepSize;
    this.budget = budget;
    Arrays.stream(start).forEach(chosen::set);
    int[] pairing = metric.pair(start, budget);
    for (int i = 0; i < pairing.length; i += 2) {
      cost += metric.steps(pairing[i], pairing[i + 1]);
    }
  }

  public int[] chosen() {
    return chosen.stream().toArray();
  }

  /**
   * Takes improving moves until none is left, or until so many more distances have been read.
   *
   * @return whether no improving move is left
   */
  public boolean climb(long moreWork) {
    long mostWork = work + moreWork;

    for (; idle < metric.size() && work < mostWork; next = (next + 1) % metric.size()) {
      budget.check();
      idle = (!keepSize || chosen.get(next)) && toggleWithBestPartner(next) ? 0 : idle + 1;
    }
    return idle == metric.size();
  }

  private boolean toggleWithBestPartner(int first) {
    chosen.flip(first);
    int[] odd = chosen();
    long[] without = metric.pairWithoutEach(odd, budget);
    work += (long) odd.length * metric.size();
    int partner = first;
    for (int v = 0, member = 0; v < metric.size(); v++) {
      long after = !chosen.get(v) ? costWith(v, odd, without) : keepSize ? cost : without[member++];
      if (after > cost) {
        cost = after;
        partner = v;
      }
    }
    chosen.flip(partner);
    return partner != first;
  }

  /** A new vertex pairs with some member, and the others with each other. */
  private long costWith(int vertex, int[] odd, long[] without) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < odd.length && least > cost; i++) {
      least = Math.min(least, without[i] + metric.steps(vertex, odd[i]));
    }
    return least;
  }
}
