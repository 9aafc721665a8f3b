package org.matchproof.moa.approx;

import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.check.Certificates;

/** The heaviest matching, whoever loses by it. */
public final class UnconstrainedBound implements Bound<MoaInstance> {
  @Override
  public String name() {
    return "unconstrained";
  }

  @Override
  public String summary() {
    return "the heaviest matching, whoever loses by it";
  }

  @Override
  public ProvenBound prove(
      Definition<MoaInstance, ?> problem, MoaInstance market, Context context) {
    return ProvenBound.certified(
        problem, market, Certificates.unconstrained(market, context.budget()), context.budget());
  }
}
