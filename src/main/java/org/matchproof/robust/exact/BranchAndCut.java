package org.matchproof.robust.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.approx.Surrogate;

/** One search tree over linear programs, with odd sets and rivals added where they are violated. */
public final class BranchAndCut implements Method<RobustInstance, RobustSolution> {
  /** The inverse of a basis is dense, so a pivot costs the square of this. */
  private static final int MOST_ROWS = 2000;

  @Override
  public String name() {
    return "branch-and-cut";
  }

  @Override
  public String summary() {
    return "own linear programs with safely rounded bounds, for regret and for discrete scenarios";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    if (!instance.isDiscrete() && !instance.isRegret()) {
      return Optional.of("needs regret or discrete scenarios");
    }
    long scenarios = instance.costs().listed().size();
    long rows =
        instance.graph().vertexCount() * (instance.isTwoStage() ? scenarios + 1 : 1) + scenarios;
    return rows <= MOST_ROWS
        ? Optional.empty()
        : Optional.of("takes programs of at most " + MOST_ROWS + " rows, and this one has " + rows);
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();

    Surrogate.firstSolutions(instance, search.context()).forEach(new Incumbent(search)::glance);
    RobustFormulation formulation = formulate(search);
    Brancher brancher = new Brancher(formulation, search.budget());
    SearchTree.run(
        brancher.root(),
        new SearchTree.Rule<Brancher.Subproblem>() {
          @Override
          public List<Brancher.Subproblem> split(Brancher.Subproblem node) {
            return brancher.split(node);
          }

          @Override
          public Comparator<Brancher.Subproblem> order() {
            return Comparator.comparingDouble(Brancher.Subproblem::bound);
          }

          @Override
          public Optional<Rational> bound(Brancher.Subproblem node) {
            return formulation.scale.units(node.bound());
          }

          @Override
          public long bytes(Brancher.Subproblem node) {
            return node.bytes();
          }
        },
        search);
  }

  private static RobustFormulation formulate(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    if (instance.isDiscrete()) {
      return instance.isTwoStage() ? new StageFormulation(search) : new ListedFormulation(search);
    }
    return instance.isBudgetBinding() ? new StarFormulation(search) : new RivalFormulation(search);
  }
}
