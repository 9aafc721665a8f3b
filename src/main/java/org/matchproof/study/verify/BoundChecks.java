package org.matchproof.study.verify;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Context;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.Evidence;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/** Checks the bounds in a result: its own, those of its entries, and the cross-check's. */
final class BoundChecks<I, S> {
  private static final Set<String> ENTRY_KEYS =
      Set.of("name", "value", "ratio", "evidence", "certificate", "reason", "seconds");

  private final Recheck<I, S> recheck;
  private final Problem<I, S> problem;
  private final Result result;
  private final Sense sense;
  private final Ledger ledger;

  /** Whether the result's own solution is proved to have its value, facts and all. */
  private final boolean isValueProved;

  /** The result's bound, once a proof or a certificate has shown it. */
  private Optional<Rational> proven = Optional.empty();

  BoundChecks(Recheck<I, S> recheck, boolean isValueProved) {
    this.isValueProved = isValueProved;
    this.recheck = recheck;
    this.problem = recheck.problem();
    this.result = recheck.result();
    this.sense = result.sense();
    this.ledger = recheck.ledger();
  }

  /** To be run once the solutions are valued. */
  void run() {
    ledger.section("bound", this::checkOwn);
    result
        .bounds()
        .forEach(entry -> ledger.section(Recheck.mention(entry.name()), () -> check(entry)));
    result.crossCheck().ifPresent(second -> ledger.section("cross-check", () -> check(second)));
  }

  private void checkOwn() {
    if (result.status() == Status.INFEASIBLE) {
      problem.checkInfeasible(
          recheck.data(),
          result.certificate().orElseThrow(() -> new Refuted("infeasibility needs a certificate")));
      ledger.proved("the instance has no solution (certificate)");
    }
    if (result.status() != Status.INFEASIBLE && result.bound().isEmpty()) {
      ledger.trusted("the result has no bound, so it proves nothing about the optimum");
    }
    result.bound().ifPresent(this::checkOwn);
    if (!recheck.hasProof()
        && result.certificate().isPresent()
        && result.evidence().equals(Optional.of(Evidence.PROOF))) {
      ledger.aside("a proof was written too, which is not checked");
    }
  }

  private void checkOwn(Rational bound) {
    recheck.values().checkUnbeaten(bound);
    // A bound makes nothing optimal while the value that meets it is in doubt.
    boolean isOptimal = result.status() == Status.OPTIMAL && isValueProved;
    String claim =
        isOptimal
            ? "no solution is better, so it is optimal"
            : CheckedProof.claim(sense, result.bound());
    Optional<Node> certificate = result.certificate();
    if (certificate.isPresent()) {
      Rational shown = shownBy(certificate.get());
      Rational rounded =
          problem.step(recheck.data()).map(step -> sense.tighten(shown, step)).orElse(shown);
      Refuted.unless(rounded.equals(bound), "the certificate proves " + rounded + ", not " + bound);
      ledger.proved(claim + " (certificate)");
    } else if (!recheck.hasProof()) {
      Evidence evidence = result.evidence().orElseThrow();
      String basis =
          evidence == Evidence.PROOF ? "its proof is not checked" : Words.label(evidence);
      ledger.trusted(claim + " (" + basis + ", method " + Recheck.mention(result.method()) + ")");
      return;
    } else if (isOptimal) {
      ledger.proved(claim + " (proof)");
    }
    proven = result.bound();
  }

  private void check(BoundEntry entry) {
    Bound<I> tool = Recheck.named("bound", entry.name(), problem.bounds());
    Recheck.listUnknown(tool.name(), entry.toJson(), ENTRY_KEYS, ledger);
    Refuted.unless(
        entry.ratio().equals(Ratios.of(result, entry)),
        "the ratio does not follow from the values");
    Refuted.unless(
        entry.value().isPresent() == entry.evidence().isPresent()
            && entry.value().isPresent() == entry.reason().isEmpty(),
        "it needs either a value with its evidence, or a reason for having none");
    Refuted.unless(
        entry.certificate().isPresent()
            == entry.evidence().equals(Optional.of(Evidence.CERTIFICATE)),
        "the evidence \"certificate\" and a certificate go together");
    entry.value().ifPresent(bound -> check(tool, entry, bound));
  }

  private void check(Bound<I> tool, BoundEntry entry, Rational bound) {
    recheck.values().checkUnbeaten(bound);
    recheck.checkApplies(tool);
    String claim = tool.name() + " bounds the optimum by " + Decimals.bound(sense, bound);
    Optional<Node> certificate = entry.certificate();
    if (certificate.isPresent()) {
      String kind = certificate.get().get("kind").text();
      Refuted.unless(
          tool.certificateKinds().contains(kind),
          "it issues no certificate of the kind " + Words.quote(kind));
      Rational shown = shownBy(certificate.get());
      Refuted.unless(shown.equals(bound), "the certificate proves " + shown + ", not " + bound);
      ledger.proved(claim + " (certificate)");
    } else if (recheck.values().hasSolution()
        && proven.filter(own -> !sense.prefers(own, bound)).isPresent()) {
      ledger.proved(
          CheckedProof.claim(sense, entry.value()) + ", which follows from the proven bound");
      checkOrigin(tool, entry, bound);
    } else {
      ledger.trusted(claim + " (" + Words.label(entry.evidence().orElseThrow()) + ")");
    }
  }

  /**
   * How far a bound falls short of the optimum is a claim too, though no optimum rests on it. A
   * search that ran out of time may have left a weaker bound than it gives now. Nothing explains
   * any other difference, so then the entry's value and ratio are only trusted.
   */
  private void checkOrigin(Bound<I> tool, BoundEntry entry, Rational bound) {
    String claim = "the bound " + Decimals.bound(sense, bound) + " is " + tool.name() + "'s";
    Context context = recheck.again(entry.seconds());
    ProvenBound again;
    try {
      again = tool.prove(problem, recheck.data(), context);
    } catch (Stopped stopped) {
      ledger.aside(claim + " (run again: " + stopped.getMessage() + ")");
      return;
    }
    String doubt =
        claim + ", which gives " + Decimals.bound(sense, again.bound()) + " when it is run again";
    if (again.bound().equals(bound)) {
      ledger.proved(claim + " (run again)");
    } else if (context.budget().isSpent()
        || (again.certificate().isEmpty() && sense.prefers(bound, again.bound()))) {
      ledger.aside(doubt);
    } else {
      ledger.trusted(doubt);
    }
  }

  private Rational shownBy(Node certificate) {
    return problem.checkBound(recheck.data(), certificate, recheck.budget());
  }

  private void check(CrossCheck second) {
    String method = Recheck.named("method", second.method(), problem.methods()).name();
    second.bound().ifPresent(recheck.values()::checkUnbeaten);
    second.value().ifPresent(value -> checkBeatsNoBound(value, second));
    Refuted.unless(second.outcome() != CrossCheck.Outcome.DISAGREES, method + " disagrees");
    Optional<Stop> stop = second.stop();
    Refuted.unless(
        !stop.equals(Optional.of(Stop.PROVEN))
            || (second.value().equals(second.bound())
                && second.value().isEmpty() == (result.status() == Status.INFEASIBLE)),
        "it says proven, but its value is not its bound");
    Refuted.unless(
        (second.outcome() == CrossCheck.Outcome.INCONCLUSIVE)
            == (result.stop().isLimit() || stop.filter(Stop::isLimit).isPresent()),
        "its outcome does not fit the way in which the two searches ended");
    ledger.aside(
        "the cross-check by "
            + method
            + (second.outcome() == CrossCheck.Outcome.AGREES ? " agrees" : " is inconclusive")
            + second.value().map(value -> ", with the value " + Decimals.of(value)).orElse("")
            + second.bound().map(bound -> ", bound " + Decimals.bound(sense, bound)).orElse(""));
  }

  private void checkBeatsNoBound(Rational value, CrossCheck second) {
    Stream<Optional<Rational>> bounds =
        Stream.concat(
            Stream.of(result.bound(), second.bound()),
            result.bounds().stream().map(BoundEntry::value));
    Refuted.unless(
        result.status() != Status.INFEASIBLE
            && bounds.flatMap(Optional::stream).noneMatch(bound -> sense.prefers(value, bound)),
        "its value " + value + " beats a bound in the result");
  }
}
