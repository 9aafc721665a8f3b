package org.matchproof.moa.exact;

import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.exact.branchandcut.BranchAndCut;

/** Picks a method by the market's shape, and moves on when one has used its share of work. */
public final class Auto {
  private static final int FEW_EDGES = 20;
  private static final long PROGRAM_WORK = 20_000_000;

  private Auto() {}

  public static void solve(Search<MoaInstance, Trades> search) {
    MoaInstance market = search.instance();
    runIfApplicable(search, new ZeroOne());
    if (!search.isProving()) {
      if (market.graph().edgeCount() <= FEW_EDGES) {
        runIfApplicable(search, new Enumerate());
      }
      runIfApplicable(search, new DegreeTwo(PROGRAM_WORK));
    }
    search.run(new BranchAndCut());
  }

  private static void runIfApplicable(
      Search<MoaInstance, Trades> search, Method<MoaInstance, Trades> method) {
    if (!search.isSettled() && method.obstacle(search.instance()).isEmpty()) {
      search.attempt(() -> search.run(method));
    }
  }
}
