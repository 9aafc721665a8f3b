package org.matchproof.teamorder.approx;

import java.util.Arrays;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * Swaps two players, or brings one on from the bench, while that raises the chance of the target.
 */
public final class LocalSearch implements Algorithm<TeamOrderInstance, LineUp> {
  /** The most steps of the recurrence; a pass over all pairs of n matches takes about n^3. */
  private static final double WORK = 1e9;

  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public String summary() {
    return "from max-weight, swaps and substitutes players while that helps";
  }

  @Override
  public LineUp run(TeamOrderInstance instance, Context context) {
    Chances chances = new Chances(instance);
    return LineUp.of(
        improve(chances, MaxWeight.lineUp(chances, context.budget()).toArray(), context.budget()));
  }

  /** Returns a line-up that is no worse than the given one. */
  public static int[] improve(Chances chances, int[] start, Budget budget) {
    int matches = start.length;
    int[] places = LineUps.fill(start, chances.playerCount());
    int quiet = 0;
    for (long step = 0; quiet < matches && step < WORK / matches / matches; step++) {
      budget.check();
      int match = (int) (step % matches);
      boolean substituted = substitute(chances, places, match);
      boolean swapped = swapWithLater(chances, places, match);
      quiet = substituted || swapped ? 0 : quiet + 1;
    }
    return Arrays.copyOf(places, matches);
  }

  private static boolean substitute(Chances chances, int[] places, int match) {
    TeamOrderInstance instance = chances.instance();
    int before = places[match];
    for (int seat = chances.matchCount(); seat < places.length; seat++) {
      if (instance.win(places[seat], match).isAbove(instance.win(places[match], match))) {
        swap(places, match, seat);
      }
    }
    return places[match] != before;
  }

  /** Two matches matter only when the others bring one or two wins fewer than the target. */
  private static boolean swapWithLater(Chances chances, int[] places, int first) {
    int matches = chances.matchCount();
    double[][] after = new double[matches][];
    after[matches - 1] = new double[] {1};
    for (int match = matches - 1; match > first + 1; match--) {
      after[match - 1] = chances.extend(after[match], match, places[match]);
    }
    double[] before = chances.wins(Arrays.copyOf(places, first));
    boolean swapped = false;
    for (int second = first + 1; second < matches; second++) {
      double oneShort = together(before, after[second], chances.target() - 1);
      double twoShort = together(before, after[second], chances.target() - 2);
      int a = places[first];
      int b = places[second];
      double gained =
          oneShort * chances.loss(first, a) * chances.loss(second, b)
              + twoShort * chances.win(first, b) * chances.win(second, a);
      double lost =
          oneShort * chances.loss(first, b) * chances.loss(second, a)
              + twoShort * chances.win(first, a) * chances.win(second, b);
      if (chances.isClearlyAbove(gained, lost)) {
        swap(places, first, second);
        swapped = true;
      }
      before = chances.extend(before, second, places[second]);
    }
    return swapped;
  }

  /** Returns the probability that two groups of matches bring exactly so many wins. */
  private static double together(double[] one, double[] other, int wins) {
    double sum = 0;
    for (int own = Math.max(0, wins - other.length + 1); own <= wins && own < one.length; own++) {
      sum += one[own] * other[wins - own];
    }
    return sum;
  }

  private static void swap(int[] places, int a, int b) {
    int player = places[a];
    places[a] = places[b];
    places[b] = player;
  }
}
