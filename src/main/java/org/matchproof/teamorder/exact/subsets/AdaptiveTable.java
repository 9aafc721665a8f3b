package org.matchproof.teamorder.exact.subsets;

import java.util.Arrays;
import java.util.BitSet;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Workers;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.exact.Side;

/**
 * For each set of players used in the first matches and each number of wins so far, the best score
 * if every further player may be picked after seeing the results. No fixed line-up does better.
 *
 * <p>An entry is the upper half of a double, rounded up: as small as a float, with the whole range
 * of exponents. Only undecided numbers of wins are stored, and sets stand in colexicographic order.
 */
final class AdaptiveTable {
  private static final int CHUNK = 1 << 12;

  private final Chances chances;
  private final Side side;

  /** Binomial coefficients; those that overflow belong to no stored set. */
  private final int[][] choose;

  private final int[][] layers;

  AdaptiveTable(Chances chances, Side side, Context context) {
    Budget.reserve(Integer.BYTES * entries(chances.instance()));
    int matches = chances.matchCount();
    this.chances = chances;
    this.side = side;
    this.choose = new int[chances.playerCount() + 1][matches + 2];
    choose[0][0] = 1;
    for (int all = 1; all < choose.length; all++) {
      choose[all][0] = 1;
      for (int some = 1; some < matches + 2; some++) {
        choose[all][some] = choose[all - 1][some - 1] + choose[all - 1][some];
      }
    }
    this.layers = new int[matches + 1][0];
    for (int played = matches - 1; played >= 0; played--) {
      fillLayer(played, context);
    }
  }

  /** Returns the number of entries, counting at least one for each set. */
  static double entries(TeamOrderInstance instance) {
    double sets = 1;
    double entries = 0;
    for (int played = 0; played < instance.matchCount(); played++) {
      double layer = sets * Math.max(1, width(instance, played));
      entries += layer < Integer.MAX_VALUE / 2.0 ? layer : Double.POSITIVE_INFINITY;
      sets *= (instance.playerCount() - played) / (played + 1.0);
    }
    return entries;
  }

  /** The fewest wins after so many matches from which the target can still be reached. */
  private static int fewest(TeamOrderInstance instance, int played) {
    return Math.max(0, instance.target() - (instance.matchCount() - played));
  }

  private static int width(TeamOrderInstance instance, int played) {
    return Math.min(played + 1, instance.target()) - fewest(instance, played);
  }

  /** An upper bound on the optimum. */
  Rational bound() {
    return side.bound(Rational.exactly(score(0, 0, 0)));
  }

  /**
   * Returns, for each number of wins before a match, a bound on the score if this player takes it.
   *
   * @param after the players used once it is played
   */
  double[] outlook(int match, BitSet after, int player) {
    int rank = 0;
    int size = 0;
    for (int member = after.nextSetBit(0); member >= 0; member = after.nextSetBit(member + 1)) {
      rank += choose[member][++size];
    }
    double[] outlook = new double[Math.min(match, chances.target()) + 1];
    for (int wins = 0; wins < outlook.length; wins++) {
      outlook[wins] =
          chances.win(match, player) * score(match + 1, rank, wins + 1)
              + chances.loss(match, player) * score(match + 1, rank, wins);
    }
    return outlook;
  }

  private double score(int played, int rank, int wins) {
    int column = wins - fewest(chances.instance(), played);
    if (wins >= chances.target()) {
      return side.won();
    }
    return column < 0
        ? side.lost()
        : unpack(layers[played][rank * width(chances.instance(), played) + column]);
  }

  private void fillLayer(int played, Context context) {
    int sets = choose[chances.playerCount()][played];
    layers[played] = new int[sets * width(chances.instance(), played)];
    Workers.forEach(
        (sets + CHUNK - 1) / CHUNK,
        context.settings().threads(),
        chunk -> {
          context.budget().check();
          fill(played, chunk * CHUNK, Math.min(sets, (chunk + 1) * CHUNK));
        });
  }

  private void fill(int played, int from, int to) {
    TeamOrderInstance instance = chances.instance();
    int width = width(instance, played);
    int nextWidth = width(instance, played + 1);
    int shift = fewest(instance, played + 1) - fewest(instance, played);
    int[] next = layers[played + 1];
    int players = chances.playerCount();
    double[] best = new double[width];
    // The scores after the match. Those that the next layer does not store are decided, and stay.
    double[] after = new double[width + 1];
    after[width] = side.won();
    after[0] = side.lost();
    int[] members = unrank(from, played);
    for (int rank = from; rank < to; rank++, advance(members)) {
      Arrays.fill(best, side.lost());
      int others = 0;
      for (int i = 0; i < played; i++) {
        others += choose[members[i]][i + 2];
      }
      int below = 0;
      for (int player = 0; player < players; player++) {
        if (members[below] == player) {
          others += choose[player][below + 1] - choose[player][below + 2];
          below++;
          continue;
        }
        int row = (others + choose[player][below + 1]) * nextWidth;
        for (int i = 0; i < nextWidth; i++) {
          after[shift + i] = unpack(next[row + i]);
        }
        raise(best, after, chances.win(played, player), chances.loss(played, player));
      }
      for (int i = 0; i < width; i++) {
        layers[played][rank * width + i] = packUp(best[i]);
      }
    }
  }

  private static void raise(double[] best, double[] after, double win, double loss) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.max(best[i], loss * after[i] + win * after[i + 1]);
    }
  }

  /** Returns the members of a set in rising order, followed by a mark that is no player. */
  private int[] unrank(int rank, int size) {
    int[] members = new int[size + 1];
    members[size] = Integer.MAX_VALUE;
    int rest = rank;
    for (int i = size - 1; i >= 0; i--) {
      while (choose[members[i] + 1][i + 1] <= rest) {
        members[i]++;
      }
      rest -= choose[members[i]][i + 1];
    }
    return members;
  }

  private static void advance(int[] members) {
    for (int i = 0; i < members.length - 1; i++) {
      if (++members[i] < members[i + 1]) {
        return;
      }
      members[i] = i;
    }
  }

  /** Adds more than one step of the recurrence can have lost to rounding, and rounds up. */
  private static int packUp(double score) {
    double safe = score + Math.abs(score) * 0x1p-40 + Chances.TINY;
    return (int) (Double.doubleToRawLongBits(safe) >>> Integer.SIZE) + (safe > 0 ? 1 : 0);
  }

  private static double unpack(int entry) {
    return Double.longBitsToDouble((long) entry << Integer.SIZE);
  }
}
