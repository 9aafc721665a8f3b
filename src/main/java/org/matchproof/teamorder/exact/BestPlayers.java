package org.matchproof.teamorder.exact;

import org.matchproof.core.Bound;
import org.matchproof.core.Context;
import org.matchproof.core.Proof;
import org.matchproof.teamorder.Certificates;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;

/** The chance of the target if every match could have its best player. */
public final class BestPlayers implements Bound<TeamOrderInstance> {
  @Override
  public String name() {
    return "best-players";
  }

  @Override
  public String summary() {
    return "every match gets its best player, however often that uses one";
  }

  @Override
  public Proof prove(TeamOrderInstance instance, Context context) {
    return Proof.certified(new TeamOrder(), instance, Certificates.bestPlayers(), context.budget());
  }
}
