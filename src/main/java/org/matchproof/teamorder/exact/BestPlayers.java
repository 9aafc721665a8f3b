package org.matchproof.teamorder.exact;

import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.teamorder.TeamOrderInstance;

/** The chance of the target if every match could have its best player. */
public final class BestPlayers implements Bound<TeamOrderInstance> {
  static final Node CERTIFICATE = Node.object().put("kind", "best-players").build();

  @Override
  public String name() {
    return "best-players";
  }

  @Override
  public String summary() {
    return "every match gets its best player, however often that uses one";
  }

  @Override
  public ProvenBound prove(
      Definition<TeamOrderInstance, ?> problem, TeamOrderInstance instance, Context context) {
    return ProvenBound.certified(problem, instance, CERTIFICATE, context.budget());
  }
}
