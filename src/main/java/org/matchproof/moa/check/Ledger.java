package org.matchproof.moa.check;

import java.math.BigInteger;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.moa.MoaInstance;

/**
 * A market's profits as whole multiples of its profit step. An arc stands for the end of its edge
 * that it leaves.
 */
public final class Ledger {
  private final MoaInstance market;
  private final BigInteger[] credits;
  private final List<BigInteger> floors;

  public Ledger(MoaInstance market, Budget budget) {
    this(market, market.standAlone(budget).floors());
  }

  Ledger(MoaInstance market, List<Rational> floors) {
    this.market = market;
    BigInteger buyers = market.buyerShare().numerator();
    BigInteger sellers = market.buyerShare().denominator().subtract(buyers);
    credits = new BigInteger[2 * market.graph().edgeCount()];
    for (int edge = 0; edge < market.graph().edgeCount(); edge++) {
      BigInteger steps = weight(edge);
      boolean buys = market.isBuyer(market.graph().u(edge));
      credits[2 * edge] = steps.multiply(buys ? buyers : sellers);
      credits[2 * edge + 1] = steps.multiply(buys ? sellers : buyers);
    }
    Rational step = market.profitStep();
    this.floors = floors.stream().map(floor -> floor.divide(step).ceil()).toList();
  }

  /** Returns an edge's weight in weight steps. */
  BigInteger weight(int edge) {
    return market.weights().get(edge).divide(market.weightStep()).numerator();
  }

  public int organization(int arc) {
    return market.organization(market.graph().tail(arc));
  }

  /** Returns what the arc's organization earns if its edge is matched. */
  public BigInteger credit(int arc) {
    return credits[arc];
  }

  /** Returns the most that a client can earn for its organization. */
  public BigInteger bestCredit(int client) {
    BigInteger best = BigInteger.ZERO;
    for (int arc : market.graph().arcs(client)) {
      best = best.max(credits[arc]);
    }
    return best;
  }

  public List<BigInteger> floors() {
    return floors;
  }
}
