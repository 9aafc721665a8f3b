package org.matchproof.search.simplex;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of a basis in product form: the factors of an earlier basis, and one update for each
 * pivot since. A pivot changes nothing that is there, so the copies of a program share all that
 * they have in common, and saving a basis costs nothing.
 */
final class Factors implements Inverse {
  private static final int MOST_UPDATES = 100;

  /** What factoring costs for each entry, in units of one entry of an update in every pivot. */
  private static final int PRICE = 12;

  private final Lu lu;
  private final Update[] updates;

  /** The work that the updates add to a pivot, and have added to all pivots so far. */
  private final long burden;

  private final long wasted;

  /** The same basis factored afresh, kept for the other programs that start from here. */
  private volatile @Nullable Lu renewed;

  Factors(Lu lu) {
    this(lu, new Update[0], 0, 0);
  }

  private Factors(Lu lu, Update[] updates, long burden, long wasted) {
    this.lu = lu;
    this.updates = updates;
    this.burden = burden;
    this.wasted = wasted;
  }

  /** Returns the same factors for a basis whose variables have new numbers. */
  Factors renumbered() {
    return new Factors(lu, updates, burden, wasted);
  }

  @Override
  public Inverse share() {
    return this;
  }

  @Override
  public double wear() {
    return Math.max(
        (double) wasted / (PRICE * (lu.size() + 50L)), 2.0 * updates.length / MOST_UPDATES);
  }

  @Override
  public long bytes() {
    return 24L * lu.size() + 32 * burden;
  }

  Lu renewed(Supplier<Lu> elimination) {
    Lu known = renewed;
    if (known == null) {
      known = elimination.get();
      renewed = known;
    }
    return known;
  }

  @Override
  public Inverse exchange(int position, double[] solved, int[] support, int count) {
    Update[] longer = Arrays.copyOf(updates, updates.length + 1);
    Update update = new Update(position, solved, support, count, lu.basis.length);
    longer[updates.length] = update;
    return new Factors(lu, longer, burden + update.work(), wasted + burden);
  }

  @Override
  public void solve(double[] column) {
    lu.solve(column);
    for (Update update : updates) {
      update.apply(column);
    }
  }

  @Override
  public void solveTransposed(double[] costs, int[] support, int count) {
    int size = count;
    for (int k = updates.length - 1; k >= 0; k--) {
      int position = updates[k].position;
      double entry = updates[k].transposed(costs, support, size);
      if (costs[position] != 0) {
        // A listed entry must not look unlisted.
        costs[position] = entry == 0 ? 1e-100 : entry;
      } else if (Math.abs(entry) > Vectors.NEGLIGIBLE) {
        costs[position] = entry;
        support[size++] = position;
      }
    }
    lu.solveTransposed(costs);
  }

  /** The identity with one column replaced, which is held with its zeros unless they are many. */
  private static final class Update {
    private static final int[] DENSE = {};

    final int position;
    private final double inversePivot;
    private final int[] indices;
    private final double[] values;

    Update(int position, double[] column, int[] support, int count, int height) {
      this.position = position;
      this.inversePivot = 1 / column[position];
      boolean dense = 6 * count > height;
      this.indices = dense ? DENSE : Arrays.copyOf(support, count);
      this.values = dense ? Arrays.copyOf(column, height) : new double[count];
      for (int k = 0; k < indices.length; k++) {
        values[k] = column[indices[k]];
      }
    }

    int work() {
      return 8 + (indices.length == 0 ? values.length / 4 : values.length);
    }

    void apply(double[] column) {
      double entry = column[position] * inversePivot;
      if (Math.abs(entry) > Vectors.NEGLIGIBLE) {
        if (indices.length == 0) {
          Vectors.addMultiple(column, -entry, values, values.length);
        } else {
          Vectors.addMultiple(column, -entry, indices, values, 0, values.length);
        }
      }
      column[position] = entry;
    }

    /** Returns the one entry of a row that changes. */
    double transposed(double[] row, int[] support, int count) {
      double own = row[position];
      row[position] = 0;
      double sum = own;
      if (indices.length == 0) {
        for (int k = 0; k < count; k++) {
          sum -= values[support[k]] * row[support[k]];
        }
      } else {
        for (int k = 0; k < indices.length; k++) {
          sum -= values[k] * row[indices[k]];
        }
      }
      row[position] = own;
      return sum * inversePivot;
    }
  }
}
