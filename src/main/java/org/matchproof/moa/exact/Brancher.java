package org.matchproof.moa.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.matchproof.moa.MoaInstance;

/**
 * Chooses the split whose two cases lower the bound most: by trial at first, and later from what
 * the trials showed.
 */
final class Brancher {
  private static final int MOST_TRIALS = 8;
  private static final int TRIAL_PIVOTS = 15;

  /** A split of a new kind is tried only if its guessed score is within this factor of the best. */
  private static final int CLOSE = 3;

  /** A split, and the expected fall of the bound in its lower and its upper case. Best first. */
  record Choice(Split split, double lowerFall, double upperFall) implements Comparable<Choice> {
    double score() {
      return Math.max(lowerFall, 1e-9) * Math.max(upperFall, 1e-9);
    }

    @Override
    public int compareTo(Choice other) {
      return Double.compare(other.score(), score());
    }
  }

  /** The mean falls of the bound for each unit of flow moved. */
  private static final class Means {
    private final double[] sums;
    private final int[] counts;

    Means(int slots) {
      sums = new double[slots];
      counts = new int[slots];
    }

    void add(int slot, double rate) {
      sums[slot] += rate;
      counts[slot]++;
    }

    boolean knows(int slot) {
      return counts[slot] > 0;
    }

    double mean(int slot) {
      return sums[slot] / counts[slot];
    }
  }

  private final DualSimplex trial;
  private final int clients;

  /** One slot for each kind of split and case. */
  private final Means byKind;

  /** One slot for all clients' splits, and one for all tallies'. */
  private final Means overall = new Means(2);

  Brancher(MoaInstance market, DualSimplex trial) {
    this.trial = trial;
    clients = market.clients().size();
    byKind = new Means(2 * (clients + Tallies.KINDS * market.organizations().size()));
    overall.add(0, 0.01);
    overall.add(1, 0.1);
  }

  Choice choose(DualSimplex simplex, List<Split> splits, double cutoff) {
    List<Choice> choices = new ArrayList<>();
    for (Split split : splits) {
      if (isTally(split) || simplex.price(split.organization()) > 0) {
        choices.add(estimate(simplex, split));
      }
    }
    if (choices.isEmpty()) {
      splits.forEach(split -> choices.add(estimate(simplex, split)));
    }
    Collections.sort(choices);
    Choice best = null;
    int trials = 0;
    for (Choice choice : choices) {
      Split split = choice.split();
      if (!byKind.knows(slot(split, false)) || !byKind.knows(slot(split, true))) {
        if (trials == MOST_TRIALS || (best != null && choice.score() * CLOSE < best.score())) {
          continue;
        }
        trials++;
        choice =
            new Choice(
                split,
                attempt(simplex, split, false, cutoff),
                attempt(simplex, split, true, cutoff));
      }
      if (best == null || choice.score() > best.score()) {
        best = choice;
      }
    }
    return Objects.requireNonNull(best);
  }

  private Choice estimate(DualSimplex simplex, Split split) {
    double lower = split.lower(simplex);
    return new Choice(split, (1 - lower) * rate(split, false), lower * rate(split, true));
  }

  private double rate(Split split, boolean upper) {
    int slot = slot(split, upper);
    return byKind.knows(slot) ? byKind.mean(slot) : overall.mean(isTally(split) ? 1 : 0);
  }

  private double attempt(DualSimplex simplex, Split split, boolean upper, double cutoff) {
    trial.copyFrom(simplex);
    split.keep(trial, upper);
    trial.solve(cutoff, isTally(split) ? 2 * TRIAL_PIVOTS : TRIAL_PIVOTS);
    double fall = simplex.objective() - Math.max(trial.objective(), cutoff);
    learn(split, upper, split.lower(simplex), fall);
    return fall;
  }

  /**
   * Notes how far the bound fell in a case of a split, whose lower case had so much of the flow.
   */
  void learn(Split split, boolean upper, double lower, double fall) {
    double moved = upper ? lower : 1 - lower;
    if (fall >= 0 && moved > Options.WHOLE) {
      // An empty case falls all the way to the cutoff, which says little about the next one.
      double rate = Math.min(fall, 1) / moved;
      byKind.add(slot(split, upper), rate);
      overall.add(isTally(split) ? 1 : 0, rate);
    }
  }

  private boolean isTally(Split split) {
    return split.kind() >= clients;
  }

  private static int slot(Split split, boolean upper) {
    return 2 * split.kind() + (upper ? 1 : 0);
  }
}
