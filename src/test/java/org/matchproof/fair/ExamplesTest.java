package org.matchproof.fair;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.Entry;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;

/**
 * The files under instances/fair, against values found by exhaustive search and by tracing each
 * algorithm.
 */
class ExamplesTest {
  static Instance<FairInstance, Allocation> example(String name) {
    return Instance.read(new Fair(), Path.of("instances/fair", name + ".json"));
  }

  private static Result certify(FairInstance data, Goal goal) {
    return Study.of(new Fair(), data.withGoal(goal)).with(Agreement.ONE_THREAD).certify();
  }

  @ParameterizedTest
  @CsvSource({
    "e01-no-envy-free, 1, 1, 0 0, ef1-identical=1",
    "e02-no-share, 2, 1, 1 1, ef1-binary=1",
    "e03-greedy-fails, 100, 100, 1 1, greedy=0 halving=1 two-agent-mms=1 cap=1 ef1-identical=100",
    "e04-two-thirds-is-tight, 6, 6, 3 3, halving=2 two-agent-mms=2 cap=3",
    "e05-halving, 762, 762, 381 381, halving=128 two-agent-mms=381 cap=381",
    "e06-one-over-n, 300, 102, 100 1 1, ef1-general=102",
    "e07-one-third, 300, 102, 100 1, ef1-general=101 ef1-two-agents=101",
    "e08-binary-is-tight, 3, 3, 1 1, ef1-binary=1",
    "e09-identical, 500, 500, 201 201, ef1-identical=402",
    "e10-refutes-conjecture, 32, 31, 15 15, halving=15 two-agent-mms=14 cap=14 ef1-identical=29",
    "e11-needs-the-swap, 11, 10, 1 5, ef1-two-agents=7",
    "e12-needs-the-trade, 4, 4, 1 1, ef1-binary=4",
    "e13-needs-three-deletions, 5, 5, 2 2, two-agent-mms=2"
  })
  void eachExampleHasItsKnownValues(
      String name, int unconstrained, int ef1, String shares, String outputs) {
    FairInstance data = example(name).data();
    Result welfare = certify(data, Goal.EF1);
    assertThat(welfare.optimum()).contains(Interval.point(Rational.of(ef1)));
    assertThat(welfare.bounds().get(0).value()).contains(Rational.of(unconstrained));
    Node found = certify(data, Goal.MMS).toJson().get("facts").get("shares");
    assertThat(found.keys().stream().map(agent -> found.get(agent).get("value").text()))
        .containsExactly(shares.split(" "));
    Stream<Entry> entries =
        Stream.concat(
            welfare.algorithms().stream(),
            certify(data, Goal.MAX_MIN).algorithms().stream()
                .filter(entry -> !entry.name().startsWith("e")));
    assertThat(entries.map(entry -> entry.name() + "=" + entry.value().orElseThrow()))
        .contains(outputs.split(" "));
  }

  /** The best EF1 welfare is 4K + 11 of 5K + 7, which tends to 4/5. */
  @ParameterizedTest
  @ValueSource(longs = {6, 100, 1_000_000_000_000L})
  void theCounterexampleApproachesFourFifths(long k) {
    FairInstance five = example("e10-refutes-conjecture").data();
    List<Rational> weights = five.weights(0).stream().map(Rational.of(k - 5)::add).toList();
    Result result =
        certify(
            FairInstance.of(Goal.EF1, five.agents(), five.network(), List.of(weights, weights)),
            Goal.EF1);
    assertThat(result.optimum()).contains(Interval.point(Rational.of(4 * k + 11)));
    assertThat(result.solution().orElseThrow().get("priceOfFairness").rational())
        .isEqualTo(Rational.of(5 * k + 7, 4 * k + 11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"advisors", "heirlooms"})
  void theStoriesAgreeAcrossMethods(String name) {
    Result result = Study.of(example(name)).with(Agreement.ONE_THREAD.withCrossCheck(true)).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.crossCheck().orElseThrow().outcome()).isEqualTo(CrossCheck.Outcome.AGREES);
  }
}
