package org.matchproof.teamorder.approx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;

/** The line-up with the most expected wins. */
public final class MaxWeight implements Algorithm<TeamOrderInstance, LineUp> {
  private static final MathContext UPWARDS = new MathContext(6, RoundingMode.CEILING);

  @Override
  public String name() {
    return "max-weight";
  }

  @Override
  public String summary() {
    return "the line-up with the most expected wins, w";
  }

  @Override
  public String promise() {
    return "loss <= exp(-2 d^2 / n), where d = max(target - w, w - target + 1)";
  }

  @Override
  public LineUp run(TeamOrderInstance instance, Context context) {
    return lineUp(new Chances(instance), context.budget());
  }

  /** Doubles rule out the pairings that are clearly worse, which leaves the exact matching few. */
  public static LineUp lineUp(Chances chances, Budget budget) {
    Pairings.Weight mean = chances::win;
    Pairings all = Pairings.all(chances.instance());
    PricedLineUp rough = all.heaviest(mean, budget).orElseThrow();
    Pairings close =
        all.reaching(rough, mean.sum(rough.lineUp()) - chances.matchCount() * chances.margin());
    return LineUps.mostExpectedWins(chances.instance(), close::contains, budget);
  }

  /** By Hoeffding's inequality, either every line-up rarely wins or this one rarely loses. */
  @Override
  public Optional<Guarantee> guarantee(TeamOrderInstance instance, Context context) {
    Rational shortfall =
        Rational.of(instance.target())
            .subtract(Rational.sum(instance.chances(run(instance, context))));
    Rational distance = shortfall.max(Rational.ONE.subtract(shortfall));
    double exponent =
        distance.multiply(distance).multiply(-2).divide(instance.matchCount()).doubleValue();
    // Above TINY the exponent is below 700 in size, so its rounding moves the power by under 1e-12.
    double loss = Math.max(Chances.TINY, StrictMath.exp(exponent) * (1 + 1e-9));
    return Optional.of(
        Guarantee.additive(Sense.MAX, Rational.of(new BigDecimal(loss).round(UPWARDS))));
  }
}
