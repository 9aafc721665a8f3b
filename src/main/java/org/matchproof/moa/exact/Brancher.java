package org.matchproof.moa.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.matchproof.moa.MoaInstance;

/**
 * Chooses the split whose two sides lower the bound most: by trial at first, and later from what
 * the trials showed.
 */
final class Brancher {
  private static final int RELIABLE = 1;
  private static final int TRIALS = 8;
  private static final int TRIAL_PIVOTS = 20;

  /** A split, and the expected fall of the bound on its lighter and its heavier side. */
  record Choice(Options.Split split, double lighterFall, double heavierFall) {
    double score() {
      return Math.max(lighterFall, 1e-9) * Math.max(heavierFall, 1e-9);
    }
  }

  private final MoaInstance market;
  private final Options options;
  private final DualSimplex trial;

  /** The falls for each unit of flow moved, by client and side, and how many were seen. */
  private final double[] falls;

  private final int[] seen;
  private double allFalls = 1e-3;
  private int allSeen = 1;

  Brancher(MoaInstance market, Options options, DualSimplex trial) {
    this.market = market;
    this.options = options;

    this.trial = trial;
    falls = new double[2 * market.clients().size()];
    seen = new int[falls.length];
  }

  Choice choose(DualSimplex simplex, List<Options.Split> splits, double cutoff) {
    List<Choice> choices = new ArrayList<>();
    for (Options.Split split : splits) {
      if (simplex.price(market.organization(split.client())) > 0) {
        choices.add(estimate(simplex, split));
      }
    }
    if (choices.isEmpty()) {
      splits.forEach(split -> choices.add(estimate(simplex, split)));
    }
    choices.sort(Comparator.comparingDouble(Choice::score).reversed());
    Choice best = null;
    int trials = 0;
    for (Choice choice : choices) {
      Options.Split split = choice.split();
      if (Math.min(seen[2 * split.client()], seen[2 * split.client() + 1]) < RELIABLE) {
        if (trials++ >= TRIALS) {
          continue;
        }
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

  private Choice estimate(DualSimplex simplex, Options.Split split) {
    double lighter = options.lighter(simplex, split);
    return new Choice(
        split, (1 - lighter) * rate(2 * split.client()), lighter * rate(2 * split.client() + 1));
  }

  private double rate(int slot) {
    return seen[slot] > 0 ? falls[slot] / seen[slot] : allFalls / allSeen;
  }

  private double attempt(DualSimplex simplex, Options.Split split, boolean heavier, double cutoff) {
    trial.copyFrom(simplex);
    options.keep(trial, split, heavier);
    trial.solve(cutoff, TRIAL_PIVOTS);
    double fall = simplex.objective() - Math.max(trial.objective(), cutoff);
    double lighter = options.lighter(simplex, split);
    learn(split, heavier, fall, heavier ? lighter : 1 - lighter);
    return fall;
  }

  long work() {
    return trial.work();
  }

  /** Notes how far the bound fell when a side of a split banned so much flow. */
  void learn(Options.Split split, boolean heavier, double fall, double moved) {
    if (fall >= 0 && moved > Options.WHOLE) {
      double rate = fall / moved;
      int slot = 2 * split.client() + (heavier ? 1 : 0);
      falls[slot] += rate;
      seen[slot]++;
      allFalls += rate;
      allSeen++;
    }
  }
}
