package org.matchproof.fair.approx;

import org.matchproof.core.Context;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;

/** The envy-cycle elimination of Lipton, Markakis, Mossel and Saberi, from empty bundles. */
public final class EnvyCycle implements Algorithm<FairInstance, Allocation> {
  @Override
  public String name() {
    return "envy-cycle";
  }

  @Override
  public String summary() {
    return "EF1: give each vertex to an agent whom nobody envies";
  }

  @Override
  public boolean isRepeatable() {
    return true;
  }

  @Override
  public Allocation run(FairInstance instance, Context context) {
    return new Bundles(instance, context.budget()).complete();
  }
}
