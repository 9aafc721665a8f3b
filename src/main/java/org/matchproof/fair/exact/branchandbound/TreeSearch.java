package org.matchproof.fair.exact.branchandbound;

import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.exact.RatioSearch;

/** The method {@code branch-and-bound}: the searches over matchings whose edges have owners. */
public final class TreeSearch implements Method<FairInstance, Allocation> {
  private final long mostSteps;

  public TreeSearch() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after about so many steps of its inner loops. */
  public TreeSearch(long mostSteps) {
    this.mostSteps = mostSteps;
  }

  @Override
  public String name() {
    return "branch-and-bound";
  }

  @Override
  public String summary() {
    return "gives edges or whole bundles to agents, pruned by duals; about 60 vertices or items";
  }

  @Override
  public boolean proves(FairInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<FairInstance, Allocation> search) {
    if (search.instance().goal() == Goal.EF1) {
      WelfareSearch.solve(search, new Effort(search.budget(), mostSteps));
    } else {
      RatioSearch.run(search, ratios -> new Targets(ratios).solve(mostSteps));
    }
  }
}
