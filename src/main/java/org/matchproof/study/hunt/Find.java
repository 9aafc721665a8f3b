package org.matchproof.study.hunt;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Verdict;
import org.matchproof.study.Instance;

/**
 * The worst case of a hunt, shrunk.
 *
 * @param subject the name of the algorithm, heuristic or bound
 * @param value the subject's value; empty if its solution is infeasible
 * @param ratio value / optimum, if the optimum is positive
 * @param remark the guarantee that the verdict is about, or why the solution is infeasible
 * @param worstRatio the ratio before shrinking
 */
public record Find<I, S>(
    Instance<I, S> instance,
    String subject,
    Optional<Rational> value,
    Rational optimum,
    Optional<Rational> ratio,
    Verdict verdict,
    Optional<String> remark,
    Optional<Rational> worstRatio,
    Effort effort) {
  /**
   * How much a hunt did.
   *
   * @param trials the instances solved and measured
   * @param failures the instances on which the user's heuristic failed
   */
  public record Effort(long trials, long failures, Optional<String> lastFailure, double seconds) {}

  /** Whether a guarantee is violated or a solution infeasible. */
  public boolean hasFailedCheck() {
    return verdict == Verdict.VIOLATED || verdict == Verdict.INFEASIBLE;
  }

  /** Returns the find with its instance. As in a result, a ratio is an interval. */
  public Node toJson() {
    Function<Optional<Rational>, Node> range =
        point -> point.map(Interval::point).map(Node::of).orElse(Node.NULL);
    return Node.object()
        .put("format", Result.FORMAT)
        .put("problem", instance.problem().name())
        .put("name", subject)
        .put("value", value.map(Node::of).orElse(Node.NULL))
        .put("optimum", optimum)
        .put("ratio", range.apply(ratio))
        .put("worstRatio", range.apply(worstRatio))
        .put("verdict", verdict)
        .put(verdict == Verdict.INFEASIBLE ? "reason" : "guarantee", remark.map(Node::of))
        .put("trials", effort.trials)
        .put("failures", effort.failures)
        .put("lastFailure", effort.lastFailure.map(Node::of))
        .put("seconds", Node.number(String.format(Locale.ROOT, "%.2f", effort.seconds)))
        .put("instance", instance.toJson())
        .build();
  }
}
