package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.teamorder.approx.PricedLineUp;

/**
 * Guides a sweep by the tangents of the harmonics. A label's summary is the slack that it has spent
 * against the majorant's prices, followed by the real and imaginary parts of each psi so far.
 */
final class TangentGuide implements Sweep.Guide {
  /** Beyond this distance in psi, two labels are not compared. It keeps exp below 2. */
  private static final double NEAR = 0.69;

  private final Schedule schedule;
  private final PricedLineUp prices;
  private final double allowance;
  private final Harmonic.Tangent[] tangents;
  private final double rounding;

  /** By turn and option, the pairing's own summary. */
  private final double[][][] shares;

  /** Guides towards the line-ups that weigh at least so much under the majorant. */
  TangentGuide(
      List<Harmonic> harmonics,
      Schedule schedule,
      PricedLineUp prices,
      double least,
      Budget budget) {
    this.schedule = schedule;
    this.prices = prices;
    this.allowance = prices.bound() - least;
    this.tangents = harmonics.stream().map(Harmonic::tangent).toArray(Harmonic.Tangent[]::new);
    this.rounding = Arrays.stream(tangents).mapToDouble(Harmonic.Tangent::rounding).sum();
    this.shares = new double[schedule.turns()][][];
    Budget.reserve(
        IntStream.range(0, shares.length)
            .mapToDouble(
                turn -> 2.0 * Double.BYTES * tangents.length * schedule.options(turn).length)
            .sum());
    for (int turn = 0; turn < shares.length; turn++) {
      budget.check();
      int match = schedule.match(turn);
      shares[turn] =
          Arrays.stream(schedule.options(turn))
              .mapToObj(player -> share(harmonics, match, player))
              .toArray(double[][]::new);
    }
  }

  private double[] share(List<Harmonic> harmonics, int match, int player) {
    double[] share = start();
    share[0] = prices.slack(match, player);
    for (int k = 0; k < tangents.length; k++) {
      share[2 * k + 1] = harmonics.get(k).real(match, player);
      share[2 * k + 2] = harmonics.get(k).imaginary(match, player);
    }
    return share;
  }

  @Override
  public double[] start() {
    return new double[1 + 2 * tangents.length];
  }

  @Override
  public Optional<Sweep.Step> step(int turn, BitSet used, int player) {
    double[] share = shares[turn][Arrays.binarySearch(schedule.options(turn), player)];
    double benched = benched(turn, used, player);
    double cost = share[0] + benched;
    return cost > allowance
        ? Optional.empty()
        : Optional.of(
            label -> {
              if (label.summary()[0] + cost > allowance) {
                return null;
              }
              double[] sum = label.summary().clone();
              for (int i = 0; i < sum.length; i++) {
                sum[i] += share[i];
              }
              sum[0] += benched;
              return sum;
            });
  }

  /** Returns the prices of the players who lose their last chance. */
  private double benched(int turn, BitSet used, int player) {
    double sum = 0;
    for (int gone : schedule.leaving(turn)) {
      if (gone != player && !used.get(gone)) {
        sum += schedule.hasReserves() ? prices.price(gone) : Double.POSITIVE_INFINITY;
      }
    }
    return sum;
  }

  /**
   * A good completion of the other label has each term T within the drift of the tangent's w.
   * Taking this label instead moves psi by some d and adds {@code Re(T (exp(d) - 1))}, which is
   * Re(w d) up to {@code drift |d| + |T| |d|^2}. So the doubt shrinks with the difference between
   * the labels.
   */
  @Override
  public boolean outranks(Label one, Label other) {
    double[] own = one.summary();
    double[] others = other.summary();
    if (own[0] >= others[0]) {
      return false;
    }
    double gain = -2 * rounding;
    for (int k = 0; k < tangents.length; k++) {
      Harmonic.Tangent tangent = tangents[k];
      double real = own[2 * k + 1] - others[2 * k + 1];
      double imaginary = own[2 * k + 2] - others[2 * k + 2];
      double distance = Math.sqrt(real * real + imaginary * imaginary);
      double size = Math.abs(tangent.real()) + Math.abs(tangent.imaginary()) + tangent.drift();
      double bend = distance * distance * (real < NEAR ? 1 : Math.exp(real));
      gain +=
          tangent.real() * real
              - tangent.imaginary() * imaginary
              - tangent.drift() * distance
              - size * bend;
    }
    return gain > 0;
  }
}
