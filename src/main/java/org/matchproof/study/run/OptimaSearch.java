package org.matchproof.study.run;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.matchproof.core.Context;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Optima;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** Lists the optimal solutions of an instance whose optimum is known. */
public final class OptimaSearch {
  private OptimaSearch() {}

  /** Returns at most so many, each valued again by the definition. */
  public static <I, S> Optima list(
      Problem<I, S> problem,
      I data,
      Result result,
      int limit,
      Context context,
      Supervisor supervisor) {
    if (result.status() != Status.OPTIMAL) {
      boolean isInfeasible = result.status() == Status.INFEASIBLE;
      return new Optima(
          List.of(), isInfeasible, limit, Optional.of(result.stop()).filter(stop -> !isInfeasible));
    }
    Rational optimum = result.value().orElseThrow();
    Queue<Node> found = new ConcurrentLinkedQueue<>();
    AtomicInteger count = new AtomicInteger();
    Consumer<S> sink =
        solution -> {
          Interval value = problem.evaluate(data, solution, context.budget());
          if (!value.contains(optimum)) {
            throw new IllegalStateException("a listed optimum has another value");
          }
          if (count.incrementAndGet() > limit) {
            throw new Stopped(Stop.WORK_LIMIT);
          }
          found.add(problem.writeSolution(data, solution));
        };
    try {
      return supervisor.await(
          "listing the optima",
          context.budget(),
          () -> {
            problem.optima(data, optimum, context, sink);
            return new Optima(List.copyOf(found), true, limit, Optional.empty());
          });
    } catch (Stopped stopped) {
      List<Node> some = List.copyOf(found);
      return new Optima(
          some, false, limit, Optional.of(stopped.reason()).filter(stop -> some.size() < limit));
    }
  }
}
