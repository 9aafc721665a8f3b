package org.matchproof.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Packings;

/**
 * Reliability branching: takes the split whose two sides lift the estimate most, as trials show at
 * first, and later as the record of its kind does.
 */
final class Brancher {
  /** A split is tried out only if its expected score is within this factor of the best so far. */
  private static final int CLOSE = 3;

  /** A split, with what each side is expected to gain. */
  record Choice(Split split, double below, double above) {
    double score() {
      return Math.max(below, 1e-7) * Math.max(above, 1e-7);
    }
  }

  private final Relaxation<?> relaxation;
  private final Packings packings;
  private final PseudoCosts record;
  private final Tuning tuning;

  Brancher(Relaxation<?> relaxation, Packings packings, PseudoCosts record, Tuning tuning) {
    this.relaxation = relaxation;
    this.packings = packings;
    this.record = record;
    this.tuning = tuning;
  }

  Choice choose(List<Split> splits, Box box, BigInteger cutoff) {
    List<Choice> choices = new ArrayList<>(splits.size());
    for (Split split : splits) {
      choices.add(new Choice(split, record.gain(split, false), record.gain(split, true)));
    }
    choices.sort((a, b) -> Double.compare(b.score(), a.score()));
    Choice best = null;
    int trials = choices.size() > 1 ? tuning.trials() : 0;
    for (Choice choice : choices) {
      if (best != null && choice.score() * CLOSE < best.score()) {
        break;
      }
      Split split = choice.split();
      if (trials > 0 && record.observations(split) < tuning.reliable()) {
        trials--;
        choice =
            new Choice(split, trial(split, false, box, cutoff), trial(split, true, box, cutoff));
      } else if (best != null && record.observations(split) == 0) {
        continue;
      }
      best = best == null || choice.score() > best.score() ? choice : best;
    }
    return Objects.requireNonNull(best);
  }

  boolean startsAbove(Choice choice) {
    return Double.isNaN(tuning.lean())
        ? choice.above() < choice.below()
        : choice.split().value() - choice.split().threshold() > tuning.lean();
  }

  private double trial(Split split, boolean above, Box box, BigInteger cutoff) {
    Box part = new Box(box);
    packings.split(part, split.variables(), split.threshold(), above);
    BigInteger least =
        part.isEmpty() ? null : relaxation.screen(part, cutoff).map(NodeBound::least).orElse(null);
    boolean closes = part.isEmpty() || (least != null && least.compareTo(cutoff) > 0);
    double after = closes ? Double.POSITIVE_INFINITY : relaxation.trial(part, cutoff);
    return learn(split, above, relaxation.estimate(), after, cutoff);
  }

  /** Notes a side's gain, and returns it. What lies far beyond the cutoff says little. */
  double learn(Split split, boolean above, double before, double after, BigInteger cutoff) {
    double gain = Math.min(after - before, 2 * (Estimates.of(cutoff, relaxation.bits()) - before));
    record.learn(split, above, gain);
    return gain;
  }
}
