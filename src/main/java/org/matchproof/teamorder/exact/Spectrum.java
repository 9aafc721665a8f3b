package org.matchproof.teamorder.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;

/**
 * The score of a line-up as an exact sum of {@link Harmonic}s, in a unit near the incumbent's
 * score.
 *
 * <p>The wins have the generating function {@code G(z) = prod(1 - p + p z)}. Its values at more
 * than n points of a circle give its coefficients by the discrete Fourier transform, and so the
 * score. The circle passes through the incumbent's saddle point, where the terms hardly cancel.
 * They shrink like {@code exp(-variance * angle^2 / 2)}, so only the first few matter.
 */
final class Spectrum {
  /** Keeps the squared radius within the range of doubles. */
  private static final double LARGEST_LOG_RADIUS = 200;

  private static final int BISECTIONS = 40;

  private final double logRadius;
  private final Side side;
  private final Rational unit;
  private final List<Harmonic> harmonics = new ArrayList<>();

  /**
   * A linear function of the line-up that is at least the score wherever every psi is in its box.
   */
  record Majorant(Pairings.Weight weight, double constant) {}

  /** Builds the spectrum around an incumbent whose value is neither 0 nor 1. */
  Spectrum(Incumbent incumbent, Pairings pairings, Budget budget) {
    Chances chances = incumbent.chances();
    this.logRadius = saddle(chances, incumbent.lineUp());
    this.side = logRadius > 0 ? Side.WINNING : Side.LOSING;
    Rational score = side.score(incumbent.value()).abs();
    int exponent = score.denominator().bitLength() - score.numerator().bitLength();
    this.unit = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(exponent));
    // An odd number of points avoids z < 0, where a factor can vanish. Conjugate points share a
    // term.
    int points = (chances.matchCount() + 1) | 1;
    for (int frequency = 0; 2 * frequency < points; frequency++) {
      budget.check();
      harmonics.add(
          new Harmonic(
              chances,
              pairings,
              logRadius,
              2 * Math.PI * frequency / points,
              coefficient(chances, frequency, points, exponent)));
    }
  }

  Spectrum(Spectrum original) {
    this.logRadius = original.logRadius;
    this.side = original.side;
    this.unit = original.unit;
    original.harmonics.forEach(harmonic -> harmonics.add(new Harmonic(harmonic)));
  }

  /** Returns each pairing's chance after its odds are multiplied by a radius. */
  static Pairings.Weight tilted(Chances chances, double logRadius) {
    double radius = Math.exp(logRadius);
    return (match, player) ->
        chances.win(match, player)
            * radius
            / (chances.loss(match, player) + chances.win(match, player) * radius);
  }

  /** Finds the tilt under which a line-up expects half a win less than the target. */
  private static double saddle(Chances chances, int[] lineUp) {
    double low = -LARGEST_LOG_RADIUS;
    double high = LARGEST_LOG_RADIUS;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (tilted(chances, middle).sum(lineUp) < chances.target() - 0.5) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Sums {@code z^-wins} over the numbers of wins on the score's side, from the one next to the
   * target outwards.
   */
  private Harmonic.Coefficient coefficient(
      Chances chances, int frequency, int points, int exponent) {
    int direction = side == Side.WINNING ? 1 : -1;
    int nearest = side == Side.WINNING ? chances.target() : chances.target() - 1;
    double real = 0;
    double imaginary = 0;
    double mass = 0;
    for (int wins = nearest; wins >= 0 && wins <= chances.matchCount(); wins += direction) {
      double size = (frequency == 0 ? 1.0 : 2.0) / points * Math.exp((nearest - wins) * logRadius);
      double angle = 2 * Math.PI * ((long) frequency * wins % points) / points;
      real += direction * size * Math.cos(angle);
      imaginary -= direction * size * Math.sin(angle);
      mass += size;
    }
    return new Harmonic.Coefficient(
        real, imaginary, mass, exponent * Math.log(2) - nearest * logRadius);
  }

  double logRadius() {
    return logRadius;
  }

  List<Harmonic> harmonics() {
    return harmonics;
  }

  /**
   * By how much the majorant may overrate a line-up, apart from rounding. It is infinite after an
   * overflow.
   */
  double error() {
    double error = harmonics.stream().mapToDouble(harmonic -> harmonic.tangent().error()).sum();
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  Majorant majorant(Pairings pairings, Budget budget) {
    double[][] weights = new double[pairings.matchCount()][pairings.playerCount()];
    double constant = 0;
    for (Harmonic harmonic : harmonics) {
      budget.check();
      Harmonic.Tangent tangent = harmonic.tangent();
      constant += tangent.constant();
      if (tangent.isFlat()) {
        continue;
      }
      Pairings.Weight real = harmonic.towards(Box.Edge.RIGHT, pairings);
      Pairings.Weight imaginary = harmonic.towards(Box.Edge.TOP, pairings);
      for (int match = 0; match < weights.length; match++) {
        for (int player : pairings.options(match)) {
          weights[match][player] +=
              tangent.real() * real.of(match, player)
                  - tangent.imaginary() * imaginary.of(match, player);
        }
      }
    }
    return new Majorant((match, player) -> weights[match][player], constant);
  }

  /** Returns a little less than the score of this probability. */
  double scoreBelow(Rational value) {
    double score = side.score(value).divide(unit).doubleValue();
    return score - Math.abs(score) * 0x1p-48 - Chances.TINY;
  }

  /** Returns the bound on the probability that a bound on the score gives. */
  Rational bound(double score) {
    return side.bound(Rational.exactly(Math.nextUp(score)).multiply(unit));
  }
}
