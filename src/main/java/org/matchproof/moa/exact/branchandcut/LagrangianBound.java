package org.matchproof.moa.exact.branchandcut;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.Matchings;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.Certificates;
import org.matchproof.moa.exact.network.MarketFlow;
import org.matchproof.proof.tree.Box;

/**
 * Prices the organizations' rows by the linear program's duals, and solves the matching that is
 * left exactly.
 */
public final class LagrangianBound implements Bound<MoaInstance> {
  private static final int ROUNDS = 10;
  private static final int PRICE_DIGITS = 9;

  @Override
  public String name() {
    return "lagrangian";
  }

  @Override
  public String summary() {
    return "a heaviest matching with each organization's profit priced into the weights";
  }

  @Override
  public ProvenBound prove(
      Definition<MoaInstance, ?> problem, MoaInstance market, Context context) {
    Budget budget = context.budget();
    int count = market.organizations().size();
    ProvenBound best =
        certify(
            problem,
            market,
            Collections.nCopies(count, Rational.ZERO),
            market.heaviest(budget).dual(),
            budget);
    if (market.standAlone(budget).accepts(Trades.of(market.heaviest(budget).edges()))) {
      return best;
    }
    Goal goal = Goal.of(market, budget);
    MarketFlow.Pool pool = new MarketFlow.Pool(goal.program(), budget);
    MarketRelaxation relaxation =
        new MarketRelaxation(goal, pool, trades -> {}, Effort.unlimited(budget));
    Box box = pool.program().box();
    // A row counts profit steps, and the objective weight steps.
    double ratio = market.weightStep().divide(market.profitStep()).doubleValue();
    relaxation.solve(box, BigInteger.ONE);
    // On a general graph, the blossoms of each priced matching are the cuts that the program may
    // lack.
    for (int round = 0; round < ROUNDS; round++) {
      int cuts = 0;
      for (; relaxation.tighten(box, BigInteger.ONE, cuts, true); cuts++) {
        relaxation.solve(box, BigInteger.ONE);
      }
      if (round > 0 && cuts == 0) {
        break;
      }
      List<Rational> prices =
          IntStream.range(0, count)
              .mapToObj(i -> shorten(relaxation.flow().price(i) * ratio))
              .toList();
      MatchingDual duals =
          Matchings.heaviest(market.graph(), Certificates.pricedWeights(market, prices), budget)
              .dual();
      ProvenBound proof = certify(problem, market, prices, duals, budget);
      best = proof.bound().isBelow(best.bound()) ? proof : best;
      relaxation.consider(duals);
    }
    return best;
  }

  private static Rational shorten(double price) {
    return Double.isFinite(price)
        ? Rational.of(new BigDecimal(price).setScale(PRICE_DIGITS, RoundingMode.HALF_EVEN))
        : Rational.ZERO;
  }

  private static ProvenBound certify(
      Definition<MoaInstance, ?> problem,
      MoaInstance market,
      List<Rational> prices,
      MatchingDual duals,
      Budget budget) {
    return ProvenBound.certified(
        problem, market, Certificates.lagrangian(market, prices, duals), budget);
  }
}
