package org.matchproof.teamorder.exact;

import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.LocalSearch;
import org.matchproof.teamorder.approx.MeanVariance;
import org.matchproof.teamorder.approx.Pairings;

/** The first line-ups and bounds of a search. */
public final class Opening {
  /** Up to this many matches, a search is quicker than looking for a better line-up first. */
  private static final int TINY = 8;

  /** Enough for about 150 matches. Beyond, the tangents find good line-ups sooner. */
  private static final long MEAN_VARIANCE_STEPS = 100_000_000;

  private Opening() {}

  /** Gives a search a line-up and a bound, which meet if the optimum is 0 or 1. */
  public static void start(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    Budget budget = search.budget();
    search.offer(
        LineUp.of(
            Pairings.all(instance)
                .heaviest(new Chances(instance)::win, budget)
                .orElseThrow()
                .lineUp()));
    search.prove(BestPlayers.CERTIFICATE);
    if (!search.isSettled() && search.value().orElseThrow().signum() == 0) {
      search.offer(NonZero.witness(instance, budget));
      if (search.value().orElseThrow().signum() == 0) {
        search.prove(NonZero.cover(instance, budget));
      }
    }
    if (!search.isSettled() && search.bound().orElseThrow().equals(Rational.ONE)) {
      search.offer(
          LineUps.of(instance, LineUps.largest(instance, Rational.ONE::equals, budget).edges()));
    }
  }

  /**
   * Returns the best line-up of a search that has started, after improving it by the heuristics.
   */
  public static Incumbent warmUp(Search<TeamOrderInstance, LineUp> search) {
    Incumbent incumbent = Incumbent.of(search);
    if (!search.settings().heuristics()) {
      return incumbent;
    }
    Chances chances = incumbent.chances();
    incumbent.consider(LocalSearch.improve(chances, incumbent.lineUp(), search.budget()));
    if (chances.matchCount() > TINY) {
      Effort effort = new Effort(search.budget(), MEAN_VARIANCE_STEPS);
      search.attempt(
          () ->
              incumbent.consider(
                  LocalSearch.improve(
                      chances, MeanVariance.best(chances, effort), search.budget())));
    }
    return incumbent;
  }
}
