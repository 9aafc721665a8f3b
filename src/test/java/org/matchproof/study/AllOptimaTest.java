package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Optima;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.report.ResultText;
import org.matchproof.testing.Json;

class AllOptimaTest {
  private static final Instance<Integer, Integer> INSTANCE = Digit.solvedBy(Digit.HONEST);
  private static final Result ALL = Study.of(INSTANCE).allOptima(3).solve();

  @Test
  void listsEveryOptimumUpToTheLimit() {
    assertThat(ALL.toJson().get("optima"))
        .isEqualTo(Json.of("[{'pick': 9}, {'pick': 19}, {'pick': 29}]"));
    assertThat(ALL.toJson().get("allOptima").bool()).isTrue();
    assertThat(ResultText.of(ALL, false)).contains("exactly 3", "3  29");

    Result some = Study.of(INSTANCE).allOptima(2).solve();
    assertThat(some.optima())
        .contains(
            new Optima(
                ALL.optima().orElseThrow().solutions().subList(0, 2), false, 2, Optional.empty()));
    assertThat(some.isCutShort()).isFalse();
    assertThat(Stream.of(ALL, some))
        .allMatch(
            result -> Verification.of(INSTANCE, result).outcome() == Verification.Outcome.TRUSTED);
  }

  @Test
  void anOpenOptimumHasNoList() {
    Result open =
        Study.of(
                Digit.solvedBy(
                    search -> {
                      search.offer(4);
                      throw new Stopped(Stop.TIME_LIMIT);
                    }))
            .allOptima()
            .solve();

    assertThat(open.optima())
        .contains(new Optima(List.of(), false, Optima.DEFAULT_LIMIT, Optional.of(Stop.TIME_LIMIT)));
  }

  @Test
  void tooLargeAnInstanceIsRefused() {
    assertThatThrownBy(() -> Study.of(INSTANCE.problem(), 101).allOptima().solve())
        .isInstanceOf(InputException.class)
        .hasMessage("listing all optima needs a smaller instance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9 19 28 | the value is 8",
        "9 19 39 | too large",
        "9 19 19 | twice",
        "9 29 | lacks {\"pick\":19}"
      })
  void aFalseListIsRefuted(String picks, String reason) {
    Node optima =
        Node.array(List.of(picks.split(" ", -1)), pick -> Json.of("{'pick': " + pick + "}"));
    assertThat(
            Verification.of(INSTANCE, ALL.toJson().with("optima", optima), Budget.unlimited())
                .toJson()
                .get("refuted")
                .map(Node::text))
        .singleElement()
        .asString()
        .contains(reason);
  }
}
