package org.matchproof.robust.exact;

import java.util.Optional;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.Adversary;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scrutiny;
import org.matchproof.robust.WorstCase;

/** A search as the methods see it: in whole units, to be minimised. Safe for any thread. */
public final class Incumbent {
  private final Search<RobustInstance, RobustSolution> search;
  private final RobustInstance instance;

  public Incumbent(Search<RobustInstance, RobustSolution> search) {
    this.search = search;
    this.instance = search.instance();
  }

  /** The value that the best solution is certain to reach. */
  Optional<Rational> value() {
    return search.value().map(instance::units);
  }

  /**
   * Values a solution until that is exact or shows it to be no better, and keeps it if it is
   * better.
   */
  WorstCase offer(RobustSolution solution) {
    return offer(solution, Scrutiny.full(search.budget()));
  }

  /**
   * Like {@link #offer}, but a solution that is hard to value counts only with what little work
   * proves.
   */
  public WorstCase glance(RobustSolution solution) {
    return offer(solution, Scrutiny.brief(instance.graph(), search.budget()));
  }

  private WorstCase offer(RobustSolution solution, Scrutiny scrutiny) {
    WorstCase worst = new Adversary(instance, solution).worst(scrutiny.until(value()));
    search.offerValued(solution, worst.value(instance));
    if (!worst.isExact()) {
      search.budget().check();
    }
    return worst;
  }

  /** Records that a complete search left no solution below this value, unless the best one is. */
  void prove(Rational bound) {
    search.prove(instance.value(value().map(bound::min).orElse(bound)), Evidence.EXACT_SEARCH);
  }
}
