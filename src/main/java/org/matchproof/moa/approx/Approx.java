package org.matchproof.moa.approx;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.text.Decimals;
import org.matchproof.graph.Matchings;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/**
 * The paper's APPROX: a heaviest matching after shared edges are discounted by the stability
 * factor.
 */
public final class Approx implements Algorithm<MoaInstance, Trades> {
  @Override
  public String name() {
    return "approx";
  }

  @Override
  public String summary() {
    return "a heaviest matching with shared edges multiplied by min(1, relax * p)";
  }

  @Override
  public String promise() {
    return "min(1, relax * p) of the unconstrained optimum, p the smaller share";
  }

  @Override
  public Trades run(MoaInstance market, Context context) {
    Rational shared = Rational.of(market.stabilityFactor().numerator());
    Rational internal = Rational.of(market.stabilityFactor().denominator());
    List<Rational> discounted =
        IntStream.range(0, market.graph().edgeCount())
            .mapToObj(
                e -> market.weights().get(e).multiply(market.isInternal(e) ? internal : shared))
            .toList();
    return Trades.of(Matchings.heaviest(market.graph(), discounted, context.budget()).edges());
  }

  @Override
  public Optional<Guarantee> guarantee(MoaInstance market, Context context) {
    Rational factor = market.stabilityFactor();
    return Optional.of(
        new Guarantee(
            Rational.ZERO,
            factor.multiply(market.heaviest(context.budget()).weight()),
            "value >= " + Decimals.of(factor, RoundingMode.FLOOR) + " * unconstrained"));
  }
}
