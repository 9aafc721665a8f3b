package org.matchproof.teamorder.exact;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;

/**
 * Bounds linear functions over the line-ups that meet a cut, by Lagrangian relaxation. The line-ups
 * on either side of the cut are kept, since those of one harmonic nearly suit the next.
 */
final class Probe {
  private static final int MOST_STEPS = 8;

  /** A bound is good enough within this share of its distance from the centre. */
  private static final double TOLERANCE = 0.1;

  private final Pairings pairings;
  private final Cut cut;
  private final int[] centre;
  private int[] inside;
  private int[] outside;

  /** Starts from a line-up that meets the cut. */
  Probe(Pairings pairings, Cut cut, int[] centre) {
    this.pairings = pairings;
    this.cut = cut;
    this.centre = centre;
    this.inside = centre;
    this.outside = centre;
  }

  /** The last line-up found to meet the cut. */
  int[] inside() {
    return inside;
  }

  /** Returns a number that no line-up that meets the cut exceeds. */
  double bound(Pairings.Weight function, Budget budget) {
    double bound = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double rate = rate(function);
      Optional<PricedLineUp> heaviest =
          pairings.heaviest(
              (match, player) -> function.of(match, player) + rate * cut.weight().of(match, player),
              budget);
      if (heaviest.isEmpty()) {
        return Double.NEGATIVE_INFINITY;
      }
      PricedLineUp best = heaviest.get();
      double charge = rate * cut.least();
      bound = Math.min(bound, best.bound() - charge + Math.abs(charge) * 0x1p-50);
      int[] found = best.lineUp();
      if (surplus(found) >= 0) {
        inside = found;
      } else {
        outside = found;
      }
      double attained = function.sum(inside) + rate(function) * surplus(inside);
      if (bound - attained <= TOLERANCE * (bound - function.sum(centre))
          || rate(function) == rate) {
        break;
      }
    }
    return bound;
  }

  /** The multiplier at which the two line-ups are worth the same. */
  private double rate(Pairings.Weight function) {
    double rate =
        (function.sum(outside) - function.sum(inside)) / (surplus(inside) - surplus(outside));
    return surplus(outside) < 0 && rate > 0 && rate < 0x1p60 ? rate : 0;
  }

  private double surplus(int[] lineUp) {
    return cut.weight().sum(lineUp) - cut.least();
  }
}
