package org.matchproof.fair.approx;

import java.util.Optional;
import java.util.Set;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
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
    return certified(
        instance,
        Certificates.ratioIsOne(instance)
            ? Node.object().put("kind", "one")
            : Node.object()
                .put("kind", name())
                .putAll(duals(instance, Certificates.weights(instance), context.budget())));
  }

  /** Rules a ratio out if that matching is too light once no edge counts for more than it. */
  public static Optional<ProvenBound> capped(
      FairInstance instance, Utility best, Rational target, Budget budget) {
    Utility capped = best.capped(target);
    return capped.ofAll(budget).isAtLeast(target.multiply(new LeastRatio(instance).agents().size()))
        ? Optional.empty()
        : Optional.of(
            certified(
                instance,
                Node.object()
                    .put("kind", "cap")
                    .put("target", target)
                    .putAll(duals(instance, capped, budget))));
  }

  private static Node duals(FairInstance instance, Utility weights, Budget budget) {
    return weights.dual(budget).write(instance.network().names());
  }

  private static ProvenBound certified(FairInstance instance, Node.Builder claim) {
    Node certificate = claim.build();
    Rational bound = Certificates.check(instance, certificate);
    Evidence evidence = instance.withThatOfShares(Evidence.CERTIFICATE);
    return evidence == Evidence.CERTIFICATE
        ? ProvenBound.certified(bound, certificate)
        : new ProvenBound(
            bound, evidence, Optional.empty(), Optional.of(Derivation.of(certificate)));
  }
}
