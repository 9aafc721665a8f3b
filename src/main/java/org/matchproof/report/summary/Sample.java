package org.matchproof.report.summary;

import java.util.Optional;
import java.util.OptionalInt;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Entry;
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
    Optimal optimal =
        entry
            .valueRange()
            .map(
                value ->
                    result.bound().equals(Optional.of(sense.worst(value)))
                        ? Optimal.YES
                        : result
                                .value()
                                .filter(best -> sense.prefers(best, sense.best(value)))
                                .isPresent()
                            ? Optimal.NO
                            : Optimal.PERHAPS)
            .orElse(Optimal.NO);
    Optional<Rational> promised =
        entry
            .guarantee()
            .flatMap(
                guarantee ->
                    guarantee.offset().signum() == 0
                        ? Optional.of(guarantee.factor())
                        : result
                            .bound()
                            .filter(bound -> bound.signum() > 0)
                            .map(
                                bound -> guarantee.factor().add(guarantee.offset().divide(bound))));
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
    Optimal optimal =
        entry
            .value()
            .map(
                bound ->
                    result.value().equals(Optional.of(bound))
                        ? Optimal.YES
                        : result
                                .bound()
                                .filter(tightest -> result.sense().prefers(bound, tightest))
                                .isPresent()
                            ? Optimal.NO
                            : Optimal.PERHAPS)
            .orElse(Optimal.NO);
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

  static OptionalInt size(Result result) {
    return result.toJson().find("size").stream().mapToInt(Node::count).findFirst();
  }

  /**
   * Where too little is proven for a ratio, the instance still counts: as anything on its side of
   * 1.
   */
  private static Optional<Span> span(
      Result result, Optional<Rational> value, Optional<Interval> ratio, boolean atMostOne) {
    boolean mayBePositive = result.optimum().map(range -> range.high().signum() > 0).orElse(true);
    return ratio
        .map(Span::of)
        .or(
            () ->
                value
                    .filter(number -> number.signum() >= 0 && mayBePositive)
                    .map(
                        number ->
                            atMostOne
                                ? new Span(Rational.ZERO, Optional.of(Rational.ONE))
                                : new Span(Rational.ONE, Optional.empty())));
  }

  public boolean hasValue() {
    return verdict != Verdict.INFEASIBLE && verdict != Verdict.SKIPPED && verdict != Verdict.FAILED;
  }
}
