package org.matchproof.moa.exact.branchandcut;

import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.approx.Approx;
import org.matchproof.moa.approx.LocalSearch;
import org.matchproof.search.SearchIncumbent;

/** The integer program on our own simplex, which knows that all rows but a few are a flow's. */
public final class BranchAndCut implements Method<MoaInstance, Trades> {
  private static final int MANY_EDGES = 20_000;

  @Override
  public String name() {
    return "branch-and-cut";
  }

  @Override
  public String summary() {
    return "a network simplex with the profit rows on the side; thousands of clients";
  }

  @Override
  public boolean proves(MoaInstance market) {
    return true;
  }

  @Override
  public void solve(Search<MoaInstance, Trades> search) {
    MoaInstance market = search.instance();
    if (market.graph().edgeCount() > MANY_EDGES && search.settings().heuristics()) {
      // The time may not last for the first linear program.
      search.offer(new Approx().run(market, search.context()));
    }
    MarketRelaxation.search(
        Goal.of(market, search.budget()),
        new SearchIncumbent(search, Rational.ZERO, market.weightStep().negate()),
        new Reporter(search),
        search.settings(),
        Effort.unlimited(search.budget()));
  }

  private record Reporter(Search<MoaInstance, Trades> search) implements MarketRelaxation.Finder {
    @Override
    public void found(Trades trades) {
      search.offer(trades);
    }

    @Override
    public void suggest(Trades trades) {
      search.offer(LocalSearch.improve(search.instance(), trades, search.budget()));
    }
  }
}
