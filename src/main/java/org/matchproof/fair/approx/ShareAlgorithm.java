package org.matchproof.fair.approx;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.Utility;

/** An algorithm that promises identical agents a part of their maximin share. */
abstract class ShareAlgorithm extends NamedAlgorithm {
  ShareAlgorithm(String name, String summary, String promise) {
    super(name, summary, promise);
  }

  /** Returns the groups that the agents get, before the rest goes to the poorest. */
  abstract Groups split(FairInstance instance, Utility utility, Budget budget);

  /** Returns the part of the share that is promised on this instance. */
  abstract Optional<Rational> part(FairInstance instance, Budget budget);

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    if (instance.goal() == Goal.EF1) {
      return Optional.of("needs the goal max-min or mms");
    }
    return instance.valuations().areIdentical()
        ? Optional.empty()
        : Optional.of("needs identical agents");
  }

  @Override
  public Allocation run(FairInstance instance, Context context) {
    return split(instance, instance.valuations().of(0), context.budget())
        .bundles(instance, context.budget())
        .fill();
  }

  @Override
  public Optional<Guarantee> guarantee(FairInstance instance, Context context) {
    return part(instance, context.budget()).map(part -> Guarantee.ratio(Sense.MAX, part));
  }
}
