package org.matchproof.fair.exact.ilp;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Share;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.mip.ModelFile;
import org.matchproof.mip.Solver;

/** The integer programs over edges with owners. */
public final class Ilp implements Method<FairInstance, Allocation> {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public String summary() {
    return "a binary for each agent and edge; for ef1, envy rows added as violated";
  }

  @Override
  public void solve(Search<FairInstance, Allocation> search) {
    Solver solver = Solver.CP_SAT.unlessSet(search.settings());
    if (search.instance().goal() == Goal.EF1) {
      new Ef1Program(search.instance(), search.budget()).solve(search, solver);
    } else {
      RatioSearch.run(
          search, ratios -> new MaxMinProgram(ratios, solver == Solver.CP_SAT).solve(solver));
    }
  }

  /** Returns the program whose optimum is the instance's. */
  public static Program export(Search<FairInstance, Allocation> search) {
    FairInstance instance = search.instance();
    if (instance.goal() == Goal.EF1) {
      return new Ef1Program(instance, Budget.unlimited())
          .export(
              search,
              Solver.CP_SAT,
              "EF1 allocation of greatest welfare. Envy rows that the optimal value does not need are left out.");
    }
    boolean proven = instance.shares().stream().allMatch(share -> share.range().isPoint());
    FairInstance witnessed =
        instance.withShares(
            instance.shares().stream()
                .map(
                    share ->
                        new Share(
                            share.witness(),
                            share.low(),
                            ProvenBound.of(share.low(), Evidence.EXACT_SEARCH),
                            share.stop()))
                .toList());
    return ModelFile.of(
        new MaxMinProgram(new RatioSearch(search, new LeastRatio(witnessed)), false).model(),
        instance.goal() == Goal.MMS
            ? "Allocation with the greatest least ratio of utility to maximin share."
            : "Allocation with the greatest least utility.",
        proven
            ? Optional.empty()
            : Optional.of(
                "some shares are only lower bounds, so this program's optimum is only a bound"));
  }
}
