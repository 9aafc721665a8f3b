package org.matchproof.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Entry;
import org.matchproof.core.Evidence;
import org.matchproof.core.Guarantee;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stopped;
import org.matchproof.core.Verdict;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.study.Verification.Finding;
import org.matchproof.study.Verification.Outcome;

/** Checks each claim of a result from the instance and the problem's definition. */
final class Verifier<I, S> implements Audit {
  private final Instance<I, S> instance;
  private final Problem<I, S> problem;
  private final Budget budget;
  private final List<Finding> findings = new ArrayList<>();
  private I data;

  Verifier(Instance<I, S> instance, Budget budget) {
    this.instance = instance;
    this.problem = instance.problem();
    this.data = instance.data();
    this.budget = budget;
  }

  @Override
  public void proved(String claim) {
    findings.add(new Finding(Outcome.PROVED, claim));
  }

  @Override
  public void trusted(String claim) {
    findings.add(new Finding(Outcome.TRUSTED, claim));
  }

  List<Finding> check(Node document) {
    Result result;
    try {
      result = Result.of(document);
      checkIdentity(result);
    } catch (Refuted refuted) {
      return List.of(new Finding(Outcome.REFUTED, String.valueOf(refuted.getMessage())));
    }
    if (section("facts", () -> data = problem.auditFacts(data, document.find("facts"), this))) {
      section("solution", () -> checkSolution(result));
      section("bound", () -> checkBound(result));
      result.algorithms().forEach(entry -> section(entry.name(), () -> checkEntry(result, entry)));
      result.bounds().forEach(entry -> section(entry.name(), () -> checkEntry(result, entry)));
      result
          .crossCheck()
          .ifPresent(
              second ->
                  section(
                      "cross-check",
                      () ->
                          trusted(
                              "the cross-check by "
                                  + second.method()
                                  + " "
                                  + Words.label(second.outcome()))));
    }
    return findings;
  }

  /** Runs one group of checks, so that its failure does not hide the others. */
  private boolean section(String subject, Runnable checks) {
    try {
      checks.run();
      return true;
    } catch (Refuted | InputException fault) {
      findings.add(new Finding(Outcome.REFUTED, subject + ": " + fault.getMessage()));
    } catch (Stopped stopped) {
      findings.add(new Finding(Outcome.UNCHECKED, subject + ": " + stopped.getMessage()));
    }
    return false;
  }

  private void checkIdentity(Result result) {
    Refuted.unless(
        result.problem().equals(problem.name()),
        "the result is for the problem " + result.problem() + ", not " + problem.name());
    Refuted.unless(
        result.hash().equals(instance.hash()),
        "the result is for another instance, or other parameters: the hashes differ");
    Refuted.unless(result.sense() == problem.sense(data), "the result has the wrong sense");
    proved("the result is for this instance (hash)");
  }

  private void checkSolution(Result result) {
    result
        .solution()
        .ifPresent(
            saved -> {
              S solution = problem.readSolution(data, saved);
              checkValue("the solution", solution, result.valueRange().orElseThrow());
              problem.auditDetails(data, solution, saved, this);
            });
  }

  private void checkValue(String subject, S solution, Interval claimed) {
    Interval value = problem.evaluate(data, solution, budget.share(0.5));
    Refuted.unless(
        claimed.meets(value), "the value is " + exactly(value) + ", not " + exactly(claimed));
    if (claimed.contains(value.low()) && claimed.contains(value.high())) {
      proved(subject + " is feasible and has the value " + Decimals.of(claimed));
    } else {
      proved(subject + " is feasible and has a value from " + Decimals.of(value));
      trusted(subject + " has the value " + Decimals.of(claimed));
    }
  }

  private static String exactly(Interval range) {
    return range.isPoint() ? range.low().toString() : range.low() + " to " + range.high();
  }

  private void checkBound(Result result) {
    if (result.status() == Status.INFEASIBLE) {
      problem.checkInfeasible(
          data,
          result.certificate().orElseThrow(() -> new Refuted("infeasibility needs a certificate")));
      proved("the instance has no solution (certificate)");
    }
    result
        .bound()
        .ifPresent(
            bound -> {
              String claim =
                  result.status() == Status.OPTIMAL
                      ? "no solution is better, so it is optimal"
                      : "no solution is better than " + Decimals.of(bound);
              result
                  .certificate()
                  .ifPresentOrElse(
                      certificate -> {
                        Rational shown = problem.checkBound(data, certificate, budget);
                        Rational rounded =
                            problem
                                .step(data)
                                .map(step -> result.sense().tighten(shown, step))
                                .orElse(shown);
                        Refuted.unless(
                            rounded.equals(bound),
                            "the certificate proves " + rounded + ", not " + bound);
                        proved(claim + " (certificate)");
                      },
                      () ->
                          trusted(
                              claim
                                  + " ("
                                  + Words.label(result.evidence().orElseThrow())
                                  + ", method "
                                  + result.method()
                                  + ")"));
            });
  }

  private void checkEntry(Result result, Entry entry) {
    Optional<Algorithm<I, S>> own =
        entry.isUsers()
            ? Optional.empty()
            : Optional.of(
                Words.choose("algorithm", entry.name(), problem.algorithms(), Tool::name));
    Refuted.unless(
        entry.value().equals(entry.valueRange().map(result.sense()::worst)),
        "the value is not the safe end of its range");
    if (entry.value().isPresent()) {
      S solution =
          problem.readSolution(
              data, entry.solution().orElseThrow(() -> new Refuted("a value has no solution")));
      checkValue(entry.name() + "'s solution", solution, entry.valueRange().orElseThrow());
      Refuted.unless(
          result.status() != Status.INFEASIBLE
              && result
                  .bound()
                  .filter(bound -> result.sense().prefers(entry.value().get(), bound))
                  .isEmpty(),
          "its value beats the result's bound");
      own.ifPresent(algorithm -> checkGuarantee(result, entry, algorithm));
    } else {
      checkValueless(entry);
    }
    Refuted.unless(
        entry.ratio().equals(Ratios.of(result, entry)),
        "the ratio does not follow from the values");
    Verdict verdict = Ratios.verdict(result, entry);
    Refuted.unless(
        entry.verdict() == verdict,
        "the verdict is " + Words.label(verdict) + ", not " + Words.label(entry.verdict()));
    entry
        .value()
        .ifPresent(
            value ->
                proved(
                    entry.name()
                        + "'s ratio and verdict follow from the result's value and bound"));
  }

  private void checkGuarantee(Result result, Entry entry, Algorithm<I, S> algorithm) {
    Settings settings = Settings.defaults();
    Node options =
        result
            .toJson()
            .find("settings")
            .flatMap(saved -> saved.find("options"))
            .orElse(settings.options());
    for (String key : options.keys()) {
      settings = settings.withOption(key, options.get(key).text());
    }
    Function<Guarantee, List<Rational>> numbers =
        guarantee -> List.of(guarantee.factor(), guarantee.offset());
    Refuted.unless(
        algorithm
            .guarantee(data, new Context(settings, budget))
            .map(numbers)
            .equals(entry.guarantee().map(numbers)),
        "the guarantee is not this algorithm's");
  }

  private void checkValueless(Entry entry) {
    Refuted.unless(
        EnumSet.of(Verdict.INFEASIBLE, Verdict.SKIPPED, Verdict.FAILED).contains(entry.verdict()),
        "a verdict has no value");
    if (entry.verdict() == Verdict.INFEASIBLE && entry.solution().isPresent()) {
      try {
        problem.evaluate(
            data, problem.readSolution(data, entry.solution().get()), budget.share(0.5));
      } catch (Refuted expected) {
        proved(entry.name() + "'s solution is infeasible");
        return;
      }
      throw new Refuted("its solution is feasible");
    }
    trusted(entry.name() + " has no value: " + entry.reason().orElse(Words.label(entry.verdict())));
  }

  private void checkEntry(Result result, BoundEntry entry) {
    Refuted.unless(
        entry.ratio().equals(Ratios.of(result, entry)),
        "the ratio does not follow from the values");
    entry
        .value()
        .ifPresent(
            bound -> {
              Refuted.unless(
                  result.value().filter(value -> result.sense().prefers(value, bound)).isEmpty(),
                  "the solution beats this bound");
              Refuted.unless(
                  entry.certificate().isPresent()
                      == entry.evidence().equals(Optional.of(Evidence.CERTIFICATE)),
                  "the evidence \"certificate\" and a certificate go together");
              String claim = entry.name() + " bounds the optimum by " + Decimals.of(bound);
              entry
                  .certificate()
                  .ifPresentOrElse(
                      certificate -> {
                        Rational shown = problem.checkBound(data, certificate, budget);
                        Refuted.unless(
                            shown.equals(bound),
                            "the certificate proves " + shown + ", not " + bound);
                        proved(claim + " (certificate)");
                      },
                      () ->
                          trusted(
                              claim
                                  + entry
                                      .evidence()
                                      .map(evidence -> " (" + Words.label(evidence) + ")")
                                      .orElse("")));
            });
  }
}
