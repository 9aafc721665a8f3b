package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.Entry;
import org.matchproof.core.Evidence;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Verdict;
import org.matchproof.core.solving.Search;
import org.matchproof.testing.Agreement;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoin;
import org.matchproof.tjoin.TJoinInstance;

class StudyTest {
  private static final Instance<?, ?> TOO_HARD = Families.generate("tjoin-plane", 200, 1);

  @ParameterizedTest
  @ValueSource(strings = {"auto", "frontier", "enumerate", "ilp"})
  void everyMethodLeavesASolutionAndABoundAtItsLimit(String method) {
    Result result =
        Study.of(TOO_HARD).with(Settings.defaults().withMethod(method).withTimeLimit(0.7)).solve();
    assertThat(result.stop().isLimit()).isTrue();
    assertThat(result.gap().orElseThrow()).isGreaterThan(Rational.ZERO);
    assertThat(Verification.of(TOO_HARD, result).outcome())
        .isIn(Verification.Outcome.PROVED, Verification.Outcome.TRUSTED);
  }

  @Test
  void reachingTheGapIsNotOptimal() {
    Result result =
        Study.of(TOO_HARD).with(Settings.defaults().withGap(Rational.of(3, 10))).certify();
    assertThat(result.stop()).isEqualTo(Stop.GAP);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    Entry greedy = result.algorithms().get(0);
    assertThat(greedy.ratio())
        .contains(
            new Interval(
                greedy.value().orElseThrow().divide(result.bound().orElseThrow()),
                greedy.value().orElseThrow().divide(result.value().orElseThrow())));
  }

  @Test
  void anInterruptedRunSkipsWhatIsLeftAndSaysWhy() {
    Budget budget = Budget.unlimited();
    budget.end(Stop.INTERRUPTED);
    Result result = Study.of(TOO_HARD).within(budget).certify();
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(result.algorithms())
        .isNotEmpty()
        .allMatch(
            entry ->
                entry.verdict() == Verdict.SKIPPED
                    && entry.reason().equals(Optional.of("interrupted")));
  }

  @Test
  void aFinishedRunOnOneThreadRepeats() {
    Supplier<Node> run =
        () ->
            Study.of(Families.generate("tjoin-plane", 30, 2))
                .with(Agreement.ONE_THREAD)
                .solve()
                .toJson()
                .without("seconds");
    assertThat(run.get()).isEqualTo(run.get());
  }

  @Test
  void aSolutionBeyondABoundIsOurFaultAndNeverAResult() {
    var instance = Instance.read(new TJoin(), Path.of("instances/tjoin/petersen.json"));
    var search = new Search<>(instance.problem(), instance.data(), Context.unlimited());
    search.offer(Selection.of(0, 1));
    assertThatThrownBy(() -> search.prove(Rational.ZERO, Evidence.EXACT_SEARCH))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aCrossCheckCatchesAMethodThatLies() {
    TJoin honest = new TJoin();
    @SuppressWarnings("unchecked")
    Problem<TJoinInstance, Selection> lying =
        (Problem<TJoinInstance, Selection>)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Problem.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("auto")) {
                    ((Search<?, ?>) arguments[0]).proveOptimal(Evidence.EXACT_SEARCH);
                    return null;
                  }
                  return method.invoke(honest, arguments);
                });
    Result result =
        Study.of(Instance.read(lying, Path.of("instances/tjoin/petersen.json")))
            .with(Settings.defaults().withCrossCheck(true))
            .solve();
    assertThat(result.crossCheck().orElseThrow().outcome()).isEqualTo(CrossCheck.Outcome.DISAGREES);
    assertThat(result.hasFailedCheck()).isTrue();
  }
}
