package org.matchproof.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.matchproof.core.Rational;
import org.matchproof.teamorder.Wins;

class PlantedTest {
  @Test
  void aTaskSeesTheFaultAndNothingElseDoes() {
    int wins = 1;
    Planted.Task<String> task = () -> Wins.NONE.plus(Rational.of(1, 3)).atLeast(wins).toString();
    Planted fault = Planted.fault("teamorder/Wins", "of(shareFrom(count),", "of(shareFrom(0),");
    assertThat(fault.call(task)).isEqualTo("1");
    assertThatThrownBy(() -> fault.run(() -> assertThat(task.call()).isEqualTo("1/3")))
        .isInstanceOf(AssertionError.class);
    assertThat(Wins.NONE.plus(Rational.of(1, 3)).atLeast(wins)).isEqualTo(Rational.of(1, 3));
  }

  @Test
  void aFaultNeedsExactlyOnePlace() {
    assertThatThrownBy(() -> Planted.fault("teamorder/Wins", "no such text", ""))
        .hasMessageContaining("no such text");
    assertThatThrownBy(() -> Planted.fault("teamorder/Wins", "shares", ""))
        .hasMessageContaining("places in");
  }
}
