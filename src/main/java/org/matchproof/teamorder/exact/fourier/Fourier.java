package org.matchproof.teamorder.exact.fourier;

import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.exact.Opening;

/** The {@link Tree}, up to so many branches. */
public record Fourier(long branches) implements Method<TeamOrderInstance, LineUp> {
  public Fourier() {
    this(Long.MAX_VALUE);
  }

  @Override
  public String name() {
    return "fourier";
  }

  @Override
  public String summary() {
    return "branch and bound on assignment bounds from the Fourier transform; 100 players and more";
  }

  @Override
  public boolean proves(TeamOrderInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    Tree.search(search, Opening.warmUp(search), branches);
  }
}
