package org.matchproof.tjoin.exact;

import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.NearlyAll;

/**
 * Alipour's Theorem 4.1. If no weight of a complete graph is more than twice another, adding two
 * vertices never makes a choice cheaper, so the optimum leaves out at most one.
 */
public final class OneTwo implements Method<TJoinInstance, Selection> {
  @Override
  public String name() {
    return "one-two";
  }

  @Override
  public String summary() {
    return "complete graphs in which no weight is more than twice another";
  }

  @Override
  public Optional<String> obstacle(TJoinInstance instance) {
    return instance.pairs().isPresent()
        ? Optional.of("does not work with pairs")
        : NearlyAll.obstacle(instance);
  }

  @Override
  public boolean proves(TJoinInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<TJoinInstance, Selection> search) {
    NearlyAll best = NearlyAll.best(search.instance(), search.budget());
    search.prove(ProvenBound.certified(best.cost(), Node.object().put("kind", "one-two").build()));
    search.offerValued(best.selection(), Interval.point(best.cost()));
  }
}
