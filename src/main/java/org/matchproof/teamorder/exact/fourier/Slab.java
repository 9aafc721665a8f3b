package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Levels;

/**
 * The line-ups whose saddle point, where they expect just short of the target, lies between two
 * tilts. Harmonics tell little about a line-up far from its saddle point, so a team that is nearly
 * sure to win is searched slab by slab, each at its own tilt.
 */
record Slab(int low, int high) {
  /** The lower end of a slab that has none. */
  private static final int OPEN = Integer.MIN_VALUE;

  /** A team that loses less often than this needs slabs. */
  private static final Rational RARELY = Rational.of(1, 50);

  /**
   * Returns the slab of all line-ups above the incumbent, or one tilt that serves them all. That
   * stays near 0 for a favourite, since an incumbent with few uncertain matches has its saddle
   * point far from those of its rivals.
   */
  static Slab first(Incumbent incumbent, int saddle) {
    int tilt = Math.max(saddle, -3 * reach(incumbent.chances().matchCount()));
    return Rational.ONE.subtract(incumbent.value()).isBelow(RARELY)
        ? new Slab(OPEN, 0)
        : new Slab(tilt, tilt);
  }

  /** The tilts within which the harmonics of a line-up tell about as much as at its saddle. */
  private static int reach(int matches) {
    return (int) Math.ceil(Levels.OCTAVE * 1.5 / Math.sqrt(matches));
  }

  /** Finds the tilt under which the incumbent expects half a win less than the target. */
  static int saddle(Incumbent incumbent) {
    Chances chances = incumbent.chances();
    int[] lineUp = incumbent.lineUp();
    int high = furthest(lineUp.length);
    int low = -high;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      double radius = Math.exp(Math.max(-700, Math.min(700, Chances.log(Levels.radius(middle)))));
      Pairings.Weight tilted =
          (match, player) ->
              1 / (1 + chances.loss(match, player) / (chances.win(match, player) * radius));
      if (tilted.sum(lineUp) < chances.target() - 0.5) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Beyond this tilt, a scale would not fit a span. */
  private static int furthest(int matches) {
    return Math.min(Form.FURTHEST, 4000 * Levels.OCTAVE / matches);
  }

  int tilt() {
    return low == OPEN ? high : (low + high) / 2;
  }

  /** Limits the scale of a slab's line-ups, which closes most slabs. */
  void confine(Branch branch, Relaxation relaxation) {
    Relaxation.Goal roughly = (attained, bound) -> attained >= 0.8 * bound;
    if (low == OPEN) {
      relaxation.maximise(branch, Form.mean(high), 1, roughly);
    } else if (low < high && branch.take(step("saddle").put("low", low).put("high", high))) {
      branch.require(Form.scale(low), -1);
      relaxation.maximise(branch, Form.scale(low), -1, roughly);
    }
  }

  /** Returns where to divide a slab that is too wide, so that one slab lies around the saddle. */
  OptionalInt middle(int saddle, int matches) {
    int reach = reach(matches);
    if (low != OPEN && high - low <= 3 * reach) {
      return OptionalInt.empty();
    }
    int onwards = low == OPEN ? high - Math.max(2 * reach, saddle - high) : (low + high) / 2;
    return IntStream.of(saddle + reach, saddle - reach, onwards)
        .filter(tilt -> tilt > low && tilt < high && tilt >= -furthest(matches))
        .findFirst();
  }
}
