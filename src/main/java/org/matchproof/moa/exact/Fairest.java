package org.matchproof.moa.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.StandAlone;
import org.matchproof.moa.Trades;
import org.matchproof.moa.exact.branchandcut.Goal;
import org.matchproof.moa.exact.branchandcut.Oracle;

/**
 * Among the acceptable matchings that are at least as heavy as a given one, one whose least gain is
 * largest.
 */
public final class Fairest {
  private final MoaInstance market;
  private final Budget budget;

  public Fairest(MoaInstance market, Budget budget) {
    this.market = market;
    this.budget = budget;
  }

  /** Returns the fairest matching, or the fairest one found when the budget ends. */
  public Trades from(Trades start) {
    Trades best = start;
    try {
      Rational most = ceiling();
      // Asking for any improvement ends the search early, and halving the range ends it soon.
      for (boolean halve = false; leastGain(best).isBelow(most); halve = !halve) {
        Rational low = leastGain(best).add(market.profitStep());
        Rational wanted = halve ? low.add(most).divide(2).floorTo(market.profitStep()) : low;
        Optional<Trades> fairer = withGain(wanted, best);
        best = fairer.orElse(best);
        most = fairer.isPresent() ? most : wanted.subtract(market.profitStep());
      }
      return best;
    } catch (Stopped stopped) {
      return best;
    }
  }

  /** Whether a search within the budget proves that no matching this heavy is fairer. */
  public boolean proves(Trades trades) {
    try {
      return leastGain(trades).isAtLeast(ceiling())
          || withGain(leastGain(trades).add(market.profitStep()), trades).isEmpty();
    } catch (Stopped stopped) {
      return false;
    }
  }

  /** The least gain is at most the mean gain in a heaviest matching. */
  private Rational ceiling() {
    Rational surplus =
        market
            .heaviest(budget)
            .weight()
            .subtract(Rational.sum(market.standAlone(budget).profits()));
    return surplus.divide(Math.max(1, market.organizations().size())).floorTo(market.profitStep());
  }

  private Rational leastGain(Trades trades) {
    return market.standAlone(budget).leastGain(trades);
  }

  private Optional<Trades> withGain(Rational gain, Trades rival) {
    StandAlone alone = market.standAlone(budget);
    List<Rational> floors =
        IntStream.range(0, alone.floors().size())
            .mapToObj(i -> alone.floors().get(i).max(alone.profits().get(i).add(gain)))
            .toList();
    return Oracle.any(new Goal(market, OptionalInt.empty(), floors), market.weight(rival), budget);
  }
}
