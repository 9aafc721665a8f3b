package org.matchproof.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.Entry;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Optima;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Stop;
import org.matchproof.core.Table;
import org.matchproof.core.Verdict;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/** The tables that sum up a result, for the terminal or a page. */
public final class ResultTables {
  private static final String BLANK = "-";

  private ResultTables() {}

  /** Returns the optimum and what its proof rests on, or else the value, the bound and the gap. */
  public static Table headline(Result result) {
    return headline(result, false);
  }

  /** Returns the headline of a result, whose proof may have just been checked. */
  @Internal
  public static Table headline(Result result, boolean isChecked) {
    List<List<String>> rows = new ArrayList<>();
    result.readAs().ifPresent(line -> rows.add(List.of("read as", line)));
    String run = "method " + result.method() + ", " + seconds(result.seconds()) + " s";
    switch (result.status()) {
      case OPTIMAL -> {
        rows.add(List.of("optimum", Decimals.of(result.value().orElseThrow())));
        rows.add(List.of("proof", basis(result, isChecked) + " (" + run + ")"));
      }
      case INFEASIBLE -> {
        Optional<Node> reason = result.certificate().flatMap(proof -> proof.find("statement"));
        rows.add(
            List.of("infeasible", reason.map(Node::text).orElse("the instance has no solution")));
        rows.add(List.of("proof", basis(result, isChecked)));
      }
      case FEASIBLE, UNKNOWN -> {
        Optional<String> value = result.valueRange().map(Decimals::of);
        Optional<String> bound = result.bound().map(end -> Decimals.bound(result.sense(), end));
        rows.add(List.of("best found", value.orElse("no solution yet")));
        rows.add(List.of("bound", bound.orElse("none yet")));
        bound.ifPresent(any -> rows.add(List.of("its proof", basis(result, isChecked))));
        result.gap().ifPresent(gap -> rows.add(List.of("gap", Decimals.percent(gap))));
        rows.add(List.of("not proven", stop(result.stop()) + " (" + run + ")"));
      }
    }

    result.proofFile().flatMap(ResultTables::shortfall).ifPresent(rows::add);
    result.optima().ifPresent(optima -> rows.add(List.of("optima", count(optima))));
    result
        .crossCheck()
        .ifPresent(second -> rows.add(List.of("cross-check", crossCheck(result.sense(), second))));
    return new Table(
        result.instance() + ": " + result.problem() + ", " + result.description(), List.of(), rows);
  }

  public static Table algorithms(Result result) {
    List<String> headings =
        List.of("algorithm", "value", "ratio", "seconds", "guarantee", "verdict");
    return new Table("", headings, result.algorithms().stream().map(ResultTables::row).toList());
  }

  public static Table bounds(Result result) {
    String side = result.sense() == Sense.MAX ? "upper bound" : "lower bound";
    return new Table(
        "",
        List.of(side, "value", "ratio", "seconds", "rests on"),
        result.bounds().stream().map(entry -> row(result.sense(), entry)).toList());
  }

  private static List<String> row(Entry entry) {
    return List.of(
        entry.name(),
        entry.valueRange().map(Decimals::of).orElse(BLANK),
        entry.ratio().map(Decimals::ratio).orElse(BLANK),
        seconds(entry.seconds()),
        entry.guarantee().map(Guarantee::statement).orElse(BLANK),
        verdict(entry.verdict()) + entry.reason().map(reason -> ": " + reason).orElse(""));
  }

  private static List<String> row(Sense sense, BoundEntry entry) {
    return List.of(
        entry.name(),
        entry.value().map(bound -> Decimals.bound(sense, bound)).orElse(BLANK),
        entry.ratio().map(Decimals::ratio).orElse(BLANK),
        seconds(entry.seconds()),
        entry.evidence().map(Words::label).orElse("skipped: " + entry.reason().orElse("")));
  }

  public static String seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(100 * seconds), 2).toPlainString();
  }

  /** A violation stands out. */
  public static String verdict(Verdict verdict) {
    return verdict == Verdict.VIOLATED ? "VIOLATED" : Words.label(verdict);
  }

  private static String basis(Result result, boolean isChecked) {
    return switch (result.evidence().orElseThrow()) {
      case CERTIFICATE ->
          isChecked ? "CHECKED: a certificate" : "a certificate, which verify rechecks";
      case PROOF ->
          (isChecked ? "CHECKED: " : "written, for " + checker(result) + " to check: ")
              + result.proofFile().map(ResultTables::place).orElse("a proof file");
      case EXACT_SEARCH -> "none, TRUSTED to a search in exact arithmetic";
      case FLOATING_POINT -> "none, TRUSTED to a floating-point solver, allowing for its tolerance";
    };
  }

  private static String checker(Result result) {
    return result
            .proofFile()
            .filter(proof -> proof.path().toLowerCase(Locale.ROOT).endsWith(".vipr"))
            .isPresent()
        ? "viprchk"
        : "verify";
  }

  private static String place(ProofFile proof) {
    return proof.path()
        + (proof instanceof ProofFile.Written written ? ", " + bytes(written.bytes()) : "");
  }

  /** Gives the size of a file in a few digits. */
  @Internal
  public static String bytes(long bytes) {
    return bytes < 999_500
        ? Math.max(1, Math.round(bytes / 1e3)) + " kB"
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  private static Optional<List<String>> shortfall(ProofFile proof) {
    if (proof instanceof ProofFile.Missing missing) {
      return Optional.of(List.of("NOT WRITTEN", missing.reason()));
    }
    int count = ((ProofFile.Written) proof).valuesLeftOut();
    String lack = "the proof lacks the values of " + Words.count(count, "solution");
    return count == 0
        ? Optional.empty()
        : Optional.of(List.of("left out", lack + "; --time-limit gives more time"));
  }

  private static String count(Optima optima) {
    int count = optima.solutions().size();
    if (optima.isComplete()) {
      return "exactly " + count;
    }
    return optima
        .stop()
        .map(stop -> count + " listed, perhaps not all: " + stop(stop))
        .orElse("more than the " + count + " listed, which is the limit");
  }

  /** Returns the optimal solutions that a result lists, one a row. */
  public static Table optima(Result result) {
    List<Node> solutions = result.optima().map(Optima::solutions).orElse(List.of());
    return new Table(
        "Optimal solutions",
        List.of(),
        IntStream.range(0, solutions.size())
            .mapToObj(i -> List.of(Integer.toString(i + 1), spell(solutions.get(i), 0)))
            .toList());
  }

  /** Spells a solution: the lists in its one key with commas, and pairs in those with dashes. */
  private static String spell(Node part, int depth) {
    return switch (part.kind()) {
      case OBJECT ->
          part.keys().size() == 1 && depth == 0
              ? spell(part.get(part.keys().iterator().next()), 1)
              : part.keys().stream()
                  .map(key -> key + ": " + spell(part.get(key), 1))
                  .collect(Collectors.joining("; "));
      case ARRAY ->
          part.items().isEmpty()
              ? "none"
              : String.join(depth > 1 ? " - " : ", ", part.map(item -> spell(item, depth + 1)));
      default -> part.spelling();
    };
  }

  private static String stop(Stop stop) {
    return switch (stop) {
      case PROVEN -> "the search ended";
      case GAP -> "stopped at the gap asked for";
      case PRECISION -> "the search ended, but its arithmetic cannot close this gap";
      case TIME_LIMIT -> "stopped at the time limit; --time-limit raises it";
      case WORK_LIMIT -> "the instance is too large for this method to finish";
      case MEMORY -> "stopped short of memory";
      case INTERRUPTED -> "interrupted";
    };
  }

  private static String crossCheck(Sense sense, CrossCheck second) {
    String found =
        second.value().map(value -> "value " + Decimals.of(value)).orElse("no solution")
            + second.bound().map(bound -> ", bound " + Decimals.bound(sense, bound)).orElse("");
    return second.method()
        + switch (second.outcome()) {
          case AGREES -> " agrees: ";
          case DISAGREES -> " DISAGREES: ";
          case INCONCLUSIVE -> " does not contradict it, but a limit cut the check short: ";
        }
        + found;
  }
}
