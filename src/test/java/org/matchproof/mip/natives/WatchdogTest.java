package org.matchproof.mip.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;

class WatchdogTest {
  @Test
  void anInterruptBeforeTheSolverStartsIsRepeated() {
    CompletableFuture<Integer> third = new CompletableFuture<>();
    AtomicInteger interrupts = new AtomicInteger();
    Runnable interrupt =
        () -> {
          if (interrupts.incrementAndGet() == 3) {
            third.complete(3);
          }
        };
    assertThat(Watchdog.guard(Budget.ofSeconds(0), interrupt, third::join)).isEqualTo(3);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSolveThatOutgrowsTheMemoryIsInterrupted() {
    Budget budget = Budget.ofSeconds(60);
    CompletableFuture<Optional<Stop>> reason = new CompletableFuture<>();
    assertThat(
            Watchdog.guard(
                budget,
                new ProcessMemory(1 << 20),
                () -> reason.complete(budget.stop()),
                reason::join))
        .contains(Stop.MEMORY);
  }
}
