package org.matchproof.tjoin.exact.ilp;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Search;
import org.matchproof.mip.ModelFile;
import org.matchproof.mip.Solver;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.approx.LocalSearch;

/** The integer program: a heaviest subgraph that holds at most half the weight of every cycle. */
public final class ValidSubgraphIlp implements Method<TJoinInstance, Selection> {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public String summary() {
    return "the valid-subgraph program, cycles added as violated; up to about 15 vertices";
  }

  @Override
  public void solve(Search<TJoinInstance, Selection> search) {
    if (search.settings().heuristics()) {
      Context half = search.context().with(search.budget().share(0.5));
      search.attempt(() -> search.offer(new LocalSearch().run(search.instance(), half)));
    }
    new ValidSubgraphModel(search.instance(), search.context()).solve(search, Solver.CP_SAT);
  }

  /** Returns the program with enough cycles that its optimum is the instance's. */
  public static Program export(Search<TJoinInstance, Selection> search) {
    TJoinInstance instance = search.instance();
    ValidSubgraphModel program = new ValidSubgraphModel(instance, search.context());
    String title =
        "Max-min T-join: pairs that are a cheapest pairing of their own ends."
            + " Cycle rows that the optimal value does not need are left out.";
    if (instance.pairs().orElse(0) > instance.regions().mostPairs()) {
      return ModelFile.of(program.model(), title, Optional.empty());
    }
    search.offer(new LocalSearch().run(instance, search.context()));
    return program.export(search, Solver.CP_SAT, title);
  }
}
