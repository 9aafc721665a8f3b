package org.matchproof.teamorder.approx;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Effort;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.check.Region.Filter;

/** The players who may take each match. */
public final class Pairings {
  /** A number for each pairing. */
  @FunctionalInterface
  public interface Weight {
    double of(int match, int player);

    default double sum(int[] lineUp) {
      double sum = 0;
      for (int match = 0; match < lineUp.length; match++) {
        sum += of(match, lineUp[match]);
      }
      return sum;
    }
  }

  private final int playerCount;
  private final int[][] options;

  /** Takes each match's players in rising order, which must not change afterwards. */
  public Pairings(int playerCount, int[][] options) {
    this.playerCount = playerCount;
    this.options = options;
  }

  public static Pairings all(int matchCount, int playerCount) {
    int[][] options = new int[matchCount][];
    Arrays.fill(options, IntStream.range(0, playerCount).toArray());
    return new Pairings(playerCount, options);
  }

  public static Pairings all(TeamOrderInstance instance) {
    return all(instance.matchCount(), instance.playerCount());
  }

  public Pairings where(Filter filter) {
    int[][] kept = new int[options.length][];
    Arrays.setAll(
        kept,
        match ->
            Arrays.stream(options[match]).filter(player -> filter.keeps(match, player)).toArray());
    return new Pairings(playerCount, kept);
  }

  /** Returns the pairings without those whose slack rules out a line-up of at least this weight. */
  public Pairings reaching(PricedLineUp heaviest, double weight) {
    return where((match, player) -> heaviest.slack(match, player) <= heaviest.bound() - weight);
  }

  public boolean contains(int match, int player) {
    return Arrays.binarySearch(options[match], player) >= 0;
  }

  public boolean holds(int[] lineUp) {
    for (int match = 0; match < lineUp.length; match++) {
      if (!contains(match, lineUp[match])) {
        return false;
      }
    }
    return true;
  }

  public int playerCount() {
    return playerCount;
  }

  /**
   * Returns the players who may take a match, in rising order. The caller must not change the
   * array.
   */
  public int[] options(int match) {
    return options[match];
  }

  /** Returns the weights by match and player, which are 0 outside these pairings. */
  public double[][] tabulate(Weight weight) {
    double[][] table = new double[options.length][playerCount];
    for (int match = 0; match < options.length; match++) {
      for (int player : options[match]) {
        table[match][player] = weight.of(match, player);
      }
    }
    return table;
  }

  /** Returns a heaviest line-up, if these pairings hold any line-up. */
  public Optional<PricedLineUp> heaviest(Weight weight, Budget budget) {
    return new Hungarian(options, tabulate(weight)).solve(budget);
  }

  /**
   * For pairings that hold no line-up, returns players to whom more matches than that are limited.
   */
  public IntStream bottleneck(Budget budget) {
    Hungarian failing = new Hungarian(options, tabulate((match, player) -> 0));
    return failing.solve(budget).isPresent() ? IntStream.empty() : failing.reached();
  }

  /** Like {@link #heaviest(Weight, Budget)}, and counts the steps that it may take. */
  Optional<int[]> heaviest(Weight weight, Effort effort) {
    effort.spend((long) options.length * options.length * playerCount);
    return heaviest(weight, effort.budget()).map(PricedLineUp::lineUp);
  }
}
