package org.matchproof.report.summary;

import java.util.Optional;
import java.util.OptionalInt;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Entry;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Verdict;

/**
 * One algorithm or bound on one instance.
 *
 * @param ratio empty without a value, or where the optimum is not positive
 * @param promised the ratio that its guarantee demands on this instance
 * @param verdict for a bound {@code NONE} or {@code SKIPPED}
 */
public record Sample(
    String instance,
    OptionalInt size,
    Optional<Span> ratio,
    Optional<Rational> promised,
    Optimal optimal,
    Verdict verdict,
    Optional<String> reason,
    double seconds) {
  /** Whether the value equals the optimum. */
  public enum Optimal {
    YES,
    PERHAPS,
    NO
  }

  static Sample of(Result result, Entry entry) {
    Sense sense = result.sense();
    Optimal optimal = entry.valueRange().map(value -> optimal(result, value)).orElse(Optimal.NO);
    Optional<Rational> promised = entry.guarantee().flatMap(given -> promised(given, result));
    return new Sample(
        result.instance(),
        size(result),
        span(result, entry.value(), entry.ratio(), sense == Sense.MAX),
        promised,
        optimal,
        entry.verdict(),
        entry.reason(),
        entry.seconds());
  }

  static Sample of(Result result, BoundEntry entry) {
    Optimal optimal = entry.value().map(bound -> tight(result, bound)).orElse(Optimal.NO);
    return new Sample(
        result.instance(),
        size(result),
        span(result, entry.value(), entry.ratio(), result.sense() == Sense.MIN),
        Optional.empty(),
        optimal,
        entry.value().isPresent() ? Verdict.NONE : Verdict.SKIPPED,
        entry.reason(),
        entry.seconds());
  }

  private static Optimal optimal(Result result, Interval value) {
    Sense sense = result.sense();
    if (result.bound().equals(Optional.of(sense.worst(value)))) {
      return Optimal.YES;
    }
    return result.value().filter(best -> sense.prefers(best, sense.best(value))).isPresent()
        ? Optimal.NO
        : Optimal.PERHAPS;
  }

  private static Optimal tight(Result result, Rational bound) {
    if (result.value().equals(Optional.of(bound))) {
      return Optimal.YES;
    }
    return result.bound().filter(tightest -> result.sense().prefers(bound, tightest)).isPresent()
        ? Optimal.NO
        : Optimal.PERHAPS;
  }

  private static Optional<Rational> promised(Guarantee guarantee, Result result) {
    if (guarantee.offset().signum() == 0) {
      return Optional.of(guarantee.factor());
    }
    Optional<Rational> positive = result.bound().filter(bound -> bound.signum() > 0);
    return positive.map(bound -> guarantee.factor().add(guarantee.offset().divide(bound)));
  }

  static OptionalInt size(Result result) {
    return result.toJson().find("size").stream().mapToInt(Node::count).findFirst();
  }

  /**
   * Where too little is proven for a ratio, the instance still counts: as anything on its side of
   * 1.
   */
  private static Optional<Span> span(
      Result result, Optional<Rational> value, Optional<Interval> ratio, boolean atMostOne) {
    if (ratio.isPresent()) {
      return ratio.map(Span::of);
    }
    boolean mayBePositive = result.optimum().map(range -> range.high().signum() > 0).orElse(true);
    Span side =
        atMostOne
            ? new Span(Rational.ZERO, Optional.of(Rational.ONE))
            : new Span(Rational.ONE, Optional.empty());
    return value.filter(number -> number.signum() >= 0 && mayBePositive).map(number -> side);
  }

  public boolean hasValue() {
    return verdict != Verdict.INFEASIBLE && verdict != Verdict.SKIPPED && verdict != Verdict.FAILED;
  }
}
