package org.matchproof.study.verify;

import java.util.HashSet;
import java.util.Set;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Optima;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Decimals;

/** Checks a result's list of optimal solutions. */
final class OptimaCheck {

  private OptimaCheck() {}

  static <I, S> void run(Recheck<I, S> recheck, Optima optima) {
    Problem<I, S> problem = recheck.problem();
    Result result = recheck.result();
    Refuted.unless(
        optima.isComplete()
            ? optima.stop().isEmpty()
            : optima.stop().isPresent() || optima.solutions().size() == optima.limit(),
        "the list is either complete, or ends at its limit or at a stop");
    Refuted.unless(optima.solutions().size() <= optima.limit(), "the list exceeds its limit");
    if (result.status() != Status.OPTIMAL) {
      Refuted.unless(
          optima.solutions().isEmpty()
              && (!optima.isComplete() || result.status() == Status.INFEASIBLE),
          "the result has no optimum");
      return;
    }
    Rational optimum = result.value().orElseThrow();
    Set<Node> listed = new HashSet<>();
    boolean isExact = true;
    for (Node saved : optima.solutions()) {
      S solution = problem.readSolution(recheck.data(), saved);
      Node bare = problem.writeSolution(recheck.data(), solution);
      Refuted.unless(saved.keys().equals(bare.keys()), "a listed solution has details");
      Refuted.unless(listed.add(bare), "a solution is listed twice");
      isExact &=
          recheck.values().valueOf(solution, Interval.point(optimum)).isPoint()
              && !recheck.values().isTrusted(solution);
    }
    String claim =
        "each listed optimum ("
            + listed.size()
            + ", all different) is feasible and has the value "
            + Decimals.of(optimum);
    if (isExact) {
      recheck.ledger().proved(claim);
    } else {
      recheck.ledger().trusted(claim + " (exact-search, run again here)");
    }
    if (optima.isComplete()) {
      checkComplete(recheck, optimum, listed);
    }
  }

  private static <I, S> void checkComplete(
      Recheck<I, S> recheck, Rational optimum, Set<Node> listed) {
    Problem<I, S> problem = recheck.problem();
    Refuted.unless(
        !listed.isEmpty() && problem.optimaObstacle(recheck.data()).isEmpty(),
        "this cannot be the complete list");
    String basis = "exact-search, run again here";
    try {
      problem.optima(
          recheck.data(),
          optimum,
          recheck.again(recheck.result().seconds()),
          solution -> {
            Node bare = problem.writeSolution(recheck.data(), solution);
            if (!listed.contains(bare)) {
              throw new Refuted("the list lacks " + bare);
            }
          });
    } catch (Stopped slow) {
      basis = "exact-search";
    }
    recheck.ledger().aside("there is no other optimum (" + basis + ")");
  }
}
