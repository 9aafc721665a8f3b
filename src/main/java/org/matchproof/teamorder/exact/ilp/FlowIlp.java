package org.matchproof.teamorder.exact.ilp;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Search;
import org.matchproof.mip.ModelFile;
import org.matchproof.mip.Solver;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.exact.Opening;

/** The integer program, on a floating-point solver. */
public final class FlowIlp implements Method<TeamOrderInstance, LineUp> {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public String summary() {
    return "probability flowing through the matches, to the solver's tolerance; up to about 9 players";
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    if (search.settings().heuristics()) {
      Opening.warmUp(search);
    }
    new FlowModel(search.instance(), search.budget()).solve(search, Solver.SCIP);
  }

  public static Program export(TeamOrderInstance instance, Budget budget) {
    return ModelFile.of(
        new FlowModel(instance, budget).model(),
        "Team order: x gives a match to a player, and y is x times the probability of at least so many wins before that match.",
        Optional.empty());
  }
}
