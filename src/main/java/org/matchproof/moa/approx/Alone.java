package org.matchproof.moa.approx;

import org.matchproof.core.Context;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/** No cooperation: every organization matches its own clients. */
public final class Alone implements Algorithm<MoaInstance, Trades> {
  @Override
  public String name() {
    return "alone";
  }

  @Override
  public String summary() {
    return "every organization matches its own clients";
  }

  @Override
  public boolean isRepeatable() {
    return true;
  }

  @Override
  public Trades run(MoaInstance market, Context context) {
    return market.standAlone(context.budget()).trades();
  }
}
