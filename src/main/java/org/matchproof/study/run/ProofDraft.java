package org.matchproof.study.run;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Result;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.text.Words;
import org.matchproof.proof.Header;
import org.matchproof.proof.ProofWriter;
import org.matchproof.proof.Provable;
import org.matchproof.proof.vipr.Vipr;

/**
 * Writes the proof of a finished run's result.
 *
 * @param data the prepared instance
 */
public record ProofDraft<I, S>(
    Problem<I, S> problem, I data, Context context, Supervisor supervisor) {
  /** The time for proving values when the run's own is up. */
  private static final double OVERTIME_SECONDS = 0.5;

  /** Returns the share of the time that a search must leave for its proof. */
  public double reserve() {
    return takesSearchToValue() ? 0.3 : 0.15;
  }

  /** Returns the result with its proof, or with the reason why it has none. */
  public Node write(Result result, Standing<S> standing, Path file) {
    // A caller who interrupts a run is still owed the proof of the bound that it returns.
    boolean interrupted = Thread.interrupted();
    ProofFile outcome;
    try {
      outcome =
          supervisor.await(
              "writing the proof", Budget.unlimited(), () -> save(result, standing, file));
    } catch (InputException | UncheckedIOException failure) {
      outcome = missing(file, ProofFile.Cause.FILE, failure.getMessage());
    } catch (Stopped stopped) {
      outcome = missing(file, ProofFile.Cause.LIMIT, stopped.getMessage());
    } catch (RuntimeException | StackOverflowError fault) {
      outcome = missing(file, ProofFile.Cause.FAULT, "internal error, please report it: " + fault);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    Node document =
        outcome instanceof ProofFile.Written
            ? result.toJson().with("evidence", Node.of(Words.label(Evidence.PROOF)))
            : Result.withoutProof(result.toJson());
    return document.with("proofFile", outcome.write());
  }

  private static ProofFile missing(Path file, ProofFile.Cause cause, @Nullable String reason) {
    return new ProofFile.Missing(file.toString(), cause, String.valueOf(reason));
  }

  private ProofFile save(Result result, Standing<S> standing, Path file) {
    Derivation bound =
        standing
            .infeasibility()
            .map(Derivation::of)
            .or(() -> standing.bound().flatMap(ProvenBound::derivation))
            .orElseThrow(() -> new Stopped(result.stop(), "the run ended before it had a bound"));
    if (Vipr.isAskedFor(file)) {
      S solution =
          result
              .solution()
              .map(saved -> problem.readSolution(data, saved))
              .orElseThrow(
                  () -> new InputException("a .vipr proof needs a solution, and there is none"));
      Vipr.write(problem, data, solution, result.bound().orElseThrow(), bound, file);
      return new ProofFile.Written(file.toString(), file.toFile().length(), 0);
    }
    ProofWriter writer =
        new ProofWriter(
            new Header(problem.name(), result.hash(), result.parameters(), result.bound()));
    if (Provable.of(problem).filter(own -> own.needsFacts(data)).isPresent()) {
      writer.facts(result.toJson().get("facts"), problem.deriveFacts(data).orElse(lines -> {}));
    }
    int leftOut = takesSearchToValue() ? addValues(result, writer) : 0;
    writer.bound(bound).write(file);
    return new ProofFile.Written(file.toString(), file.toFile().length(), leftOut);
  }

  private boolean takesSearchToValue() {
    return Provable.of(problem).filter(own -> own.isValuedBySearch(data)).isPresent();
  }

  /** Adds the value of each solution in the result, its own first, and counts those left out. */
  private int addValues(Result result, ProofWriter writer) {
    Map<S, Interval> claims = new LinkedHashMap<>();
    BinaryOperator<Interval> both =
        (a, b) -> new Interval(a.low().max(b.low()), a.high().min(b.high()));
    BiConsumer<Optional<Node>, Optional<Interval>> claim =
        (saved, value) ->
            value.ifPresent(
                range ->
                    claims.merge(problem.readSolution(data, saved.orElseThrow()), range, both));
    claim.accept(result.solution(), result.valueRange());
    result.algorithms().forEach(entry -> claim.accept(entry.solution(), entry.valueRange()));
    result.optima().stream()
        .flatMap(optima -> optima.solutions().stream())
        .forEach(each -> claim.accept(Optional.of(each), result.value().map(Interval::point)));
    boolean isLate =
        context.budget().isSpent() || context.budget().secondsLeft() < OVERTIME_SECONDS;
    Budget budget = isLate ? Budget.ofSeconds(OVERTIME_SECONDS) : context.budget().share(0.9);
    int leftOut = 0;
    for (Map.Entry<S, Interval> each : claims.entrySet()) {
      Optional<Derivation> derivation = derive(each.getKey(), each.getValue(), budget);
      derivation.ifPresent(
          lines ->
              writer.value(problem.writeSolution(data, each.getKey()), each.getValue(), lines));
      leftOut += derivation.isPresent() ? 0 : 1;
    }
    return leftOut;
  }

  private Optional<Derivation> derive(S solution, Interval value, Budget budget) {
    try {
      budget.check();
      return problem.deriveValue(data, solution, value, context.with(budget));
    } catch (Stopped | OutOfMemoryError tooHard) {
      return Optional.empty();
    }
  }
}
