package org.matchproof.teamorder.exact;

import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/** The {@link Narrowing}, and then a sweep of the few pairings that it leaves. */
public final class Fourier implements Method<TeamOrderInstance, LineUp> {
  private final long mostSteps;

  public Fourier() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after so many steps of the sweep. */
  Fourier(long mostSteps) {
    this.mostSteps = mostSteps;
  }

  @Override
  public String name() {
    return "fourier";
  }

  @Override
  public String summary() {
    return "assignment bounds from the Fourier transform of the wins, then a sweep; 100 players and"
        + " more";
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    Narrowing.run(search, Opening.warmUp(search)).exhaust(mostSteps);
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }
}
