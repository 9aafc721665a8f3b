package org.matchproof.robust.exact.stagesearch;

import java.util.Optional;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.check.StageProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.BranchAndBound;
import org.matchproof.search.Tuning;

/**
 * Two stages over ranges, by deciding for one vertex after another in which stage it is matched.
 */
public final class StageSearch implements Method<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "stage-search";
  }

  @Override
  public String summary() {
    return "branches on each vertex's stage, for two stages over ranges";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isTwoStage() && !instance.isDiscrete()
        ? Optional.empty()
        : Optional.of("needs two stages over ranges");
  }

  @Override
  public boolean proves(RobustInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    Offers offers = new Offers(search);
    offers.warmUp();
    new BranchAndBound<>(
            new StageProgram(search.instance()),
            () -> new Foresight(offers),
            offers.incumbent(Derivation.step("tree").build(), Rational.ZERO),
            Tuning.DEFAULT,
            search.settings(),
            Effort.unlimited(search.budget()))
        .run();
  }
}
