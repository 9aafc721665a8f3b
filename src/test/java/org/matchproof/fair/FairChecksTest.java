package org.matchproof.fair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Entry;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.Verdict;
import org.matchproof.core.solving.Search;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Weights;

/** Bad input, bad solutions and forged results. */
class FairChecksTest {
  private static final Instance<FairInstance, Allocation> SWAP =
      ExamplesTest.example("e11-needs-the-swap");

  private static Instance<?, ?> parse(String keys) {
    return Instance.parse(Json.of("{'problem': 'fair', " + keys + "}"));
  }

  private static Result solve(Instance<?, ?> instance) {
    return Study.of(instance).with(Agreement.ONE_THREAD).solve();
  }

  private static Instance<FairInstance, Allocation> withGoal(String example, Goal goal) {
    return Instance.of(new Fair(), ExamplesTest.example(example).data().withGoal(goal));
  }

  private static Verification verify(Instance<?, ?> instance, Node result) {
    return Verification.of(instance, result, Budget.unlimited());
  }

  /**
   * Forges the value at a path such as {@code solution.envy.0.worth}, and expects this reason for
   * the refusal.
   */
  private static void assertRefuted(
      Instance<?, ?> instance, String path, String forged, String reason) {
    Object[] steps =
        Arrays.stream(path.split("\\."))
            .map(step -> step.matches("\\d") ? (Object) Integer.valueOf(step) : step)
            .toArray();
    Verification verification =
        verify(
            instance,
            Json.forge(
                solve(instance).toJson(), Json.of("[" + forged + "]").items().get(0), steps));
    assertThat(verification.outcome()).isEqualTo(Verification.Outcome.REFUTED);
    assertThat(verification.findings().toString()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'agents': 2, 'edges': [{'u': 'a', 'v': 'b', 'weights': [1]}]                 | edge a-b has 1 weight for 2 agents
      'edges': [{'u': 'a', 'v': 'b', 'weights': [1, -2]}]                          | edge a-b has the negative weight
      'agents': 2, 'edges': [{'u': 'a', 'v': 'b', 'weight': -1}]                   | edge a-b has the negative weight
      'agents': 1, 'edges': [{'u': 'a', 'v': 'b', 'weight': 1, 'weights': [1]}]    | has both
      'edges': [{'u': 'a', 'v': 'b'}]                                              | add --agents
      'agents': 0, 'edges': []                                                     | from 1 to 1000
      'agents': [], 'edges': []                                                    | at least one agent
      'agents': 'x,,y', 'edges': []                                                | different names between commas
      'agents': 2, 'goal': 'efx', 'edges': []                                      | did you mean "ef1"
      'agents': 3, 'values': [[1], [2]]                                            | one row for each agent
      'values': [[1, 2], [2]]                                                      | values[1]: expected 2 entries
      'values': [[1, -2]]                                                          | values[0][1]
      'values': [[1]], 'edges': []                                                 | unknown key "edges"
      """)
  void rejectsBadInputAtItsPlace(String keys, String message) {
    assertThatThrownBy(() -> parse(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void agentsAreACountOrNames() {
    assertThat(parse("'agents': '3', 'edges': []").toJson().get("agents"))
        .isEqualTo(Json.of("['A', 'B', 'C']"));
    assertThat(parse("'agents': 'x, y', 'edges': []").toJson().get("agents"))
        .isEqualTo(Json.of("['x', 'y']"));
  }

  @Test
  void itemsAppearUnderTheirOwnNames() {
    Result result =
        solve(parse("'goal': 'ef1', 'items': ['pen', 'ink'], 'values': [[5, 1], [4, 1]]"));
    assertThat(result.solution().orElseThrow().get("bundles"))
        .isEqualTo(Json.of("{'A': ['pen'], 'B': ['ink']}"));
    assertThat(result.solution().orElseThrow().get("envy"))
        .isEqualTo(
            Json.of(
                "[{'agent': 'B', 'envies': 'A', 'worth': '4', 'without': 'pen', 'remainder': '0'}]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'B': [0, 1, 2, 3, 4, 5, 6, 7]            | not EF1: "A" has 0, and values the bundle of "B" at 1 or more
      'A': [4, 5], 'B': [0, 1, 2, 3, 6]        | vertex "7" is given to nobody
      'A': [4, 5], 'B': [0, 1, 2, 3, 5, 6, 7]  | vertex "5" is given out twice
      """)
  void rejectsAnAllocationWithItsFault(String bundles, String reason) {
    Allocation allocation =
        new Fair().readSolution(SWAP.data(), Json.of("{'bundles': {" + bundles + "}}"));
    Entry entry = Study.of(SWAP).solution("mine", allocation).solve().algorithms().get(0);
    assertThat(entry.verdict()).isEqualTo(Verdict.INFEASIBLE);
    assertThat(entry.reason().orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      solution.matchings.A      | []             | is not a heaviest one
      solution.matchings.A      | [['p', 'q']]   | unknown vertex
      solution.matchings.B      | [[0, 1]]       | leaves the bundle
      solution.matchings.Z      | []             | unknown agent
          solution.utilities.Z      | '7'            | unknown agent
          solution.utilities.A      | '7'            | the utility of
      solution.envy             | []             | the envy table should have 1 row
      solution.envy.0.envies    | 'B'            | is not in its row
      solution.envy.0.worth     | '9'            | worth in the envy
      solution.envy.0.without   | '2'            | does not end
      solution.envy.0.remainder | '1'            | the remainder
      solution.welfare          | '7'            | the welfare
      solution.unconstrained    | '7'            | the unconstrained optimum
      solution.priceOfFairness  | '2'            | the price of fairness
      """)
  void refutesForgedDetails(String path, String forged, String reason) {
    assertRefuted(
        parse(
            "'goal': 'ef1', 'edges': [{'u': 0, 'v': 1, 'weights': [5, 4]}, {'u': 2, 'v': 3, 'weights': [0, 1]}]"),
        path,
        forged,
        reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      facts                             | null                     | does not hold the maximin shares
      facts.shares.Z                    | {}                       | unknown agent
          facts.shares.A.value              | '2'                      | the worst part of its partition is worth 1
      facts.shares.A.bound              | '1/2'                    | its partition beats its bound
      facts.shares.A.bound              | '2'                      | the certificate proves 1
      facts.shares.A.partition.0        | []                       | given to nobody
      facts.shares.A.certificate        | null                     | go together
      facts.shares.A.certificate.prices | [0, 0, 0, 0, 0, 0, 0, 0] | do not cover
      """)
  void refutesForgedShares(String path, String forged, String reason) {
    assertRefuted(withGoal("e11-needs-the-swap", Goal.MMS), path, forged, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      MAX_MIN | 'kind': 'unconstrained', 'prices': [1, 0, 1, 0]
      MAX_MIN | 'kind': 'cap', 'target': 1, 'prices': [1, 0, 1, 0, 1, 0, 1, 0]
      MAX_MIN | 'kind': 'cap', 'target': 2, 'prices': [1, 0, 1, 0, 1, 0, 0, 0]
      MMS     | 'kind': 'unconstrained', 'prices': [0, 0, 0, 0, 1, 0, 1, 0]
      MMS     | 'kind': 'one'
      EF1     | 'kind': 'cap', 'target': 9, 'prices': [3, 0, 3, 0, 3, 0, 2, 0]
      EF1     | 'kind': 'unconstrained', 'prices': [3, 0, 3, 0, 3, 0, 1, 0]
      """)
  void refutesAForgedCertificate(Goal goal, String keys) {
    assertThatThrownBy(
            () ->
                new Fair()
                    .checkBound(
                        SWAP.data().withGoal(goal),
                        Json.of("{'oddSets': [], " + keys + "}"),
                        Budget.unlimited()))
        .isInstanceOf(Refuted.class);
  }

  /**
   * The bound of 1 needs no search, but the value does: it divides by a share that only a search
   * bounds.
   */
  @ParameterizedTest
  @CsvSource({"enumerate, cp-sat, EXACT_SEARCH", "ilp, scip, FLOATING_POINT"})
  void aRatioIsNoBetterProvenThanItsShares(String method, String solver, Evidence evidence) {
    var instance = parse("'goal': 'mms', 'values': [[5, 5, 5], [5, 5, 6]]");
    var identical = withGoal("e09-identical", Goal.MMS);
    for (Instance<?, ?> each : List.of(instance, identical)) {
      Result result =
          Study.of(each).with(Agreement.ONE_THREAD.withMethod(method).withSolver(solver)).solve();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.evidence()).contains(evidence);
      assertThat(verify(each, result.toJson()).outcome()).isEqualTo(Verification.Outcome.TRUSTED);
    }
  }

  @Property(seed = "1", tries = 150)
  void sharesThatRanOutOfTimeGiveHonestIntervals(@ForAll long seed) {
    Random random = new Random(seed);
    Fair fair = new Fair();
    FairInstance data =
        FairTest.draw(2, 7 + random.nextInt(3), Weights.pick(random), random).withGoal(Goal.MMS);
    Rational optimum = new PlainFair(data).optimum();
    Budget spent = Budget.unlimited();
    spent.end(Stop.TIME_LIMIT);
    FairInstance rough = fair.prepare(data, Context.unlimited().with(spent));
    Search<FairInstance, Allocation> search = new Search<>(fair, rough, Context.unlimited());
    fair.start(search);
    Stop stop = Stop.PROVEN;
    try {
      search.run(fair.methods().get(random.nextInt(2)));
    } catch (Stopped stopped) {
      stop = stopped.reason();
    }
    Interval range = search.standing().optimum(Sense.MAX).orElseThrow();
    assertThat(range.contains(optimum)).isTrue();
    assertThat(stop).isEqualTo(range.isPoint() ? Stop.PROVEN : Stop.TIME_LIMIT);
    Allocation best = search.best().orElseThrow();
    assertThat(
            fair.evaluate(rough, best, Budget.unlimited())
                .contains(fair.evaluate(data, best, Budget.unlimited()).low()))
        .isTrue();
  }
}
