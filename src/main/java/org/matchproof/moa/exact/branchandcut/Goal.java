package org.matchproof.moa.exact.branchandcut;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.MarketProgram;

/**
 * What a search is asked: the most total weight, or the most profit for one organization, over the
 * matchings that give every organization its floor.
 */
public record Goal(MoaInstance market, OptionalInt favoured, List<Rational> floors) {
  /** Returns the goal of the instance itself. */
  public static Goal of(MoaInstance market, Budget budget) {
    return new Goal(market, OptionalInt.empty(), market.standAlone(budget).floors());
  }

  /**
   * Returns, for two organizations, the goal of most profit for one while the other earns at least
   * {@code least}.
   */
  public static Goal budgeted(MoaInstance market, int favoured, Rational least) {
    return new Goal(
        market,
        OptionalInt.of(favoured),
        favoured == 0 ? List.of(Rational.ZERO, least) : List.of(least, Rational.ZERO));
  }

  public MarketProgram program() {
    return new MarketProgram(market, favoured, floors);
  }

  Rational value(Trades trades) {
    return favoured.isPresent()
        ? market.profits(trades).get(favoured.getAsInt())
        : market.weight(trades);
  }

  /** A number of which every value is a whole multiple. */
  Rational step() {
    return favoured.isPresent() ? market.profitStep() : market.weightStep();
  }

  /** Returns the first organization that a matching leaves below its floor. */
  OptionalInt loser(Trades trades) {
    List<Rational> profits = market.profits(trades);
    return IntStream.range(0, floors.size())
        .filter(i -> profits.get(i).isBelow(floors.get(i)))
        .findFirst();
  }
}
