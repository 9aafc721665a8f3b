package org.matchproof.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.matchproof.core.solving.Workers;

class WorkersTest {
  @Test
  void aTaskThatIgnoresItsBudgetIsLeftBehind() {
    CompletableFuture<String> never = new CompletableFuture<>();
    assertThatThrownBy(() -> Workers.await(never::join, Budget.ofSeconds(0.01), 0.01, () -> {}))
        .isInstanceOfSatisfying(
            Stopped.class, stopped -> assertThat(stopped.reason()).isEqualTo(Stop.TIME_LIMIT));
    never.complete("done");
  }

  @Test
  void runningOutOfMemoryIsALimit() {
    assertThatThrownBy(
            () ->
                Workers.await(
                    () -> new long[Integer.MAX_VALUE - 8], Budget.unlimited(), 0, () -> {}))
        .isInstanceOfSatisfying(
            Stopped.class, stopped -> assertThat(stopped.reason()).isEqualTo(Stop.MEMORY));
  }

  @Test
  void forEachVisitsEverythingOnceAndPassesOnAFailure() {
    AtomicLong sum = new AtomicLong();
    Workers.forEach(1000, 3, sum::addAndGet);
    assertThat(sum).hasValue(499_500);
    assertThatThrownBy(() -> Workers.forEach(1000, 3, i -> Refuted.unless(i != 700, "700")))
        .isInstanceOf(Refuted.class);
  }
}
