package org.matchproof.study.verify;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;
import org.matchproof.core.Stopped;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Decimals;
import org.matchproof.proof.Header;
import org.matchproof.proof.ProofChecker;
import org.matchproof.proof.ProofReader;
import org.matchproof.proof.Proven;

/** A proof file that the checker has accepted. */
public record CheckedProof<I>(Header header, Proven<I> proven) {
  private static final double GRACE_SECONDS = 0.3;

  /**
   * Checks a proof, and enters what it proves or why it fails.
   *
   * @throws InputException if the file cannot be read
   */
  public static <I, S> Optional<CheckedProof<I>> of(
      Problem<I, S> problem, I instance, String hash, Path file, Budget budget, Ledger ledger) {
    Supplier<CheckedProof<I>> check =
        () -> {
          try (ProofReader lines = new ProofReader(file, budget)) {
            return new CheckedProof<>(
                lines.header(), ProofChecker.check(problem, instance, hash, lines, budget));
          }
        };
    try {
      CheckedProof<I> proof = Workers.await(check, budget, GRACE_SECONDS, () -> {});
      proof.enter(problem, instance, ledger);
      return Optional.of(proof);
    } catch (Refuted refuted) {
      ledger.refuted("the proof: " + refuted.getMessage());
    } catch (Stopped stopped) {
      ledger.unchecked("the proof: " + stopped.getMessage());
    } catch (InputException unreadable) {
      throw unreadable.in(file.toString());
    }
    return Optional.empty();
  }

  private void enter(Problem<I, ?> problem, I instance, Ledger ledger) {
    ledger.proved(
        "the proof is for this instance (hash), and holds in each of its "
            + proven.lines()
            + " lines");
    if (proven.facts().isPresent()) {
      // The proof has established whatever an audit of the facts alone would have to trust.
      var unused =
          problem.auditFacts(
              instance,
              proven.facts(),
              new Audit() {
                @Override
                public void proved(String claim) {
                  ledger.proved(claim);
                }

                @Override
                public void trusted(String claim) {
                  ledger.proved(claim);
                }
              });
    }
    ledger.proved(claim(problem.sense(instance), header.bound()) + " (proof)");
  }

  /** Puts a bound in words. Without one, the instance is infeasible. */
  static String claim(Sense sense, Optional<Rational> bound) {
    return bound
        .map(value -> "no solution is better than " + Decimals.bound(sense, value))
        .orElse("the instance has no solution");
  }

  /** Returns what it proves, after refuting a result of another bound or other facts. */
  Proven<I> provenFor(Result result) {
    Refuted.unless(
        header.bound().equals(result.bound())
            && header.bound().isEmpty() == (result.status() == Status.INFEASIBLE),
        "it is not this result's, whose bound is "
            + result.bound().map(Rational::toString).orElse("none"));
    Refuted.unless(
        proven.facts().isEmpty()
            || proven
                .facts()
                .map(Result::withoutProof)
                .equals(result.toJson().find("facts").map(Result::withoutProof)),
        "it is not this result's, whose facts are others");
    return proven;
  }
}
