package org.matchproof.teamorder.exact;

import org.jspecify.annotations.Nullable;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Pairings;

/**
 * One term of the {@link Spectrum}: {@code Re(c exp(psi))}, where psi is the sum over a line-up of
 * {@code log(1 - p + p z)} at one complex point z. Since psi is linear in the line-up, assignment
 * problems can confine it to a box, and within the box the term stays close to its tangent.
 */
final class Harmonic {

  /** A term this small, beside a score of about 1, is lost in rounding anyway. */
  private static final double NEGLIGIBLE = 1e-14;

  private final Chances chances;
  private final double zReal;
  private final double zImaginary;
  private final double squaredSine;
  private final Coefficient coefficient;

  /** More than the rounding error of any psi, and than the relative error of c. */
  private final double noise;

  private final Box box;

  private double @Nullable [][] realParts;
  private double @Nullable [][] imaginaryParts;

  /**
   * The number c, as {@code (real + i imaginary) exp(logScale)}.
   *
   * @param mass the sum of the sizes of the numbers that were added up to the first factor
   */
  record Coefficient(double real, double imaginary, double mass, double logScale) {}

  /**
   * What holds throughout the box, where T is {@code c exp(psi)} and w is {@code real + i
   * imaginary}.
   *
   * @param constant Re(T) is at most this plus Re(w psi)
   * @param error the part of the constant that a smaller box would save
   * @param rounding the part of the constant that covers rounding
   * @param drift T is within this of w
   */
  record Tangent(
      double real, double imaginary, double constant, double error, double rounding, double drift) {
    boolean isFlat() {
      return real == 0 && imaginary == 0;
    }
  }

  Harmonic(
      Chances chances, Pairings pairings, double logRadius, double angle, Coefficient coefficient) {
    this.chances = chances;
    this.zReal = Math.exp(logRadius) * Math.cos(angle);
    this.zImaginary = Math.exp(logRadius) * Math.sin(angle);
    this.squaredSine = Math.pow(Math.sin(angle / 2), 2);
    this.coefficient = coefficient;
    // Cancellation in 1 - p + p z costs at most 1 / cos(angle / 2), and no logarithm exceeds the
    // size.
    double cosine = Math.cos(angle / 2);
    double size = 1 + Math.abs(logRadius) + angle - Math.log(cosine);
    double terms = chances.matchCount() + 8;
    this.noise =
        0x1p-51 * (terms * (4 / cosine + terms * size) + 4 * Math.abs(coefficient.logScale()));
    this.box = new Box(noise);
    for (int match = 0; match < chances.matchCount(); match++) {
      widen(match, pairings.options(match));
    }
  }

  Harmonic(Harmonic original) {
    this.chances = original.chances;
    this.zReal = original.zReal;
    this.zImaginary = original.zImaginary;
    this.squaredSine = original.squaredSine;
    this.coefficient = original.coefficient;
    this.noise = original.noise;
    this.realParts = original.realParts;
    this.imaginaryParts = original.imaginaryParts;
    this.box = new Box(original.box);
  }

  /** Makes room for whichever player takes a match. The argument grows with the chance. */
  private void widen(int match, int[] options) {
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    int weakest = options[0];
    int strongest = options[0];
    for (int player : options) {
      double square = squaredLength(match, player);
      longest = Math.max(longest, square);
      shortest = Math.min(shortest, square);
      weakest = hasLongerOdds(match, player, weakest) ? player : weakest;
      strongest = hasLongerOdds(match, strongest, player) ? player : strongest;
    }
    box.add(
        Math.log(longest) / 2,
        -Math.log(shortest) / 2,
        imaginary(match, strongest),
        -imaginary(match, weakest));
  }

  private boolean hasLongerOdds(int match, int one, int other) {
    return chances.win(match, one) * chances.loss(match, other)
        < chances.win(match, other) * chances.loss(match, one);
  }

  boolean isEmpty() {
    return box.isEmpty();
  }

  private double squaredLength(int match, int player) {
    double x = chances.loss(match, player) + chances.win(match, player) * zReal;
    double y = chances.win(match, player) * zImaginary;
    return x * x + y * y;
  }

  /** The real part of a pairing's share of psi. */
  double real(int match, int player) {
    return Math.log(squaredLength(match, player)) / 2;
  }

  double imaginary(int match, int player) {
    return Math.atan2(
        chances.win(match, player) * zImaginary,
        chances.loss(match, player) + chances.win(match, player) * zReal);
  }

  /**
   * Returns how far each pairing moves psi towards an edge. Later calls must not ask about further
   * pairings.
   */
  Pairings.Weight towards(Box.Edge edge, Pairings pairings) {
    if (realParts == null || imaginaryParts == null) {
      realParts = pairings.tabulate(this::real);
      imaginaryParts = pairings.tabulate(this::imaginary);
    }
    double[][] parts = edge == Box.Edge.RIGHT || edge == Box.Edge.LEFT ? realParts : imaginaryParts;
    int sign = edge == Box.Edge.RIGHT || edge == Box.Edge.TOP ? 1 : -1;
    return (match, player) -> sign * parts[match][player];
  }

  /**
   * Moves an edge in to a bound on the sum of {@link #towards}. Each edge may have its own thread.
   */
  void confine(Box.Edge edge, double bound) {
    box.confine(edge, bound + noise);
  }

  /**
   * Limits the real part of psi by that at a smaller angle, which saves the many high harmonics
   * their assignment problems. With s the squared sine of half the angle, a pairing's share is its
   * share at angle 0 plus {@code log(1 - s v) / 2} for some v. That is concave in s, so it lies
   * below its secant from s = 0.
   */
  void follow(Harmonic constant, Harmonic lower) {
    double ratio = squaredSine / lower.squaredSine;
    double leastConstant = constant.box.right() - constant.box.width();
    confine(Box.Edge.RIGHT, ratio * lower.box.right() - (ratio - 1) * leastConstant);
  }

  /**
   * Returns the tangent at the centre of the box, or the term's greatest size if that errs less.
   */
  Tangent tangent() {
    double right = box.right();
    double top = box.top();
    double halfWidth = box.width() / 2;
    double halfHeight = box.height() / 2;
    double x = right - halfWidth;
    double y = top - halfHeight;
    double radius = Math.hypot(halfWidth, halfHeight);
    double length = Math.hypot(coefficient.real(), coefficient.imaginary());
    double growth = Math.exp(right + coefficient.logScale());
    double central = Math.exp(x + coefficient.logScale());
    double peak = length * growth;
    // |exp(d) - 1 - d| <= |d|^2 (2 + exp(Re d)) / 6, from the integral form of the remainder.
    double remainder = length * radius * radius * (2 * central + growth) / 6;
    double rounding = 4 * noise * coefficient.mass() * growth * (1 + radius) + Chances.TINY;
    if (peak < NEGLIGIBLE || peak <= remainder) {
      return new Tangent(0, 0, peak + rounding, peak, rounding, peak + rounding);
    }
    double real =
        central * (coefficient.real() * Math.cos(y) - coefficient.imaginary() * Math.sin(y));
    double imaginary =
        central * (coefficient.real() * Math.sin(y) + coefficient.imaginary() * Math.cos(y));
    return new Tangent(
        real,
        imaginary,
        real * (1 - x) + imaginary * y + remainder + rounding,
        remainder,
        rounding,
        peak * radius + rounding);
  }
}
