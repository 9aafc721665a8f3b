package org.matchproof.study.verify;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.matchproof.core.Context;
import org.matchproof.core.Entry;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.core.Stopped;
import org.matchproof.core.Verdict;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/** Checks the entry of one algorithm, or of one of the user's solutions. */
final class EntryCheck<I, S> {
  private static final Set<String> KEYS =
      Set.of(
          "name user value valueRange solution ratio verdict guarantee reason seconds tables"
              .split(" "));

  private final Recheck<I, S> recheck;
  private final Problem<I, S> problem;
  private final Result result;
  private final Ledger ledger;
  private final Entry entry;
  private final String name;

  EntryCheck(Recheck<I, S> recheck, Entry entry) {
    this.recheck = recheck;
    this.problem = recheck.problem();
    this.result = recheck.result();
    this.ledger = recheck.ledger();
    this.entry = entry;
    this.name = entry.isUsers() ? Words.quote(entry.name()) : Recheck.mention(entry.name());
  }

  void run() {
    ledger.section(name, this::check);
  }

  private void check() {
    Recheck.listUnknown(name, entry.toJson(), KEYS, ledger);
    Optional<Algorithm<I, S>> own =
        entry.isUsers()
            ? Optional.empty()
            : Optional.of(Recheck.named("algorithm", entry.name(), problem.algorithms()));
    Refuted.unless(
        entry.value().equals(entry.valueRange().map(result.sense()::worst)),
        "the value is not the safe end of its range");
    Refuted.unless(
        entry.ratio().equals(Ratios.of(result, entry)),
        "the ratio does not follow from the values");
    if (entry.value().isPresent()) {
      checkValued(own);
    } else {
      checkValueless(own);
    }
  }

  private void checkValued(Optional<Algorithm<I, S>> own) {
    Refuted.unless(result.status() != Status.INFEASIBLE, "an infeasible instance has no value");
    Refuted.unless(entry.reason().isEmpty(), "it has both a value and a reason for having none");
    Node saved = entry.solution().orElseThrow(() -> new Refuted("a value has no solution"));
    S solution =
        recheck.values().check(name + "'s solution", saved, entry.valueRange().orElseThrow());
    Optional<Guarantee> due =
        own.isPresent()
            ? own.get().guarantee(recheck.data(), recheck.context())
            : entry.guarantee().map(said -> Guarantee.ratio(result.sense(), said.factor()));
    Refuted.unless(
        entry.guarantee().equals(due),
        own.isPresent() ? "the guarantee is not this algorithm's" : "the guarantee is misstated");
    Verdict verdict = Ratios.verdict(result, entry);
    Refuted.unless(
        entry.verdict() == verdict,
        "the verdict is " + Words.label(verdict) + ", not " + Words.label(entry.verdict()));
    checkOrigin(own, Optional.of(solution));
    ledger.proved(name + "'s ratio and verdict follow from the result's value and bound");
  }

  private void checkValueless(Optional<Algorithm<I, S>> own) {
    Refuted.unless(
        EnumSet.of(Verdict.INFEASIBLE, Verdict.SKIPPED, Verdict.FAILED).contains(entry.verdict())
            && entry.guarantee().isEmpty(),
        "a verdict has no value");
    if (entry.solution().isPresent()) {
      Refuted.unless(entry.verdict() == Verdict.INFEASIBLE, "a solution has no value");
      Supplier<S> saved = () -> problem.readSolution(recheck.data(), entry.solution().get());
      Refuted.unless(
          ifFeasible(saved).flatMap(this::valueIfFeasible).isEmpty(), "its solution is feasible");
      ledger.proved(name + "'s solution is infeasible");
    } else {
      ledger.aside(
          name
              + " has no value ("
              + Words.label(entry.verdict())
              + ")"
              + entry.reason().map(reason -> ": \"" + reason + '"').orElse(""));
    }
    if (entry.verdict() == Verdict.INFEASIBLE) {
      checkOrigin(own, Optional.empty());
    }
  }

  /** A name on a solution is a claim, and with a failed verdict one against a paper's theorem. */
  private void checkOrigin(Optional<Algorithm<I, S>> own, Optional<S> solution) {
    if (own.isEmpty()) {
      Optional<String> claim =
          entry.guarantee().map(said -> ", and " + said.statement() + " their claim");
      ledger.aside(name + " is the user's name for its solution" + claim.orElse(""));
      return;
    }
    Algorithm<I, S> algorithm = own.get();
    recheck.checkApplies(algorithm);
    Refuted.unless(
        result.status() != Status.INFEASIBLE, "it does not run on an infeasible instance");
    if (!recheck.values().hasSolution()) {
      // Algorithms take for granted that the instance has one.
      ledger.aside("the solution is " + name + "'s");
      return;
    }
    Context context = recheck.again(entry.seconds());
    Optional<Interval> value;
    try {
      value =
          ifFeasible(() -> algorithm.run(recheck.data(), context))
              .flatMap(
                  again ->
                      solution.equals(Optional.of(again))
                          ? entry.valueRange()
                          : valueIfFeasible(again));
    } catch (Stopped stopped) {
      ledger.aside("the solution is " + name + "'s (run again: " + stopped.getMessage() + ")");
      return;
    }
    String found =
        value.map(range -> "the value " + Decimals.of(range)).orElse("an infeasible solution");
    if (value.equals(entry.valueRange())) {
      ledger.proved(name + " gives " + found + " when it is run again");
      return;
    }
    Refuted.unless(
        value.map(again -> !isContradictedBy(algorithm, again)).orElse(!algorithm.isRepeatable()),
        "it gives " + found + " when it is run again, so this solution is not its own");
    ledger.aside("the solution is " + name + "'s, which gives " + found + " when it is run again");
  }

  /** Ties may fall otherwise in another release, but a failure must happen again to count. */
  private boolean isContradictedBy(Algorithm<I, S> algorithm, Interval value) {
    if (algorithm.isRepeatable() && entry.valueRange().filter(value::meets).isEmpty()) {
      return true;
    }
    return switch (entry.verdict()) {
      case INFEASIBLE -> true;
      case VIOLATED ->
          entry.guarantee().orElseThrow().verdict(result.sense(), value, result.optimum())
              == Verdict.HOLDS;
      default -> false;
    };
  }

  private Optional<Interval> valueIfFeasible(S solution) {
    return ifFeasible(() -> recheck.values().valueOf(solution));
  }

  private static <T> Optional<T> ifFeasible(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Refuted infeasible) {
      return Optional.empty();
    }
  }
}
