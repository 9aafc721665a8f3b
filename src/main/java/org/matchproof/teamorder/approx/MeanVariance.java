package org.matchproof.teamorder.approx;

import java.util.stream.Stream;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Effort;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * The second branch of the approximation scheme: for each step of 1/n in the variance, a budgeted
 * and a rewarded matching, of which the normal approximation picks the best.
 */
public final class MeanVariance implements Algorithm<TeamOrderInstance, LineUp> {
  @Override
  public String name() {
    return "mean-variance";
  }

  @Override
  public String summary() {
    return "the most expected wins at each variance, scored by the normal approximation";
  }

  @Override
  public LineUp run(TeamOrderInstance instance, Context context) {
    return LineUp.of(best(new Chances(instance), Effort.unlimited(context.budget())));
  }

  public static int[] best(Chances chances, Effort effort) {
    return best(chances, Pairings.all(chances.instance()), effort);
  }

  /** Returns the best-scoring line-up found within pairings that hold at least one. */
  static int[] best(Chances chances, Pairings pairings, Effort effort) {
    BudgetedMatching budgeted =
        new BudgetedMatching(chances, pairings, BudgetedMatching.Limit.AT_MOST, effort);
    BudgetedMatching rewarded =
        new BudgetedMatching(chances, pairings, BudgetedMatching.Limit.AT_LEAST, effort);
    int matches = chances.matchCount();
    int[] best = budgeted.heaviest();
    double record = score(chances, best);
    Pairings.Weight variance = chances::variance;
    int cells = matches * matches / 4 + 1;
    int middle = (int) (variance.sum(best) * matches);
    // Going outwards from the heaviest line-up finds good scores early, and they rule out most
    // cells.
    for (int step = 0; step <= 2 * cells; step++) {
      int cell = middle + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (cell < 0 || cell >= cells) {
        continue;
      }
      effort.spend(matches);
      double low = (double) cell / matches;
      double high = (cell + 1.0) / matches;
      double ceiling = Math.min(budgeted.ceiling(high), rewarded.ceiling(low));
      if (Math.max(score(chances, ceiling, low), score(chances, ceiling, high)) <= record) {
        continue;
      }
      for (int[] found :
          Stream.concat(budgeted.solve(high).stream(), rewarded.solve(low).stream()).toList()) {
        double score = score(chances, found);
        if (score > record) {
          record = score;
          best = found;
        }
      }
    }
    return best;
  }

  private static double score(Chances chances, int[] lineUp) {
    Pairings.Weight mean = chances::win;
    Pairings.Weight variance = chances::variance;
    return score(chances, mean.sum(lineUp), variance.sum(lineUp));
  }

  /**
   * The standard deviations by which the mean clears the point halfway between failing and reaching
   * the target.
   */
  private static double score(Chances chances, double mean, double variance) {
    return (mean - chances.target() + 0.5) / Math.sqrt(variance + Chances.TINY);
  }
}
