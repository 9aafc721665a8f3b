package org.matchproof.teamorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;

/** Bad instances, bad line-ups and forged results. */
class RefusalsTest {
  private static final Node GOOD =
      Json.of(
          "{'problem': 'team-order', 'players': ['a', 'b', 'c'], 'opponents': ['x', 'y', 'z'],"
              + " 'win': [[0.5, 0.75, 0], [0, 0.5, 0.75], [0, 0, 0.5]]}");
  private static final Instance<?, ?> INSTANCE = Instance.parse(GOOD);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "win | [[0, 0, 0], [0, 0, 1.0000000000000000001], [0, 0, 0]] | win[1][2]",
        "win | [[0, 0, 0], [0, 0, 0], [-1e-400, 0, 0]] | win[2][0]",
        "win | [[0, 'half', 0], [0, 0, 0], [0, 0, 0]] | win[0][1]",
        "win | [[0, 0, 0], [0, 0], [0, 0, 0]] | win[1]",
        "win | [[0, 0, 0], [0, 0, 0]] | win",
        "players | ['a', 'b', 'a'] | players[2]",
        "opponents | ['x', 'x', 'z'] | opponents[1]",
        "target | 4 | target",
        "target | -1 | target",
        "target | 1.5 | target",
        "playerRatings | [1, 2, 3] | either"
      })
  void namesTheFaultOfAnInstance(String key, String value, String place) {
    assertThatThrownBy(() -> Instance.parse(GOOD.with(key, Json.of(value))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'players': ['a'], 'opponents': ['x', 'y'], 'win': [[1, 1]] | 1 player cannot face 2"
            + " opponents",
        "'players': [], 'opponents': [], 'win': [] | at least one opponent",
        "'players': ['a'], 'opponents': ['x'], 'playerRatings': [1] | opponentRatings",
        "'players': ['a'], 'opponents': ['x'], 'playerRatings': [1, 2], 'opponentRatings': [1] |"
            + " playerRatings"
      })
  void refusesTeamsThatDoNotFit(String teams, String words) {
    assertThatThrownBy(() -> Instance.parse(Json.of("{'problem': 'team-order', " + teams + "}")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({"epsilon, 0", "epsilon, 1.5", "epsilon, small", "ptasWork, 0"})
  void refusesAnOptionOutOfRange(String key, String value) {
    assertThatThrownBy(
            () -> Study.of(INSTANCE).with(Agreement.ONE_THREAD.withOption(key, value)).certify())
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lineup | ['a', 'a', 'b']",
        "lineup | ['c', 'a']",
        "lineup | ['a', 'b', 'c']",
        "chances | ['0', '3/4', '1']",
        "expectedWins | '2'",
        "distribution | ['1/16', '3/8', '1/2', '1/16']",
        "mostExpectedWins | {'lineup': ['c', 'b', 'a'], 'value': '0', 'gain': '9/16'}",
        "mostExpectedWins | {'lineup': ['a', 'b', 'c'], 'value': '1/4', 'gain': '1/16'}",
        "mostExpectedWins | {'lineup': ['a', 'b', 'c'], 'value': '1/2', 'gain': '1/8'}"
      })
  void refutesAForgedDetailOfASolution(String key, String value) {
    Node honest = Agreement.assertCertifies(INSTANCE, Optional.of(Rational.of(9, 16))).toJson();
    assertThat(
            Verification.of(
                    INSTANCE,
                    Json.forge(honest, Json.of(value), "solution", key),
                    Budget.unlimited())
                .outcome())
        .isEqualTo(Verification.Outcome.REFUTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'kind': 'best-players'}",
        "{'kind': 'cover', 'players': [], 'opponents': []}",
        "{'kind': 'cover', 'players': ['a'], 'opponents': []}",
        "{'kind': 'cover', 'players': ['a', 'b'], 'opponents': ['z']}"
      })
  void refutesABoundThatItsCertificateDoesNotProve(String certificate) {
    Node forged =
        Agreement.assertCertifies(INSTANCE, Optional.of(Rational.of(9, 16)))
            .toJson()
            .with("evidence", Node.of("certificate"))
            .with("certificate", Json.of(certificate));
    assertThat(Verification.of(INSTANCE, forged, Budget.unlimited()).outcome())
        .isEqualTo(Verification.Outcome.REFUTED);
  }

  @Test
  void refutesACoverThatMissesAWinnableMatch() {
    TeamOrderInstance data = (TeamOrderInstance) INSTANCE.data();
    assertThatThrownBy(
            () ->
                new TeamOrder()
                    .checkBound(
                        data,
                        Json.of("{'kind': 'cover', 'players': ['a'], 'opponents': []}"),
                        Budget.unlimited()))
        .isInstanceOf(Refuted.class)
        .hasMessageContaining("misses");
  }
}
