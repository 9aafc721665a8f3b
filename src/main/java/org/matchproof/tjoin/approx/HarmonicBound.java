package org.matchproof.tjoin.approx;

import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.Certificates;

/** Alipour's Theorem 2.1, applied to each component. */
public final class HarmonicBound implements Bound<TJoinInstance> {
  @Override
  public String name() {
    return "harmonic";
  }

  @Override
  public String summary() {
    return "2 + 2H(k - 1) times the best of greedy's prefixes of up to k pairs";
  }

  @Override
  public ProvenBound prove(
      Definition<TJoinInstance, ?> problem, TJoinInstance instance, Context context) {
    return ProvenBound.certified(problem, instance, Certificates.harmonic(), context.budget());
  }
}
