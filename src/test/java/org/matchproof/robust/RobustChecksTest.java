package org.matchproof.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;

/** Bad input, forged results, and what a result tells. */
class RobustChecksTest {
  private static final Robust ROBUST = new Robust();

  private static Node file(String name) {
    return JsonReader.read(TextFile.read(Path.of("instances/robust", name + ".json")));
  }

  private static RobustInstance data(Node document) {
    return ROBUST.read(document.without("format", "name", "comment", "problem"));
  }

  private static Result certify(Node document) {
    return Study.of(Instance.parse(document)).with(Agreement.ONE_THREAD).certify();
  }

  private static Verification.Outcome verify(Node document, Node result) {
    return Verification.of(Instance.parse(document), result, Budget.unlimited()).outcome();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'regret', 'uncertainty': 'interval' | 'low': 1, 'high': 2 | 'low': 3, 'high': 2 |"
            + " edges[1]: the edge \"c-d\" has \"low\" 3 above \"high\" 2",
        "'regret', 'uncertainty': 'discrete' | 'costs': [1, 2] | 'costs': [1] | the edge \"c-d\""
            + " has costs for 1 scenario, but the first edge for 2",
        "'regret', 'uncertainty': 'discrete' | 'costs': [] | 'costs': [] | the edge \"a-b\" needs a"
            + " cost",
        "'two-stage', 'uncertainty': 'discrete' | 'costs': [1], 'first': 1 | 'costs': [1] | the"
            + " edge \"c-d\" has no \"first\"",
        "'regret', 'uncertainty': 'interval' | 'low': 1, 'high': 2 | 'low': 1 | the edge \"c-d\""
            + " has no \"high\"",
        "'regret', 'uncertainty': 'interval' | 'low': 1, 'high': 2 | 'low': 1, 'hihg': 2 | unknown"
            + " key \"hihg\"",
        "'regret', 'uncertainty': 'budgeted', 'budget': -1 | 'low': 1, 'high': 2 | 'low': 1,"
            + " 'high': 2 | budget: expected a whole number from 0",
        "'regret', 'uncertainty': 'budgeted' | 'low': 1, 'high': 2 | 'low': 1, 'high': 2 | missing"
            + " \"budget\"",
        "'regret', 'uncertainty': 'interval', 'budget': 1 | 'low': 1, 'high': 2 | 'low': 1, 'high':"
            + " 2 | add --uncertainty budgeted"
      })
  void badInputNamesItsPlace(String head, String first, String second, String message) {
    assertThatThrownBy(
            () ->
                ROBUST.read(
                    Json.of(
                        "{'criterion': "
                            + head
                            + ", 'edges': [{'u': 'a', 'v': 'b', "
                            + first
                            + "}, {'u': 'c', 'v': 'd', "
                            + second
                            + "}]}")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x1 | [[1, 2]] | is not matched",
        "x1 | [[1, 2], [1, 3], [5, 6]] | matched twice",
        "x3 | [[2, 3]] | no perfect matching"
      })
  void anInfeasibleSolutionIsRefuted(String name, String pairs, String reason) {
    RobustInstance instance = data(file(name));
    RobustSolution solution = ROBUST.readSolution(instance, Json.of("{'matching': " + pairs + "}"));
    assertThatThrownBy(() -> ROBUST.evaluate(instance, solution, Budget.unlimited()))
        .isInstanceOf(Refuted.class)
        .hasMessageContaining(reason);
  }

  @Test
  void thePrintedRecurrenceFallsShort() {
    Result result = certify(file("x2"));
    assertThat(result.value()).contains(Rational.of(2));
    assertThat(result.bounds())
        .filteredOn(bound -> bound.name().equals("sp-printed"))
        .extracting(BoundEntry::value)
        .containsExactly(Optional.of(Rational.ONE));
  }

  @Test
  void aResultShowsTheScenarioTheRivalAndThePrice() {
    assertThat(certify(file("x5")).solution().orElseThrow().without("rival"))
        .isEqualTo(
            Json.of(
                "{'matching': [['2', '3'], ['5', '6'], ['1', '4']], 'scenario': {'deviating':"
                    + " [['1', '4']]}, 'attained': '1', 'worst': true, 'nominal': {'value': '0',"
                    + " 'optimum': '0', 'price': '0'}}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'attained': '2'}",
        "{'scenario': {'deviating': []}}",
        "{'scenario': {'deviating': []}, 'attained': '0', 'rival': [[2, 3], [5, 6], [1, 4]]}",
        "{'rival': [[2, 3], [5, 6], [1, 4]]}",
        "{'rival': [[2, 5]]}",
        "{'scenario': null}",
        "{'nominal': {'value': 0, 'optimum': 0, 'price': 1}}"
      })
  void forgedDetailsAreRefuted(String forged) {
    Node result = certify(file("x5")).toJson();
    assertThat(
            verify(
                file("x5"),
                result.with(
                    "solution",
                    Node.object().putAll(result.get("solution")).putAll(Json.of(forged)).build())))
        .isEqualTo(Verification.Outcome.REFUTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "two-stage | [{'deviating': [[1, 2], [2, 3]]}] | 0 | more edges deviate",
        "two-stage | [{'deviatingExcept': []}] | 0 | more edges deviate",
        "two-stage | [{'deviating': [[1, 2]]}, {'deviating': [[2, 3]]}] | 0 | their mean proves"
            + " nothing",
        "two-stage | [{'deviating': [[1, 2]]}] | -1 | do not cover",
        "min-max | [] | 0 | no scenario",
        "regret | [{'deviating': [], 'rival': [[1, 2]]}] | 0 | not a perfect matching"
      })
  void aForgedMeanIsRefuted(String criterion, String scenarios, int price, String reason) {
    Node certificate =
        Json.of(
            "{'kind': 'scenarios', 'scenarios': "
                + scenarios
                + ", 'dual': {'prices': [0, 0, 0, "
                + price
                + "], 'oddSets': []}}");
    assertThatThrownBy(
            () ->
                ROBUST.checkBound(
                    data(file("x4").with("criterion", Node.of(criterion))),
                    certificate,
                    Budget.unlimited()))
        .isInstanceOf(Refuted.class)
        .hasMessageContaining(reason);
  }

  @Test
  void budgetedMinMaxIsProvedByAllItsThresholdsAndOnlyForItself() {
    Node document = file("x3").with("criterion", Node.of("min-max"));
    Node result = Study.of(Instance.parse(document)).solve().toJson();
    Node certificate = result.get("certificate");
    List<Node> thresholds = certificate.get("thresholds").items(2);
    assertThat(verify(document, result)).isEqualTo(Verification.Outcome.PROVED);
    for (List<Node> forged :
        List.of(
            thresholds.subList(0, 1),
            List.of(thresholds.get(1), thresholds.get(0)),
            List.of(thresholds.get(0).with("threshold", Node.of(2))))) {
      assertThatThrownBy(
              () ->
                  ROBUST.checkBound(
                      data(document),
                      certificate.with("thresholds", Node.array(forged)),
                      Budget.unlimited()))
          .isInstanceOf(Refuted.class);
    }
    assertThat(
            ROBUST.checkBound(
                data(document),
                certificate.with("thresholds", Node.array(thresholds.subList(1, 2))),
                Budget.unlimited()))
        .isEqualTo(Rational.ZERO);
    assertThatThrownBy(() -> ROBUST.checkBound(data(file("x3")), certificate, Budget.unlimited()))
        .isInstanceOf(Refuted.class);
  }

  @Test
  void aStarIsInfeasibleByItsCentreAndStillExports() {
    Node star =
        Json.of(
            "{'problem': 'robust', 'criterion': 'regret', 'uncertainty': 'discrete', 'edges':"
                + " [{'u': 'hub', 'v': 'a', 'costs': [1]}, {'u': 'hub', 'v': 'b', 'costs': [1]},"
                + " {'u': 'hub', 'v': 'c', 'costs': [1]}]}");
    Node result = certify(star).toJson();
    assertThat(result.get("certificate").get("vertices")).isEqualTo(Json.of("['hub']"));
    assertThat(verify(star, Json.forge(result, Json.of("['a']"), "certificate", "vertices")))
        .isEqualTo(Verification.Outcome.REFUTED);
    assertThat(Study.of(Instance.parse(star)).export().lp()).contains("match_hub");
  }

  @Test
  void aValueThatRunsOutOfWorkIsARange() {
    RobustInstance instance =
        (RobustInstance)
            Families.generate(
                    "robust-complete",
                    Optional.empty(),
                    16,
                    1,
                    Json.of("{'criterion': 'two-stage', 'budget': 4}"))
                .data();
    Adversary adversary = new Adversary(instance, RobustSolution.of());
    Interval hurried =
        adversary.worst(new Scrutiny(Budget.unlimited(), 2, Optional.empty())).value(instance);
    Interval exact = ROBUST.evaluate(instance, RobustSolution.of(), Budget.unlimited());
    assertThat(hurried.isPoint()).isFalse();
    assertThat(exact.isPoint() && hurried.contains(exact.low())).isTrue();
  }
}
