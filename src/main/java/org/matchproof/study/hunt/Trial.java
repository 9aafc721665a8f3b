package org.matchproof.study.hunt;

import java.util.Comparator;
import java.util.Optional;
import org.matchproof.core.Rational;
import org.matchproof.core.Verdict;
import org.matchproof.core.generating.Candidate;

/**
 * How the hunted algorithm or bound did on one candidate.
 *
 * @param value empty if its solution is infeasible
 * @param closeness the smaller of value and optimum over the larger, from 0 to 1
 */
record Trial(
    Candidate candidate,
    Optional<Rational> value,
    Rational optimum,
    Rational closeness,
    Verdict verdict,
    Optional<String> remark) {
  /** Puts a broken promise before any mere ratio. */
  static final Comparator<Trial> WORST_FIRST =
      Comparator.comparing((Trial trial) -> !trial.isBreach()).thenComparing(Trial::closeness);

  static Trial of(
      Candidate candidate,
      Rational value,
      Rational optimum,
      Verdict verdict,
      Optional<String> remark) {
    Rational larger = value.abs().max(optimum.abs());
    Rational closeness =
        larger.signum() == 0
            ? Rational.ONE
            : Rational.ONE
                .subtract(value.subtract(optimum).abs().divide(larger))
                .max(Rational.ZERO);
    return new Trial(candidate, Optional.of(value), optimum, closeness, verdict, remark);
  }

  static Trial infeasible(Candidate candidate, Rational optimum, String reason) {
    return new Trial(
        candidate,
        Optional.empty(),
        optimum,
        Rational.ZERO,
        Verdict.INFEASIBLE,
        Optional.of(reason));
  }

  boolean isExact() {
    return closeness.equals(Rational.ONE);
  }

  boolean isBreach() {
    return verdict == Verdict.VIOLATED || verdict == Verdict.INFEASIBLE;
  }

  Optional<Rational> ratio() {
    return value.filter(number -> optimum.signum() > 0).map(number -> number.divide(optimum));
  }

  /** What annealing lowers. The logarithm keeps a slope as ratios near 0. */
  double energy() {
    return Math.log(closeness.doubleValue() + 0.01) - (isBreach() ? 5 : 0);
  }
}
