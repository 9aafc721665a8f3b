package org.matchproof.robust.exact.adversary;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;

/**
 * How hard to look for a solution's worst case.
 *
 * @param matchings the most matchings that a search may solve beyond its first bounds
 * @param enough a value, in whole units, at which the solution is of no further interest
 */
public record Scrutiny(Budget budget, long matchings, Optional<Rational> enough) {
  private static final int BRIEF_MATCHINGS = 200;
  private static final int BRIEF_EDGES = 200_000;

  /** How long an audit looks for a worse scenario, on a graph of any size. */
  public static final Scrutiny AUDIT =
      new Scrutiny(Budget.unlimited(), BRIEF_MATCHINGS, Optional.empty());

  /** Looks until the value is exact or the time is up. */
  public static Scrutiny full(Budget budget) {
    return new Scrutiny(budget, Long.MAX_VALUE, Optional.empty());
  }

  /** Solves a few matchings, and fewer on a large graph. That makes easy values exact. */
  public static Scrutiny brief(Graph graph, Budget budget) {
    return new Scrutiny(
        budget,
        Math.min(BRIEF_MATCHINGS, 1 + BRIEF_EDGES / (1 + graph.edgeCount())),
        Optional.empty());
  }

  public Scrutiny until(Optional<Rational> value) {
    return new Scrutiny(budget, matchings, value);
  }

  public boolean isMetBy(Rational value) {
    return enough.isPresent() && value.isAtLeast(enough.get());
  }
}
