package org.matchproof.study.verify;

import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.text.Decimals;
import org.matchproof.proof.Provable;

/** Checks the solutions in a result, and holds every bound in it against the best of them. */
final class Values<I, S> {
  /** How long to search against a value that stays trusted whatever is found. */
  private static final double SEARCH_SECONDS = 30;

  private final Problem<I, S> problem;
  private final I data;
  private final Sense sense;
  private final Map<Node, Interval> proven;
  private final Budget budget;
  private final Ledger ledger;
  private final boolean takesSearch;
  private Optional<Rational> best = Optional.empty();

  /** Takes the values that a proof has established, by their solutions. */
  Values(Problem<I, S> problem, I data, Map<Node, Interval> proven, Budget budget, Ledger ledger) {
    this.problem = problem;
    this.data = data;
    this.sense = problem.sense(data);
    this.proven = proven;
    this.budget = budget;
    this.ledger = ledger;
    this.takesSearch = Provable.of(problem).filter(own -> own.isValuedBySearch(data)).isPresent();
  }

  /** Checks that a saved solution is feasible and has its value and details, and returns it. */
  S check(String subject, Node saved, Interval claimed) {
    S solution = problem.readSolution(data, saved);
    Node bare = problem.writeSolution(data, solution);
    Interval value = valueOf(solution, claimed);
    String claim = subject + " is feasible and has the value " + Decimals.of(claimed);
    if (!claimed.contains(value.low()) || !claimed.contains(value.high())) {
      ledger.proved(subject + " is feasible and has a value from " + Decimals.of(value));
      ledger.trusted(subject + " has the value " + Decimals.of(claimed));
    } else if (proven.containsKey(bare)) {
      ledger.proved(claim + " (proof)");
    } else if (takesSearch) {
      ledger.trusted(claim + " (exact-search, run again here)");
    } else {
      ledger.proved(claim);
    }
    if (!saved.keys().equals(bare.keys())) {
      problem.auditDetails(data, solution, saved, ledger);
      problem.auditValue(data, saved, claimed);
    }
    return solution;
  }

  /** Returns a solution's value, after refuting a claim that does not meet it. */
  Interval valueOf(S solution, Interval claimed) {
    Interval value = valueOf(solution);
    Refuted.unless(
        claimed.meets(value), "the value is " + exactly(value) + ", not " + exactly(claimed));
    Rational certain = sense.best(Interval.between(sense.worst(value), sense.worst(claimed)));
    if (best.filter(known -> sense.prefers(known, certain)).isEmpty()) {
      best = Optional.of(certain);
    }
    return value;
  }

  Interval valueOf(S solution) {
    Interval known = proven.get(problem.writeSolution(data, solution));
    Budget share = budget.share(0.5);
    return known != null
        ? known
        : problem.evaluate(data, solution, takesSearch ? share.atMost(SEARCH_SECONDS) : share);
  }

  /** Whether {@link #valueOf} has only a search's word for this solution. */
  boolean isTrusted(S solution) {
    return takesSearch && !proven.containsKey(problem.writeSolution(data, solution));
  }

  /** Whether some solution so far is feasible. */
  boolean hasSolution() {
    return best.isPresent();
  }

  /** Refutes a bound that one of the solutions so far beats. */
  void checkUnbeaten(Rational bound) {
    if (best.isPresent() && sense.prefers(best.get(), bound)) {
      throw new Refuted(
          "a solution in the result has the value " + best.get() + ", which beats " + bound);
    }
  }

  private static String exactly(Interval range) {
    return range.isPoint() ? range.low().toString() : range.low() + " to " + range.high();
  }
}
