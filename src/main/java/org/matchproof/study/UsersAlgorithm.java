package org.matchproof.study;

import java.util.Optional;
import java.util.function.BiFunction;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.InputException;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;

/** The user's solution or heuristic, and the ratio that the user claims for it. */
record UsersAlgorithm<I, S>(
    Problem<I, S> problem, String name, Optional<Rational> ratio, BiFunction<I, Context, S> source)
    implements Algorithm<I, S> {
  /** Holds this ratio against it, unless it claims one itself. */
  UsersAlgorithm<I, S> claiming(Optional<Rational> other) {
    return new UsersAlgorithm<>(problem, name, ratio.or(() -> other), source);
  }

  @Override
  public String summary() {
    return "the user's own";
  }

  @Override
  public S run(I instance, Context context) {
    return source.apply(instance, context);
  }

  @Override
  public Optional<Guarantee> guarantee(I instance, Context context) {
    return ratio.map(claimed -> claim(problem.sense(instance), claimed));
  }

  /**
   * Returns a claimed ratio as a guarantee. Papers write "2-approximation" in both senses, so the
   * wrong side of 1 is a likely slip.
   */
  static Guarantee claim(Sense sense, Rational ratio) {
    if (ratio.signum() > 0 && sense.prefers(ratio, Rational.ONE)) {
      throw new InputException(
          "a guarantee is value / optimum, which is "
              + (sense == Sense.MAX ? "at most" : "at least")
              + " 1 here; did you mean "
              + Rational.ONE.divide(ratio)
              + "?");
    }
    return Guarantee.ratio(sense, ratio);
  }
}
