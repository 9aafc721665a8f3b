package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Span;
import org.matchproof.teamorder.check.Spectrum;

/**
 * Closes a branch in on its best line-ups. Narrow ranges give a cut that lies close above the
 * value, and the cut narrows the ranges. Its error is quadratic in their widths, so once they are
 * small each round gains more than the last.
 */
final class Narrowing {
  /** A round must leave less than this share of the error for another to follow. */
  private static final double PROGRESS = 0.7;

  /** A harmonic that errs by less than this share of the lower ones keeps its ranges. */
  private static final double IGNORED = 0.1;

  /** A range is left once it can shrink by no more than this share. */
  private static final double SLACK = 0.15;

  /** The logarithm of the least slope worth taking. */
  private static final double FLATTEST = -6;

  /** No tangent is of use across more than this range of angles. */
  private static final double WIDEST_TURN = 4.0 * Span.UNIT;

  private static final int CUTS_KEPT = 3;

  private final Branch branch;
  private final Relaxation relaxation;
  private final Spectrum spectrum;
  private final Incumbent incumbent;

  /** What rounding may cost a sum over the matches, in the ends of a span. */
  private final double noise;

  private final Map<Form, Double> errors = new LinkedHashMap<>();
  private Optional<Mixture> best = Optional.empty();
  private double surplus = Double.POSITIVE_INFINITY;

  Narrowing(Branch branch, Relaxation relaxation, int tilt, Incumbent incumbent) {
    this.branch = branch;
    this.relaxation = relaxation;
    this.spectrum = new Spectrum(branch.region().levels(), tilt);
    this.incumbent = incumbent;
    this.noise = 32.0 * incumbent.chances().matchCount();
  }

  /** Makes rounds for as long as they pay, and tells the listener of each. */
  void run(Runnable listener) {
    double before = Double.POSITIVE_INFINITY;
    try {
      while (round()) {
        listener.run();
        double now = error() + surplus;
        if (!(now < PROGRESS * before) || isFine()) {
          return;
        }
        before = now;
      }
    } catch (ArithmeticException tooLarge) {
      errors.clear();
    }
  }

  /** The best mixture under the last cut. */
  Optional<Mixture> best() {
    return best;
  }

  /** Returns the form whose width costs the cut most, unless more lies in the mixture itself. */
  Optional<Form> culprit() {
    boolean mixed = best.filter(mixture -> mixture.lineUps().size() > 1).isPresent();
    if (isFine() || (mixed && surplus > 2 * error())) {
      return Optional.empty();
    }
    return errors.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(form -> width(form) > 64 * noise);
  }

  /** Whether rounding hides the error, or so few pairings are left that counting ends sooner. */
  private boolean isFine() {
    int[][] options = branch.region().options();
    return error() < noise
        || Arrays.stream(options).mapToInt(players -> players.length).sum() <= 2 * options.length;
  }

  private double error() {
    return errors.values().stream().reduce(0.0, Double::sum);
  }

  private boolean round() {
    branch.raiseFloor(incumbent.value());
    errors.clear();
    int tilt = spectrum.tilt();
    tighten(Form.scale(tilt), 1);
    if (tilt <= 0) {
      tighten(Form.scale(tilt), -1);
    }
    long slope = slope();
    Node tangents = Node.array(tangents().stream().mapToObj(this::tangent).toList());
    int index = branch.nextCut(CUTS_KEPT);
    Node.Builder line = step("cut").put("index", index).put("tilt", tilt).put("tangents", tangents);
    if (branch.region().isClosed() || !branch.take(line.put("slope", Long.toString(slope)))) {
      return false;
    }
    Form cut = Form.cut(index);
    relaxation.forgetCuts();
    branch.require(cut, 1);
    best = relaxation.maximise(branch, cut, 1, (attained, bound) -> attained >= 0.99 * bound);
    if (best.isEmpty()) {
      return false;
    }
    best.get().lineUps().forEach(incumbent::consider);
    surplus = width(cut);
    branch.take(step("surplus").put("index", index));
    return !branch.region().isClosed();
  }

  /**
   * Returns the slope of a tangent to the floor's term if that is concave, and else of a secant.
   */
  private long slope() {
    Region region = branch.region();
    Form scale = Form.scale(spectrum.tilt());
    double origin =
        (double) Spectrum.logOfTail(region.levels(), spectrum.tilt(), region.floor()).middle();
    double low = (origin - region.range(scale).high()) / Span.UNIT;
    double width = Math.max(1e-14, width(scale) / Span.UNIT);
    double slope;
    if (spectrum.tilt() > 0) {
      double at = best.orElseGet(() -> Mixture.of(incumbent.lineUp())).mean(region, scale);
      slope = Math.exp(Math.max(low, Math.max(FLATTEST, Math.min(0, (origin - at) / Span.UNIT))));
    } else {
      slope = Math.exp(low + width) * -Math.expm1(-width) / width;
      errors.put(scale, Span.UNIT * Math.exp(low + width) * Math.min(1, width * width / 8));
    }
    return Math.max(1, Math.round(slope * Span.UNIT));
  }

  /** Narrows the harmonics that matter, and returns those that their tangents bound best. */
  private BitSet tangents() {
    int tilt = spectrum.tilt();
    BitSet tangents = new BitSet();
    long[] peaks = spectrum.peaks(branch.region());
    // Once a harmonic is too wide for a tangent, only the peaks of some later ones are lowered.
    int nextFlat = 0;
    for (int k = 1; k < peaks.length && !branch.region().isClosed(); k++) {
      Form real = Form.real(tilt, k);
      Form imaginary = Form.imaginary(tilt, k);
      if (k >= nextFlat
          && Math.min(peaks[k], remainder(k)) > Math.max(noise / 8, IGNORED * error())) {
        tighten(real, 1);
        if (nextFlat == 0) {
          tighten(imaginary, 1);
          tighten(imaginary, -1);
          if (width(imaginary) < WIDEST_TURN) {
            tighten(real, -1);
          }
        }
        peaks = spectrum.peaks(branch.region());
        nextFlat = nextFlat == 0 && remainder(k) < peaks[k] ? 0 : k + 1 + k / 2;
      }
      long remainder = remainder(k);
      tangents.set(k, remainder < peaks[k]);
      boolean tall = branch.region().known(imaginary).isPresent() && width(imaginary) > width(real);
      errors.put(tall ? imaginary : real, (double) Math.min(remainder, peaks[k]));
    }
    return tangents;
  }

  private Node tangent(int k) {
    int tilt = spectrum.tilt();
    return Node.wholes(k, centre(Form.real(tilt, k)), centre(Form.imaginary(tilt, k)));
  }

  private long remainder(int k) {
    Form real = Form.real(spectrum.tilt(), k);
    Form imaginary = Form.imaginary(spectrum.tilt(), k);
    return branch.region().known(imaginary).isPresent() && width(imaginary) < WIDEST_TURN
        ? spectrum.remainder(branch.region(), k, centre(real), centre(imaginary))
        : Long.MAX_VALUE;
  }

  private long centre(Form form) {
    return branch.region().range(form).middle();
  }

  private double width(Form form) {
    Span range = branch.region().range(form);
    return (double) (range.high() - range.low());
  }

  private void tighten(Form form, int sign) {
    Region region = branch.region();
    Span range = region.range(form);
    double end = sign > 0 ? range.low() : range.high();
    double centre =
        best.map(mixture -> Math.max(0, sign * (mixture.mean(region, form) - end))).orElse(0.0);
    relaxation.maximise(
        branch,
        form,
        sign,
        (attained, bound) -> bound - attained <= SLACK * Math.abs(bound - centre) + noise);
  }
}
