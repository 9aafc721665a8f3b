package org.matchproof.study.verify;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.text.Words;
import org.matchproof.proof.Proven;

/**
 * Checks each claim of a result from the instance and the problem's definition. Every key is
 * checked, entered as trusted, or among those that docs/results.md lists as unread.
 *
 * @param hash the instance's
 */
public record Verifier<I, S>(
    Problem<I, S> problem, I instance, String hash, Budget budget, Ledger ledger) {
  private static final Set<String> KEYS =
      Set.of(
          ("format instance source readAs problem description size sense status value valueRange"
                  + " bound evidence method stop seconds solution certificate facts tables hash"
                  + " parameters seed settings versions reused sweep crossCheck algorithms bounds"
                  + " optima allOptima optimaLimit optimaStop proofFile")
              .split(" "));

  /** Checks a proof, and enters what it proves. */
  public Optional<CheckedProof<I>> checkProof(Path file) {
    return CheckedProof.of(problem, instance, hash, file, budget, ledger);
  }

  /**
   * Checks a result, with the help of a proof that has been accepted.
   *
   * @throws InputException if the document is not a result at all
   */
  public void check(Node document, Optional<CheckedProof<I>> accepted) {
    Result result;
    try {
      result = Result.of(document);
      checkIdentity(result);
    } catch (Refuted refuted) {
      ledger.refuted(String.valueOf(refuted.getMessage()));
      return;
    }
    Recheck.listUnknown("the result", document, KEYS, ledger);
    Optional<Proven<I>> proven =
        accepted.flatMap(proof -> ledger.attempt("the proof", () -> proof.provenFor(result)));
    proven
        .filter(proof -> proof.facts().isPresent())
        .map(Proven::prepared)
        .or(() -> ledger.attempt("facts", () -> prepare(document.find("facts"))))
        .ifPresent(
            data -> {
              Map<Node, Interval> known = proven.map(Proven::values).orElse(Map.of());
              Values<I, S> values = new Values<>(problem, data, known, budget, ledger);
              check(
                  new Recheck<>(problem, data, result, proven.isPresent(), values, budget, ledger));
            });
  }

  private void checkIdentity(Result result) {
    Refuted.unless(
        result.problem().equals(problem.name()),
        "the result is for the problem "
            + Recheck.mention(result.problem())
            + ", not "
            + problem.name());
    Refuted.unless(
        result.hash().equals(hash),
        "the result is for another instance, or other parameters: the hashes differ");
    Refuted.unless(result.sense() == problem.sense(instance), "the result has the wrong sense");
    ledger.proved("the result is for this instance (hash)");
  }

  private I prepare(Optional<Node> facts) {
    I prepared = problem.auditFacts(instance, facts, ledger);
    Refuted.unless(
        facts.isEmpty() || problem.writeFacts(prepared).isPresent(), "this instance has none");
    return prepared;
  }

  private void check(Recheck<I, S> recheck) {
    Result result = recheck.result();
    ledger.section("size", () -> checkSize(result));
    ledger.section("stop", () -> checkStop(result));
    Optional<Node> saved = result.solution();
    if (saved.isPresent()) {
      ledger.section(
          "solution",
          () ->
              recheck
                  .values()
                  .check("the solution", saved.get(), result.valueRange().orElseThrow()));
    }
    boolean isValueProved = ledger.isStrict();
    result.algorithms().forEach(entry -> new EntryCheck<>(recheck, entry).run());
    ledger.section("optima", () -> result.optima().ifPresent(all -> OptimaCheck.run(recheck, all)));
    new BoundChecks<>(recheck, isValueProved).run();
  }

  private void checkSize(Result result) {
    String description = problem.describe(instance);
    Optional<Node> size = result.toJson().find("size");
    Refuted.unless(
        (size.isEmpty() || OptionalInt.of(size.get().count()).equals(problem.size(instance)))
            && (result.description().isEmpty() || result.description().equals(description)),
        "the result misstates the instance, which has " + description);
  }

  private void checkStop(Result result) {
    boolean isClosed =
        result.status() == Status.INFEASIBLE || result.gap().equals(Optional.of(Rational.ZERO));
    Refuted.unless(
        isClosed == (result.stop() == Stop.PROVEN)
            && (!isClosed || result.status() != Status.FEASIBLE),
        Words.label(result.stop())
            + " does not fit the status "
            + Words.label(result.status())
            + (isClosed ? " with no gap" : ", which leaves the optimum open"));
    Optional<Node> asked = result.toJson().find("settings").flatMap(saved -> saved.find("gap"));
    Refuted.unless(
        result.stop() != Stop.GAP
            || result
                .gap()
                .filter(gap -> asked.isEmpty() || gap.isAtMost(asked.get().rational()))
                .isPresent(),
        "the gap that was asked for is not reached");
    if (result.stop() != Stop.PROVEN && result.stop() != Stop.GAP) {
      ledger.aside("the search ended with the stop " + Words.label(result.stop()));
    }
  }
}
