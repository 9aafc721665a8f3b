package org.matchproof.fair.check;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Stop;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.checking.SilentAudit;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.Evaluator;
import org.matchproof.fair.FairFormat;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Share;
import org.matchproof.proof.Lines;
import org.matchproof.proof.ProofChecker;

/**
 * Checks the maximin shares that a result or a proof holds: a partition bounds a share from below,
 * and a proof for her {@linkplain FairInstance#shareProblem own instance} from above.
 */
public final class ShareFacts {
  private ShareFacts() {}

  /** Checks the saved shares against the proofs of their upper ends, trusting nothing. */
  public static FairInstance check(
      Definition<FairInstance, Allocation> problem,
      FairInstance instance,
      Node facts,
      Lines lines,
      Budget budget) {
    FairInstance prepared = audit(instance, Optional.of(facts), new SilentAudit());
    for (int agent = 0; agent < instance.agents().size(); agent++) {
      int twin = instance.valuations().firstTwin(agent);
      Rational high = prepared.shares().get(agent).high();
      if (twin == agent) {
        ProofChecker.checkBound(problem, instance.shareProblem(agent), high, lines, budget);
      }
      Refuted.unless(
          high.equals(prepared.shares().get(twin).high()),
          "agents with the same weights have different shares");
    }
    return prepared;
  }

  public static FairInstance audit(FairInstance instance, Optional<Node> facts, Audit audit) {
    Node saved =
        facts
            .orElseThrow(() -> new Refuted("the result does not hold the maximin shares"))
            .get("shares");
    FairFormat.onlyAgents(instance, saved);
    return instance.withShares(
        IntStream.range(0, instance.agents().size())
            .mapToObj(
                agent -> {
                  String name = instance.agents().get(agent);
                  String subject = "the share of " + Words.quote(name);
                  try {
                    return audit(instance.shareProblem(agent), subject, saved.get(name), audit);
                  } catch (Refuted fault) {
                    throw new Refuted(subject + ": " + fault.getMessage());
                  }
                })
            .toList());
  }

  private static Share audit(FairInstance problem, String subject, Node saved, Audit audit) {
    Allocation witness =
        new Allocation(saved.get("partition").map(part -> FairFormat.readBundle(problem, part)));
    Rational low = Evaluator.value(problem, witness, Budget.unlimited()).low();
    Rational claimed = saved.get("value").rational();
    Rational high = saved.get("bound").rational();
    Refuted.unless(
        low.equals(claimed),
        "the worst part of its partition is worth " + low + ", not " + claimed);
    Refuted.unless(low.isAtMost(high), "its partition beats its bound");
    Refuted.unless(low.signum() == high.signum(), "it is left open whether it is 0");
    Evidence evidence = saved.get("evidence").choice(Evidence.class);
    Optional<Node> certificate = saved.find("certificate");
    Refuted.unless(
        certificate.isPresent() == (evidence == Evidence.CERTIFICATE),
        "the evidence \"certificate\" and a certificate go together");
    audit.proved(subject + " is at least " + Decimals.of(low, RoundingMode.FLOOR) + " (partition)");
    String ceiling =
        subject
            + " is at most "
            + Decimals.of(high, RoundingMode.CEILING)
            + " ("
            + Words.label(evidence)
            + ")";
    if (certificate.isPresent()) {
      Rational shown = Certificates.check(problem, certificate.get());
      Refuted.unless(shown.equals(high), "the certificate proves " + shown + ", not " + high);
      audit.proved(ceiling);
    } else {
      audit.trusted(ceiling);
    }
    return new Share(
        witness,
        low,
        new ProvenBound(high, evidence, certificate, certificate.map(Derivation::of)),
        saved.get("stop").choice(Stop.class));
  }
}
