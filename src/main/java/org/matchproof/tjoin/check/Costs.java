package org.matchproof.tjoin.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/** A vector of a sweep: in whole steps that round up, or exact. Operations work entry by entry. */
interface Costs<C extends Costs<C>> {
  /** Returns the entries at these positions. */
  C pick(int[] positions);

  C followedBy(C other);

  /** Adds a vector's only entry to all of these. */
  C plus(C single);

  C min(C other);

  C max(C other);

  /** Returns the position of the first least entry. */
  int cheapest();

  /** Returns the entries in steps, rounded up. */
  long[] steps();

  /** Returns the first entry. */
  Rational first();

  /** Multiples of a step. */
  final class Rounded implements Costs<Rounded> {
    private final Rational step;
    private final long[] entries;

    Rounded(Rational step, long... entries) {
      this.step = step;
      this.entries = entries;
    }

    @Override
    public Rounded pick(int[] positions) {
      long[] picked = new long[positions.length];
      for (int i = 0; i < picked.length; i++) {
        picked[i] = entries[positions[i]];
      }
      return new Rounded(step, picked);
    }

    @Override
    public Rounded followedBy(Rounded other) {
      long[] both = Arrays.copyOf(entries, entries.length + other.entries.length);
      System.arraycopy(other.entries, 0, both, entries.length, other.entries.length);
      return new Rounded(step, both);
    }

    @Override
    public Rounded plus(Rounded single) {
      long[] sums = entries.clone();
      for (int i = 0; i < sums.length; i++) {
        sums[i] += single.entries[0];
      }
      return new Rounded(step, sums);
    }

    @Override
    public Rounded min(Rounded other) {
      long[] least = entries.clone();
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], other.entries[i]);
      }
      return new Rounded(step, least);
    }

    @Override
    public Rounded max(Rounded other) {
      long[] most = entries.clone();
      for (int i = 0; i < most.length; i++) {
        most[i] = Math.max(most[i], other.entries[i]);
      }
      return new Rounded(step, most);
    }

    @Override
    public int cheapest() {
      int cheapest = 0;
      for (int i = 1; i < entries.length; i++) {
        cheapest = entries[i] < entries[cheapest] ? i : cheapest;
      }
      return cheapest;
    }

    @Override
    public long[] steps() {
      return entries;
    }

    @Override
    public Rational first() {
      return step.multiply(entries[0]);
    }
  }

  /** Multiples of a divisor of all distances, of any width. */
  final class Exact implements Costs<Exact> {
    private final Rational divisor;
    private final Grid grid;
    private final BigInteger[] entries;

    Exact(Rational divisor, Grid grid, BigInteger... entries) {
      this.divisor = divisor;
      this.grid = grid;
      this.entries = entries;
    }

    private Exact with(int length, IntFunction<BigInteger> entry) {
      return new Exact(
          divisor, grid, IntStream.range(0, length).mapToObj(entry).toArray(BigInteger[]::new));
    }

    @Override
    public Exact pick(int[] positions) {
      return with(positions.length, i -> entries[positions[i]]);
    }

    @Override
    public Exact followedBy(Exact other) {
      int own = entries.length;
      return with(own + other.entries.length, i -> i < own ? entries[i] : other.entries[i - own]);
    }

    @Override
    public Exact plus(Exact single) {
      return with(entries.length, i -> entries[i].add(single.entries[0]));
    }

    @Override
    public Exact min(Exact other) {
      return with(entries.length, i -> entries[i].min(other.entries[i]));
    }

    @Override
    public Exact max(Exact other) {
      return with(entries.length, i -> entries[i].max(other.entries[i]));
    }

    @Override
    public int cheapest() {
      List<BigInteger> all = Arrays.asList(entries);
      return all.indexOf(Collections.min(all));
    }

    @Override
    public long[] steps() {
      Grid inDivisors = new Grid(grid.step().divide(divisor), false);
      return Arrays.stream(entries).map(Rational::of).mapToLong(inDivisors::ceil).toArray();
    }

    @Override
    public Rational first() {
      return Rational.of(entries[0]).multiply(divisor);
    }
  }
}
