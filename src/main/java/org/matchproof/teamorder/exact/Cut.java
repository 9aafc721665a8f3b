package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;

/** An inequality that every line-up meets if it is at least as good as the incumbent. */
record Cut(Pairings.Weight weight, double least) {
  /** Far more than rounding can cost the cuts here, per match and per unit of tilt. */
  private static final double ALLOWANCE = 1e-6;

  /** Tilts beyond this are not tried. */
  private static final double FURTHEST_TILT = 40;

  /**
   * By Chernoff's bound, the probability of the target is at most {@code G(r) / r^target} for any r
   * above 1.
   */
  static Cut chernoff(Incumbent incumbent, Pairings pairings, double logRadius) {
    Chances chances = incumbent.chances();
    double tilt = Math.max(logRadius, spacing(chances));
    double least = Chances.log(incumbent.value()) + chances.target() * tilt;
    return new Cut(logFactors(chances, pairings, tilt, 1), least - allowance(chances, tilt));
  }

  /**
   * For an incumbent above 1/2. A median is the mean rounded up or down, so a lower mean loses at
   * least half the time.
   */
  static Cut median(Chances chances) {
    return new Cut(chances::win, chances.target() - 1 - allowance(chances, 0));
  }

  /**
   * For an incumbent above 1/2 and an optimum below 1. Let t be one win short of the target, and r
   * the tilt at which a line-up expects t wins. Then t is the tilted mode, so the line-up loses
   * with at least {@code G(r) / r^t / sqrt(1 + 3n)}. The logarithm of that is least at r and bends
   * by at most n / 4, so a grid of tilts stands in for r. Each tilt allows some slack against its
   * own prices, and a pairing counts its least share of any.
   */
  static Optional<Cut> reverseChernoff(Incumbent incumbent, Pairings pairings, Budget budget) {
    Chances chances = incumbent.chances();
    int shortOf = chances.target() - 1;
    double most =
        Chances.log(Rational.ONE.subtract(incumbent.value()))
            + Math.log(1 + 3.0 * chances.matchCount()) / 2
            + 1.0 / 8;
    double[][] share = pairings.tabulate((match, player) -> 2);
    double[] benchShare = new double[chances.playerCount()];
    Arrays.fill(benchShare, 2);
    for (int step = 0; step * spacing(chances) < FURTHEST_TILT; step++) {
      double tilt = -step * spacing(chances);
      PricedLineUp best =
          pairings.heaviest(logFactors(chances, pairings, tilt, -1), budget).orElseThrow();
      double room = best.bound() + most + shortOf * tilt + allowance(chances, tilt);
      if (room > 0) {
        for (int match = 0; match < share.length; match++) {
          for (int player : pairings.options(match)) {
            share[match][player] = Math.min(share[match][player], best.slack(match, player) / room);
          }
        }
        Arrays.setAll(
            benchShare, player -> Math.min(benchShare[player], best.price(player) / room));
      }
      // Up to 1 / (t + 2) above t, the mode is still t (Darroch), so no line-up needs a further
      // tilt.
      double lastMean = shortOf + 0.5 / (shortOf + 2);
      Pairings.Weight tilted = Spectrum.tilted(chances, tilt);
      if (tilted.sum(best.lineUp()) < lastMean
          && pairings.heaviest(tilted, budget).orElseThrow().bound() < lastMean) {
        return Optional.of(
            new Cut(
                (match, player) -> benchShare[player] - share[match][player],
                Arrays.stream(benchShare).sum() - 1 - ALLOWANCE * benchShare.length));
      }
    }
    return Optional.empty();
  }

  /** Half this step from the best tilt raises the logarithm of Chernoff's bound by at most 1/8. */
  private static double spacing(Chances chances) {
    return 2 / Math.sqrt(chances.matchCount());
  }

  private static double allowance(Chances chances, double tilt) {
    return ALLOWANCE * chances.matchCount() * (1 + Math.abs(tilt));
  }

  /** Returns each pairing's share of {@code sign * log G(exp(tilt))}. */
  private static Pairings.Weight logFactors(
      Chances chances, Pairings pairings, double tilt, int sign) {
    double radius = Math.exp(tilt);
    double[][] table =
        pairings.tabulate(
            (match, player) ->
                sign * Math.log(chances.loss(match, player) + chances.win(match, player) * radius));
    return (match, player) -> table[match][player];
  }
}
