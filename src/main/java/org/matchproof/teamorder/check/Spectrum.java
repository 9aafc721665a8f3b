package org.matchproof.teamorder.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;

/**
 * The value of a line-up as a sum over the harmonics of one tilt, by the discrete Fourier
 * transform.
 *
 * <p>Above tilt 0 the tail is the chance of winning, its sign is 1 and its edge is the target.
 * Otherwise they are the chance of losing, -1, and one win less. Then {@code sign * tail =
 * exp(scale) / r^edge * sum of Re(c_k exp(real_k + i imaginary_k))}.
 */
public final class Spectrum {
  private final Levels levels;
  private final int tilt;
  private final int sign;
  private final List<Coefficient> coefficients = new ArrayList<>();

  private record Coefficient(Span real, Span imaginary, Span length) {}

  public Spectrum(Levels levels, int tilt) {
    this.levels = levels;
    this.tilt = tilt;
    this.sign = tilt > 0 ? 1 : -1;
    int edge = edge(levels, tilt);
    Rational radius = Levels.radius(tilt);
    Rational ratio = radius.min(Rational.ONE.divide(radius));
    Span fall = Span.of(ratio.numerator(), ratio.denominator());
    int points = 2 * levels.harmonics() + 1;
    for (int k = 0; k <= levels.harmonics(); k++) {
      Span real = Span.ZERO;
      Span imaginary = Span.ZERO;
      for (long wins = tilt > 0 ? levels.instance().matchCount() : 0;
          sign * (wins - edge) >= 0;
          wins -= sign) {
        real = real.times(fall).plus(levels.cos(k * wins));
        imaginary = imaginary.times(fall).minus(levels.sin(k * wins));
      }
      // A harmonic stands for its conjugate too.
      real = real.times(k == 0 ? sign : 2 * sign).over(points);
      imaginary = imaginary.times(2 * sign).over(points);
      BigInteger square =
          BigInteger.valueOf(real.size()).pow(2).add(BigInteger.valueOf(imaginary.size()).pow(2));
      coefficients.add(new Coefficient(real, imaginary, Span.at(square.sqrt().longValue() + 1)));
    }
  }

  public int tilt() {
    return tilt;
  }

  /** Returns, for each harmonic from 1, a bound on the size of its term. */
  public long[] peaks(Region region) {
    long[] peaks = new long[coefficients.size()];
    long right = 0;
    for (int k = 1; k < peaks.length; k++) {
      if (k > 1) {
        // The real part is concave in 1 - cos(angle), and so lies below its secant from 0.
        Span ratio = Span.ONE.minus(levels.cos(k)).over(Span.ONE.minus(levels.cos(k - 1)));
        right = Span.at(Math.max(right, -100 * Span.UNIT)).times(ratio).high();
      }
      right = Math.min(right, region.known(Form.real(tilt, k)).orElse(Span.ZERO).high());
      peaks[k] = Series.exp(Span.at(right)).times(coefficients.get(k).length()).high();
    }
    return peaks;
  }

  /**
   * Returns by how much a term can stray from its tangent at a point: {@code |exp(d) - 1 - d| <=
   * |d|^2 (2 + exp(Re d)) / 6}.
   */
  public long remainder(Region region, int k, long a, long b) {
    Span real = region.range(Form.real(tilt, k));
    Span x = reach(real, a);
    Span y = reach(region.range(Form.imaginary(tilt, k)), b);
    Span growth = Series.exp(Span.at(a)).times(2).plus(Series.exp(Span.at(real.high())));
    Span size = growth.times(coefficients.get(k).length()).over(6);
    return size.times(x).times(x).plus(size.times(y).times(y)).high();
  }

  private static Span reach(Span range, long from) {
    return Span.at(range.minus(Span.at(from)).size());
  }

  /** Adds the cut that a line names, which every line-up above the floor meets. */
  void cut(Region region, Node line) {
    Span logOfTail = logOfTail(levels, tilt, region.floor());
    long[] weights = new long[levels.count()];
    // The floor's term is -sign * exp(z), where z is logOfTail - scale.
    Span rate = Span.at(line.get("slope").bigInteger().longValueExact());
    Refuted.unless(rate.low() > 0, "a slope must be positive");
    region.add(Form.scale(tilt), rate.times(sign), weights);
    Span constant = coefficients.get(0).real().minus(rate.times(logOfTail).times(sign));
    if (tilt > 0) {
      constant = constant.plus(rate.times(Series.log(rate).minus(Span.ONE)));
    } else {
      Span z = logOfTail.minus(region.range(Form.scale(tilt)));
      constant = constant.plus(Span.at(Math.max(above(z.low(), rate), above(z.high(), rate))));
    }
    long[] peaks = peaks(region);
    int k = 0;
    for (Node tangent : line.get("tangents").items()) {
      List<Node> parts = tangent.items(3);
      k = parts.get(0).integer(k + 1, levels.harmonics());
      long[] point = tangent.longs();
      constant = constant.plus(tangent(region, k, point[1], point[2], weights));
      peaks[k] = 0;
    }
    for (long peak : peaks) {
      constant = constant.plus(Span.at(peak));
    }
    long least = Math.negateExact(constant.high());
    region.replace(
        Form.cut(line.get("index").integer(0, Form.CUTS - 1)),
        new Region.Cut(level -> Span.at(weights[level]), least, tilt, region.floor(), logOfTail));
  }

  /** Returns the logarithm of a value's tail times r^edge. */
  public static Span logOfTail(Levels levels, int tilt, Rational value) {
    return Series.log(tail(tilt, value))
        .plus(Series.log(Levels.radius(tilt)).times(edge(levels, tilt)));
  }

  private static int edge(Levels levels, int tilt) {
    return levels.instance().target() - (tilt > 0 ? 0 : 1);
  }

  private static Rational tail(int tilt, Rational value) {
    return tilt > 0 ? value : Rational.ONE.subtract(value);
  }

  /**
   * A line-up beats a cut's floor by at most its surplus over the cut, in units of tail / exp(z).
   */
  static void cap(Region region, Form name) {
    Region.Cut cut = region.cut(name);
    Span surplus = region.range(name).minus(Span.at(cut.least()));
    Span scale = Span.at(region.range(Form.scale(cut.tilt())).high());
    Rational unit = Span.exactly(Series.exp(scale.minus(cut.logOfTail())).high());
    Rational gain = Span.exactly(surplus.high()).multiply(unit);
    region.cap(cut.floor().add(gain.multiply(tail(cut.tilt(), cut.floor()))));
  }

  private static long above(long z, Span rate) {
    return Series.exp(Span.at(z)).minus(rate.times(Span.at(z))).high();
  }

  /** Adds a term's tangent at a + ib to the weights, and returns the constant of its bound. */
  private Span tangent(Region region, int k, long a, long b, long[] weights) {
    Span length = Series.exp(Span.at(a));
    Span cos = Series.cos(Span.at(b)).times(length);
    Span sin = Series.sin(Span.at(b)).times(length);
    Coefficient c = coefficients.get(k);
    Span term = c.real().times(cos).minus(c.imaginary().times(sin));
    Span turn = c.real().times(sin).plus(c.imaginary().times(cos)).times(-1);
    region.add(Form.real(tilt, k), term, weights);
    region.add(Form.imaginary(tilt, k), turn, weights);
    return term.minus(term.times(Span.at(a)))
        .minus(turn.times(Span.at(b)))
        .plus(Span.at(remainder(region, k, a, b)));
  }
}
