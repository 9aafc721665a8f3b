package org.matchproof.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PausesTest {
  @Test
  void aLongCollectionEndsTheSearchBeforeTheNextCouldOverrun() {
    Pauses pauses = new Pauses(36, () -> 20);
    assertThat(pauses.mayOverrun(40, 20)).isFalse();
    assertThat(pauses.mayOverrun(40.02, 9.5)).isFalse();
    assertThat(pauses.mayOverrun(40.04, 8.5)).isTrue();
  }

  @Test
  void aProcessThatWasOnlySuspendedKeepsAllItsTime() {
    assertThat(new Pauses(0, () -> 0.1).mayOverrun(50, 0.5)).isFalse();
  }
}
