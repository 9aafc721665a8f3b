package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Levels;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Span;

/**
 * Divides and closes branches by how many matches reach each level. The value depends on nothing
 * else, so this is exact, and equal players or opponents cost no extra branches.
 */
final class Counting {
  /** A count this close to a whole number is whole. */
  private static final double TOLERANCE = 1e-4;

  private Counting() {}

  /** Closes a branch, or else returns a split that parts its best mixture or sets that apart. */
  static Optional<Split> settle(
      Branch branch, Relaxation relaxation, Optional<Mixture> best, Incumbent incumbent) {
    Optional<Split> pairing = pairing(branch.region());
    // The last line-up of a branch need not be in the mixture that was best before.
    Optional<Split> split =
        best.filter(mixture -> pairing.isPresent())
            .or(
                () ->
                    relaxation.maximise(
                        branch, Form.mean(0), 1, (attained, bound) -> attained >= bound))
            .flatMap(
                mixture ->
                    fractional(branch.region(), mixture)
                        .or(() -> apart(branch, relaxation, mixture.lineUps().get(0), incumbent)));
    if (split.isEmpty() && !branch.region().isClosed()) {
      branch.raiseFloor(incumbent.value());
      branch.take(step("profile"));
    }
    return branch.region().isClosed()
        ? Optional.empty()
        : split.or(() -> Optional.of(pairing.orElseThrow()));
  }

  /** Lowers each count to a line-up's own, or returns a split at the first where that fails. */
  private static Optional<Split> apart(
      Branch branch, Relaxation relaxation, int[] lineUp, Incumbent incumbent) {
    incumbent.consider(lineUp);
    double[] counts = Mixture.of(lineUp).counts(branch.region().levels());
    int[] living = branch.region().living();
    for (int i = living.length - 1; i > 0 && !branch.region().isClosed(); i--) {
      Form count = Form.count(living[i]);
      long own = Math.round(counts[living[i]]) * Span.UNIT;
      if (branch.region().range(count).high() > own) {
        lower(branch, relaxation, count)
            .ifPresent(rival -> rival.lineUps().forEach(incumbent::consider));
        Span range = branch.region().range(count);
        if (range.high() > Math.max(own, range.low()) && !branch.region().isClosed()) {
          return Optional.of(Split.at(count, Math.max(own, range.low())));
        }
      }
    }
    return Optional.empty();
  }

  /** Lowers a count's upper end to that of the linear program. */
  static Optional<Mixture> lower(Branch branch, Relaxation relaxation, Form count) {
    return relaxation.maximise(
        branch,
        count,
        1,
        (attained, bound) ->
            Math.floor(bound / Span.UNIT + TOLERANCE) <= attained / Span.UNIT + 2 * TOLERANCE);
  }

  /** Prefers a count that is far from whole, at a level that is far from the next lower one. */
  private static Optional<Split> fractional(Region region, Mixture mixture) {
    double[] counts = mixture.counts(region.levels());
    int[] living = region.living();
    Optional<Split> best = Optional.empty();
    double record = -1;
    for (int i = 1; i < living.length; i++) {
      double count = counts[living[i]];
      double fraction = Math.abs(count - Math.rint(count));
      if (fraction > TOLERANCE) {
        Levels levels = region.levels();
        double score =
            fraction
                * levels.chance(living[i]).subtract(levels.chance(living[i - 1])).doubleValue();
        Form form = Form.count(living[i]);
        long at = ((long) count) * Span.UNIT;
        if (score > record && region.range(form).low() <= at && at < region.range(form).high()) {
          record = score;
          best = Optional.of(Split.at(form, at));
        }
      }
    }
    return best;
  }

  /** Only a mixture has these counts, so the match with the fewest options is decided. */
  private static Optional<Split> pairing(Region region) {
    int[][] options = region.options();
    return IntStream.range(0, options.length)
        .filter(open -> options[open].length > 1)
        .boxed()
        .min(Comparator.comparingInt(open -> options[open].length))
        .map(match -> Split.pairing(match, options[match][0]));
  }
}
