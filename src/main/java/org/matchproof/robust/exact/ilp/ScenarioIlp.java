package org.matchproof.robust.exact.ilp;

import java.util.Optional;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Matcher;
import org.matchproof.mip.ModelFile;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/**
 * The textbook integer programs, solved again whenever the adversary adds a scenario or a rival.
 */
public final class ScenarioIlp implements Method<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public String summary() {
    return "the scenario program, with rivals and scenarios added as the adversary finds them";
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    ScenarioModel program = new ScenarioModel(search);
    program.seed();
    program.solve(search, program.suitedSolver());
  }

  /** Returns the program with enough rivals and scenarios that its optimum is the instance's. */
  public static Program export(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    ScenarioModel program = new ScenarioModel(search);
    String title = "Robust perfect matching (" + search.problem().describe(instance) + ").";
    if (new Matcher(instance.graph(), search.budget()).obstruction().isPresent()) {
      return ModelFile.of(program.model(), title, Optional.empty());
    }
    program.seed();
    return program.isComplete()
        ? ModelFile.of(program.model(), title, Optional.empty())
        : program.export(
            search,
            program.suitedSolver(),
            title + " Scenarios and rivals that the optimal value does not need are left out.");
  }
}
