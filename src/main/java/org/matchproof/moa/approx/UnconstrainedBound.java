package org.matchproof.moa.approx;

import org.matchproof.core.Bound;
import org.matchproof.core.Context;
import org.matchproof.core.Proof;
import org.matchproof.moa.Certificates;
import org.matchproof.moa.Moa;
import org.matchproof.moa.MoaInstance;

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
  public Proof prove(MoaInstance market, Context context) {
    return Proof.certified(
        new Moa(), market, Certificates.unconstrained(market, context.budget()), context.budget());
  }
}
