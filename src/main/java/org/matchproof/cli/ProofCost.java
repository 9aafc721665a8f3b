package org.matchproof.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matchproof.cli.console.Exit;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Result;
import org.matchproof.core.text.Words;
import org.matchproof.report.ResultTables;

/**
 * What a proof adds on one instance: a plain solve, a solve with a proof and its strict check, each
 * as a whole process.
 *
 * @param check absent if no proof was written
 */
record ProofCost(Measurement plain, Measurement proving, Optional<Timing> check) {
  static final String HEADING =
      columns("proof", "size", "plain s", "proving s", "verify s", "MB", "overhead");

  private static String columns(String... cells) {
    return String.format(Locale.ROOT, "%-9s %9s %8s %9s %8s %6s %8s", (Object[]) cells);
  }

  /** Has the solver add the flag for a proof, which is checked and then deleted. */
  static ProofCost of(
      Path instance, Measurement plain, Function<String, Measurement> solver, Budget budget) {
    try {
      Path proof = Files.createTempFile("matchproof-benchmark", ".proof.gz");
      Path result = Files.createTempFile("matchproof-benchmark", ".json");
      try {
        Measurement proving = solver.apply("--proof=" + proof);
        Files.writeString(result, proving.timing().output());
        List<String> verify =
            Stream.of("verify", "--strict", "--", instance, result, proof)
                .map(Object::toString)
                .toList();
        return new ProofCost(
            plain, proving, written(proving).map(size -> Timing.of(verify, budget)));
      } finally {
        Files.delete(proof);
        Files.delete(result);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Long> written(Measurement proving) {
    return proving
        .result()
        .flatMap(Result::proofFile)
        .filter(ProofFile.Written.class::isInstance)
        .map(proof -> ((ProofFile.Written) proof).bytes());
  }

  /** How far the proof got. */
  enum Outcome {
    /** It proves the optimum, and {@code verify --strict} accepts it. */
    CHECKED,
    /** It is accepted, but leaves a gap. */
    OPEN,
    /** Something is still trusted, or the check did not finish. */
    PARTIAL,
    MISSING,
    REFUTED
  }

  Outcome outcome() {
    if (check.isEmpty()) {
      return Outcome.MISSING;
    }
    int code = check.get().code();
    if (code == Exit.CHECK_FAILED.code || proving.contradicts(plain)) {
      return Outcome.REFUTED;
    }
    return code != 0 ? Outcome.PARTIAL : proving.isProven() ? Outcome.CHECKED : Outcome.OPEN;
  }

  Exit exit() {
    return switch (outcome()) {
      case CHECKED -> Exit.DONE;
      case OPEN, PARTIAL, MISSING -> Exit.LIMIT;
      case REFUTED -> Exit.CHECK_FAILED;
    };
  }

  /** Proving and checking over the plain solve, where both reach the optimum. */
  Optional<Double> overhead() {
    return check
        .filter(accepted -> outcome() == Outcome.CHECKED && plain.isProven())
        .map(
            accepted ->
                (proving.timing().seconds() + accepted.seconds()) / plain.timing().seconds());
  }

  String columns() {
    return columns(
        Words.label(outcome()),
        written(proving).map(ResultTables::bytes).orElse("-"),
        ResultTables.seconds(plain.timing().seconds()),
        ResultTables.seconds(proving.timing().seconds()),
        check.map(Timing::seconds).map(ResultTables::seconds).orElse("-"),
        check.map(Timing::megabytes).orElse("-"),
        overhead().map(factor -> String.format(Locale.ROOT, "%.1f", factor)).orElse("-"));
  }

  Node toJson() {
    return Node.object()
        .put("outcome", outcome())
        .put("bytes", written(proving).map(Node::of))
        .put("solve", proving.toJson())
        .put("verify", check.map(Timing::toJson))
        .put("overhead", overhead().map(ResultTables::seconds).map(Node::number))
        .build();
  }
}
