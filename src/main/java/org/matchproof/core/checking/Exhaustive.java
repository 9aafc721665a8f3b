package org.matchproof.core.checking;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** Walks through all solutions of a tiny instance, with nothing but the definition. */
public final class Exhaustive {
  private Exhaustive() {}

  /** Hands over every feasible solution with its value. */
  public static <I, S> void value(
      Definition<I, S> problem, I instance, Budget budget, BiConsumer<S, Rational> sink) {
    problem
        .everySolution(instance)
        .orElseThrow(() -> new Refuted("the instance has too many solutions to value them all"))
        .forEach(
            solution -> {
              Interval value;
              try {
                value = problem.evaluate(instance, solution, budget);
              } catch (Refuted infeasible) {
                return;
              } finally {
                budget.check();
              }
              if (!value.isPoint()) {
                throw new Stopped(Stop.WORK_LIMIT);
              }
              sink.accept(solution, value.low());
            });
  }

  /** Returns how many tuples {@link #tuples} has, or more than any limit if that overflows. */
  public static long count(int length, int choices) {
    long count = 1;
    for (int i = 0; i < length && count <= Integer.MAX_VALUE; i++) {
      count *= choices;
    }
    return count;
  }

  /** Returns every array of this length whose entries lie from 0 to {@code choices - 1}. */
  public static Stream<int[]> tuples(int length, int choices) {
    return IntStream.range(0, Math.toIntExact(count(length, choices)))
        .mapToObj(
            number -> {
              int[] tuple = new int[length];
              for (int i = 0, rest = number; i < length; i++, rest /= choices) {
                tuple[i] = rest % choices;
              }
              return tuple;
            });
  }
}
