package org.matchproof.robust;

import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/** A scenario with, for regret, the perfect matching that solutions are compared to in it. */
@Internal
public record Attack(Scenario scenario, List<Integer> rival) {
  /** Returns what each edge costs over all these attacks, or in the first stage if that is less. */
  public static List<Rational> total(Costs costs, List<Attack> attacks) {
    return costs.orFirst(costs.total(attacks.stream().map(Attack::scenario).toList()));
  }
}
