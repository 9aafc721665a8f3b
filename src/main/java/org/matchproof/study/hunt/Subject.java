package org.matchproof.study.hunt;

import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.Verdict;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Tool;
import org.matchproof.study.Heuristic;

/** What a hunt is after: an algorithm or a bound. */
sealed interface Subject<I, S> {
  Tool<I> tool();

  /** Whether it is an approximation for this instance: it has a guarantee, short of optimality. */
  default boolean approximates(I instance, Context context) {
    return false;
  }

  /**
   * Measures it on the instance of a search that has proven its optimum.
   *
   * @throws Stopped if it or the valuing of its solution runs out of time
   */
  Trial measure(Candidate candidate, Search<I, S> solved, Context context);

  /** An algorithm, held to its own guarantee unless the user claims another ratio. */
  record OfAlgorithm<I, S>(Algorithm<I, S> tool, Optional<Rational> claim)
      implements Subject<I, S> {
    @Override
    public boolean approximates(I instance, Context context) {
      return tool.guarantee(instance, context)
          .filter(
              promise -> !promise.factor().equals(Rational.ONE) || promise.offset().signum() != 0)
          .isPresent();
    }

    @Override
    public Trial measure(Candidate candidate, Search<I, S> solved, Context context) {
      I instance = solved.instance();
      Rational optimum = solved.value().orElseThrow();
      Optional<Guarantee> guarantee =
          claim
              .map(ratio -> Heuristic.claim(solved.sense(), ratio))
              .or(() -> tool.guarantee(instance, context));
      Interval value;
      try {
        S solution = tool.run(instance, context);
        value = solved.problem().evaluate(instance, solution, context.budget());
        // The search objects if the solution beats its optimum.
        solved.offerValued(solution, value);
      } catch (Refuted infeasible) {
        return Trial.infeasible(candidate, optimum, String.valueOf(infeasible.getMessage()));
      }
      if (!value.isPoint()) {
        throw new Stopped(Stop.TIME_LIMIT);
      }
      Verdict verdict =
          guarantee
              .map(
                  promise ->
                      promise.verdict(solved.sense(), value, Optional.of(Interval.point(optimum))))
              .orElse(Verdict.NONE);
      return Trial.of(
          candidate, value.low(), optimum, verdict, guarantee.map(Guarantee::statement));
    }
  }

  /** A bound, whose one promise is to lie on its side of the optimum. */
  record OfBound<I, S>(Bound<I> tool) implements Subject<I, S> {
    @Override
    public Trial measure(Candidate candidate, Search<I, S> solved, Context context) {
      Rational optimum = solved.value().orElseThrow();
      Rational bound = tool.prove(solved.problem(), solved.instance(), context).bound();
      return Trial.of(
          candidate,
          bound,
          optimum,
          solved.sense().prefers(optimum, bound) ? Verdict.VIOLATED : Verdict.HOLDS,
          Optional.of(solved.sense() == Sense.MAX ? "an upper bound" : "a lower bound"));
    }
  }
}
