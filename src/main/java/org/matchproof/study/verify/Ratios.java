package org.matchproof.study.verify;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Entry;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Verdict;

/**
 * The ratios and verdicts that follow from a result's values. Certifying and verifying share them.
 */
public final class Ratios {
  private Ratios() {}

  public static Optional<Interval> of(Result result, Entry entry) {
    // No solution beats the optimum, so the ratio stays on its side of 1.
    return entry
        .valueRange()
        .flatMap(value -> quotient(value, result))
        .map(ratio -> clamp(ratio, result.sense() == Sense.MAX));
  }

  public static Optional<Interval> of(Result result, BoundEntry entry) {
    return entry
        .value()
        .flatMap(value -> quotient(Interval.point(value), result))
        .map(ratio -> clamp(ratio, result.sense() == Sense.MIN));
  }

  public static Verdict verdict(Result result, Entry entry) {
    if (entry.valueRange().isEmpty()) {
      return entry.verdict();
    }
    Interval value = entry.valueRange().get();
    return entry
        .guarantee()
        .map(guarantee -> guarantee.verdict(result.sense(), value, result.optimum()))
        .orElse(Verdict.NONE);
  }

  /** A ratio means something only if the optimum is certain to be positive. */
  private static Optional<Interval> quotient(Interval value, Result result) {
    return result
        .optimum()
        .filter(optimum -> optimum.low().signum() > 0)
        .map(
            optimum ->
                new Interval(
                    value.low().divide(optimum.low()).min(value.low().divide(optimum.high())),
                    value.high().divide(optimum.low()).max(value.high().divide(optimum.high()))));
  }

  private static Interval clamp(Interval ratio, boolean atMostOne) {
    UnaryOperator<Rational> limit = atMostOne ? Rational.ONE::min : Rational.ONE::max;
    return new Interval(limit.apply(ratio.low()), limit.apply(ratio.high()));
  }
}
