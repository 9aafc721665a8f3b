package org.matchproof.moa.exact.ilp;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Search;
import org.matchproof.mip.ModelFile;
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

  public static Program export(MoaInstance market, Budget budget) {
    return ModelFile.of(
        new ProfitModel(market, budget).model(),
        "Multi-organization assignment: a heaviest matching that gives each organization its"
            + " floor.",
        Optional.empty());
  }
}
