package org.matchproof.teamorder.exact;

import java.util.Optional;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;

/** The sweep over all sets of players, pruned by the {@link AdaptiveTable}. */
public final class Subsets implements Method<TeamOrderInstance, LineUp> {
  /** Enough for 28 players, in 16 GB. */
  private static final double MOST_ENTRIES = 4e9;

  @Override
  public String name() {
    return "subsets";
  }

  @Override
  public String summary() {
    return "undominated line-ups of each set of players, pruned by a table; up to about 26 players";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return AdaptiveTable.entries(instance) <= MOST_ENTRIES
        ? Optional.empty()
        : Optional.of("needs a smaller squad, as its table has a row for each set of players");
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    improve(search, Opening.warmUp(search));
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  /** Makes the incumbent optimal, and reports the table's bound on the way. */
  static void improve(Search<TeamOrderInstance, LineUp> search, Incumbent incumbent) {
    Chances chances = incumbent.chances();
    Side side = Side.nearest(incumbent.value());
    AdaptiveTable table = new AdaptiveTable(chances, side, search.context());
    search.prove(table.bound(), Evidence.EXACT_SEARCH);
    double toBeat = side.score(incumbent.value()).doubleValue();
    double floor = toBeat - Math.abs(toBeat) * chances.margin() - Chances.TINY;

    Sweep.Guide guide =
        (match, used, player) -> {
          double[] outlook = table.outlook(match, used, player);
          return Optional.of(label -> label.expect(outlook) < floor ? null : label.summary());
        };
    new Sweep(
            incumbent,
            Schedule.inOrder(Pairings.all(search.instance())),
            guide,
            Effort.unlimited(search.budget()))
        .run();
  }
}
