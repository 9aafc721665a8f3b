package org.matchproof.moa.approx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.graph.Graph;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.StandAlone;
import org.matchproof.moa.Trades;

/**
 * Swaps along short alternating paths and cycles while that adds weight and every organization
 * accepts it.
 */
public final class LocalSearch implements Algorithm<MoaInstance, Trades> {
  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public String summary() {
    return "improves approx, and the repaired heaviest matching, along short alternating paths";
  }

  @Override
  public String promise() {
    return new Approx().promise();
  }

  @Override
  public Optional<Guarantee> guarantee(MoaInstance market, Context context) {
    return new Approx().guarantee(market, context);
  }

  @Override
  public Trades run(MoaInstance market, Context context) {
    return Stream.of(
            new Approx().run(market, context), Trades.of(market.heaviest(context.budget()).edges()))
        .map(start -> improve(market, start, context.budget()))
        .max(Comparator.comparing(market::weight))
        .orElseThrow();
  }

  /**
   * Returns an acceptable matching near any matching. If that is acceptable already, the answer is
   * no lighter.
   */
  public static Trades improve(MoaInstance market, Trades start, Budget budget) {
    return new PathSwaps(market, repair(market, start, budget), budget).climb();
  }

  /** Lets every organization that loses withdraw to its stand-alone matching, until none loses. */
  private static Trades repair(MoaInstance market, Trades start, Budget budget) {
    StandAlone alone = market.standAlone(budget);
    Graph graph = market.graph();
    BitSet withdrawn = new BitSet();
    IntPredicate affected =
        edge ->
            withdrawn.get(market.organization(graph.u(edge)))
                || withdrawn.get(market.organization(graph.v(edge)));
    Trades trades = start;
    while (!alone.accepts(trades)) {
      budget.check();
      List<Rational> profits = market.profits(trades);
      IntStream.range(0, profits.size())
          .filter(i -> profits.get(i).isBelow(alone.floors().get(i)))
          .forEach(withdrawn::set);
      trades =
          Trades.of(
              IntStream.concat(
                      Arrays.stream(start.toArray()).filter(affected.negate()),
                      Arrays.stream(alone.trades().toArray()).filter(affected))
                  .toArray());
    }
    return trades;
  }
}
