package org.matchproof.moa.exact.ilp;

import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.mip.Solver;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/** The plain integer program, on a solver. */
public final class Ilp implements Method<MoaInstance, Trades> {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public String summary() {
    return "degree rows and one profit row for each organization, on a solver";
  }

  @Override
  public void solve(Search<MoaInstance, Trades> search) {
    new ProfitModel(search.instance(), search.budget()).solve(search, Solver.CP_SAT);
  }
}
