package org.matchproof.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Problem;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.study.Families;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;
import org.matchproof.testing.Candidates;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoin;

class SweepTest {
  @TempDir Path folder;

  static Stream<String> problems() {
    return Problems.all().stream().map(Problem::name);
  }

  /**
   * The problem in the second run refuses to prepare or search, so the optimum can only be the
   * saved one.
   */
  @ParameterizedTest
  @MethodSource("problems")
  void aProvenOptimumIsReusedWithoutAnySearch(String name) {
    reuse(Candidates.solvable(Problems.named(name), 6));
  }

  @SuppressWarnings("unchecked")
  private static <I, S> void reuse(Instance<I, S> instance) {
    Result first = Study.of(instance).solve();
    Problem<I, S> idle =
        (Problem<I, S>)
            java.lang.reflect.Proxy.newProxyInstance(
                SweepTest.class.getClassLoader(),
                new Class<?>[] {Problem.class},
                (proxy, method, arguments) -> {
                  assertThat(method.getName()).isNotIn("prepare", "start", "auto");
                  return method.invoke(instance.problem(), arguments);
                });
    S best = instance.solution(first).orElseThrow();
    Result second =
        Study.of(idle, instance.data()).reusing(first).heuristic("copy", data -> best).certify();
    assertThat(second.optimum()).isEqualTo(first.optimum());
    assertThat(second.evidence().orElseThrow()).isLessThanOrEqualTo(first.evidence().orElseThrow());
    assertThat(second.algorithms().get(second.algorithms().size() - 1).value())
        .isEqualTo(first.value());
    assertThat(Verification.of(instance, second).outcome())
        .isIn(Verification.Outcome.PROVED, Verification.Outcome.TRUSTED);
  }

  @Test
  void aResultForAnotherInstanceIsNotReused() {
    Result other = Study.of(Families.generate("tjoin-sparse", 6, 1)).solve();
    assertThatThrownBy(() -> Study.of(Families.generate("tjoin-sparse", 6, 2)).reusing(other))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anInterruptedInstanceIsNotSavedAsDone() {
    Budget budget = Budget.unlimited();
    AtomicInteger calls = new AtomicInteger();
    Supplier<Sweep> sweep =
        () ->
            Sweep.into(folder)
                .family("tjoin-sparse", List.of(6), 4)
                .jobs(1)
                .heuristic(
                    Heuristic.of(
                        "mine",
                        new TJoin(),
                        data -> {
                          if (calls.incrementAndGet() == 2) {
                            budget.end(Stop.INTERRUPTED);
                          }
                          return Selection.of();
                        }));
    assertThat(sweep.get().within(budget).run().visits())
        .extracting(Visit::kind)
        .containsExactly(
            Visit.Kind.SOLVED, Visit.Kind.MISSING, Visit.Kind.MISSING, Visit.Kind.MISSING);
    assertThat(sweep.get().run().results())
        .hasSize(4)
        .allMatch(result -> result.stop() == Stop.PROVEN);
    assertThat(calls).hasValue(5);
  }
}
