package org.matchproof.fair.approx;

import java.util.Set;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.check.Certificates;

/** The heaviest matching when each edge goes to whoever gains most from it. */
public final class Unconstrained implements Bound<FairInstance> {
  @Override
  public String name() {
    return "unconstrained";
  }

  @Override
  public String summary() {
    return "the best welfare of any allocation; for max-min and mms, the best average";
  }

  @Override
  public Set<String> certificateKinds() {
    return Set.of(name(), "one");
  }

  @Override
  public ProvenBound prove(
      Definition<FairInstance, ?> problem, FairInstance instance, Context context) {
    return Certificates.proof(
        instance,
        Certificates.ratioIsOne(instance)
            ? Certificates.one()
            : Certificates.unconstrained(
                instance, Certificates.weights(instance).dual(context.budget())));
  }
}
