package org.matchproof.tjoin.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Refuted;

/**
 * A state of a sweep: what the closed vertices cost to join, for each set of open ones toggled.
 *
 * <p>There is an entry for each set whose size has the parity of the count. Its position is the
 * set's bit mask, over the open vertices in rising order, without the lowest bit. So toggling a set
 * is an exclusive or of positions. Nobody changes the arrays.
 */
public final class Costs {
  static final BigInteger[] NOT_EXACT = {};

  /** With {@code pairs}, how many closed vertices are chosen; otherwise 0. */
  public final int count;

  /** The entries in the sweep's unit, rounded up. */
  public final long[] steps;

  /** In an exact sweep, the entries in a divisor of all distances. Otherwise it is empty. */
  public final BigInteger[] exact;

  Costs(int count, long[] steps, BigInteger[] exact) {
    this.count = count;
    this.steps = steps;
    this.exact = exact;
  }

  /** Returns the set at a position whose size has this parity. */
  static int mask(int position, int parity) {
    return position << 1 | ((Integer.bitCount(position) ^ parity) & 1);
  }

  /** {@link Math#min} branches on longs, and a sweep is mostly minima that nobody can predict. */
  public static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  /** Returns about how much memory these states take. */
  public static long bytes(List<Costs> states) {
    return states.stream().mapToLong(s -> 8L * s.steps.length + 64L * (1 + s.exact.length)).sum();
  }

  /** Returns the entrywise maximum. */
  public Costs max(Costs other) {
    Refuted.unless(count == other.count, "a group has several counts");
    long[] most = new long[steps.length];
    for (int i = 0; i < most.length; i++) {
      most[i] = steps[i] + other.steps[i] - min(steps[i], other.steps[i]);
    }
    BigInteger[] exactly = exact.clone();
    Arrays.setAll(exactly, i -> exact[i].max(other.exact[i]));
    return new Costs(count, most, exactly);
  }

  /** Returns the first of these positions, by its rank, that has the least entry. */
  int cheapest(int[] positions) {
    int cheapest = 0;
    for (int i = 1; i < positions.length; i++) {
      boolean cheaper =
          exact.length == 0
              ? steps[positions[i]] < steps[positions[cheapest]]
              : exact[positions[i]].compareTo(exact[positions[cheapest]]) < 0;
      cheapest = cheaper ? i : cheapest;
    }
    return cheapest;
  }

  /** Returns the entries at these positions, with a set toggled. */
  Costs pick(int newCount, int[] positions, int shift) {
    long[] picked = new long[positions.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = steps[positions[i ^ shift]];
    }
    BigInteger[] exactly = exact.length == 0 ? NOT_EXACT : new BigInteger[picked.length];
    Arrays.setAll(exactly, i -> exact[positions[i ^ shift]]);
    return new Costs(newCount, picked, exactly);
  }
}
