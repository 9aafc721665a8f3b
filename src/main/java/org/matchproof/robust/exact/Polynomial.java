package org.matchproof.robust.exact;

import java.util.Optional;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.approx.CertainCosts;
import org.matchproof.robust.approx.ScenarioBound;
import org.matchproof.robust.approx.ThresholdSweep;

/** The three variants that come down to plain matchings. Their optimum carries a certificate. */
public final class Polynomial implements Method<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "polynomial";
  }

  @Override
  public String summary() {
    return "interval min-max and two-stage by one matching, budgeted min-max by one for each threshold";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isDiscrete()
            || instance.isRegret()
            || (instance.isTwoStage() && instance.isBudgetBinding())
        ? Optional.of("needs min-max over ranges, or two stages over intervals")
        : Optional.empty();
  }

  @Override
  public boolean proves(RobustInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    if (instance.costs().budget() == instance.graph().edgeCount()) {
      search.offer(CertainCosts.solve(instance, instance.costs().high(), search.budget()));
      search.prove(ScenarioBound.certificate(instance, search.context()));
    } else {
      search.prove(ThresholdSweep.run(instance, search.budget(), search::offer).certificate());
    }
  }
}
