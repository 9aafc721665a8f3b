package org.matchproof.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;

class PortfolioTest {
  private static final Settings TWO_THREADS = Settings.defaults().withThreads(2);
  private static final Instance<?, ?> INSTANCE = Awkward.PLAIN.draw("robust regret discrete", 1);

  /** Runs a search of our own beside the real integer program, and counts the calls of that. */
  private static <I, S> Standing<S> run(
      Instance<I, S> instance,
      Settings settings,
      double patience,
      Consumer<Search<I, S>> own,
      AtomicInteger calls) {
    Search<I, S> search =
        new Search<>(
            instance.problem(), instance.data(), new Context(settings, Budget.ofSeconds(60)));
    instance.problem().start(search);
    assertThat(search.isSettled()).isFalse();
    Method<I, S> ilp = Words.choose("method", "ilp", instance.problem().methods(), Tool::name);
    Method<I, S> counted =
        new Method<>() {
          @Override
          public String name() {
            return ilp.name();
          }

          @Override
          public String summary() {
            return ilp.summary();
          }

          @Override
          public void solve(Search<I, S> side) {
            calls.incrementAndGet();
            ilp.solve(side);
          }
        };
    Portfolio.run(search, () -> own.accept(search), counted, Solver.SCIP, patience);
    return search.standing();
  }

  private static void idle(Budget budget) {
    while (!budget.isSpent()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void aSolverClosesWhatStallsAndIsNamedForIt() {
    Standing<?> end =
        run(INSTANCE, TWO_THREADS, 0.01, search -> idle(search.budget()), new AtomicInteger());
    assertThat(end.status(Sense.MIN)).isEqualTo(Status.OPTIMAL);
    assertThat(end.bound().map(ProvenBound::bound))
        .isEqualTo(Study.of(INSTANCE).with(TWO_THREADS.withMethod("enumerate")).solve().value());
    assertThat(end.method()).isEqualTo("ilp");
    assertThat(end.bound().map(ProvenBound::evidence)).contains(Evidence.FLOATING_POINT);
  }

  @Test
  void noSolverRunsBesideAQuickSearchAProofOrASingleThread() {
    AtomicInteger calls = new AtomicInteger();
    run(INSTANCE, TWO_THREADS, 1000, search -> {}, calls);
    for (Settings settings : List.of(TWO_THREADS.withProving(true), TWO_THREADS.withThreads(1))) {
      run(INSTANCE, settings, 0.001, search -> idle(Budget.ofSeconds(0.1)), calls);
    }
    assertThat(calls).hasValue(0);
  }
}
