package org.matchproof.teamorder.exact.subsets;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.exact.Side;

/** The value of the {@link AdaptiveTable} before any match. */
public final class AdaptiveBound implements Bound<TeamOrderInstance> {
  /** Enough for 21 players, in about a second. */
  private static final double MOST_ENTRIES = 3e7;

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String summary() {
    return "the optimum if each player could be picked after the earlier results; up to 21 players";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return AdaptiveTable.entries(instance) <= MOST_ENTRIES
        ? Optional.empty()
        : Optional.of("the squad has too many subsets");
  }

  @Override
  public ProvenBound prove(
      Definition<TeamOrderInstance, ?> problem, TeamOrderInstance instance, Context context) {
    Side side =
        Side.nearest(
            instance.value(LineUps.mostExpectedWins(instance, context.budget()), context.budget()));
    return ProvenBound.of(
        new AdaptiveTable(new Chances(instance), side, context).bound(), Evidence.EXACT_SEARCH);
  }
}
