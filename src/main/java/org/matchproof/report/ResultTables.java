package org.matchproof.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.Entry;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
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
    List<List<String>> rows = new ArrayList<>();
    result.readAs().ifPresent(line -> rows.add(List.of("read as", line)));
    String run = "method " + result.method() + ", " + seconds(result.seconds()) + " s";
    switch (result.status()) {
      case OPTIMAL -> {
        rows.add(List.of("optimum", Decimals.of(result.value().orElseThrow())));
        rows.add(List.of("proof", basis(result) + " (" + run + ")"));
      }
      case INFEASIBLE -> {
        rows.add(
            List.of(
                "infeasible",
                result
                    .certificate()
                    .flatMap(proof -> proof.find("statement"))
                    .map(Node::text)
                    .orElse("the instance has no solution")));
        rows.add(List.of("proof", basis(result)));
      }
      case FEASIBLE, UNKNOWN -> {
        rows.add(
            List.of("best found", result.valueRange().map(Decimals::of).orElse("no solution yet")));
        rows.add(
            List.of(
                "bound",
                result
                    .bound()
                    .map(bound -> bound(result.sense(), bound) + ", from " + basis(result))
                    .orElse("none yet")));
        result.gap().ifPresent(gap -> rows.add(List.of("gap", Decimals.percent(gap))));
        rows.add(List.of("not proven", stop(result.stop()) + " (" + run + ")"));
      }
    }
    result
        .crossCheck()
        .ifPresent(second -> rows.add(List.of("cross-check", crossCheck(result.sense(), second))));
    return new Table(
        result.instance() + ": " + result.problem() + ", " + result.description(), List.of(), rows);
  }

  public static Table algorithms(Result result) {
    return new Table(
        "",
        List.of("algorithm", "value", "ratio", "seconds", "guarantee", "verdict"),
        result.algorithms().stream()
            .map(
                entry ->
                    List.of(
                        entry.name(),
                        entry.valueRange().map(Decimals::of).orElse(BLANK),
                        entry.ratio().map(Decimals::ratio).orElse(BLANK),
                        seconds(entry.seconds()),
                        entry.guarantee().map(Guarantee::statement).orElse(BLANK),
                        verdict(entry)))
            .toList());
  }

  public static Table bounds(Result result) {
    return new Table(
        "",
        List.of(
            result.sense() == Sense.MAX ? "upper bound" : "lower bound",
            "value",
            "ratio",
            "seconds",
            "rests on"),
        result.bounds().stream()
            .map(
                entry ->
                    List.of(
                        entry.name(),
                        entry.value().map(bound -> bound(result.sense(), bound)).orElse(BLANK),
                        entry.ratio().map(Decimals::ratio).orElse(BLANK),
                        seconds(entry.seconds()),
                        entry
                            .evidence()
                            .map(Words::label)
                            .orElse("skipped: " + entry.reason().orElse(""))))
            .toList());
  }

  /** Rounds a bound outwards. */
  public static String bound(Sense sense, Rational bound) {
    return Decimals.bound(sense, bound);
  }

  public static String seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(100 * seconds), 2).toPlainString();
  }

  private static String verdict(Entry entry) {
    String word = entry.verdict() == Verdict.VIOLATED ? "VIOLATED" : Words.label(entry.verdict());
    return word + entry.reason().map(reason -> ": " + reason).orElse("");
  }

  private static String basis(Result result) {
    return switch (result.evidence().orElseThrow()) {
      case CERTIFICATE -> "a certificate, which verify rechecks";
      case PROOF -> "a proof that is written, but not checked until verify runs";
      case EXACT_SEARCH -> "a search in exact arithmetic";
      case FLOATING_POINT -> "a floating-point solver, allowing for its tolerance";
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
            + second.bound().map(bound -> ", bound " + bound(sense, bound)).orElse("");
    return second.method()
        + switch (second.outcome()) {
          case AGREES -> " agrees: ";
          case DISAGREES -> " DISAGREES: ";
          case INCONCLUSIVE -> " does not contradict it, but a limit cut the check short: ";
        }
        + found;
  }
}
