package org.matchproof.fair.exact;

import java.util.concurrent.atomic.AtomicLong;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/**
 * A limit on work, counted in steps of an inner loop. Unlike a limit on time, it repeats exactly.
 */
final class Effort {
  private final Budget budget;
  private final AtomicLong left;

  Effort(Budget budget, long steps) {
    this.budget = budget;
    this.left = new AtomicLong(steps);
  }

  Budget budget() {
    return budget;
  }

  long left() {
    return left.get();
  }

  /** Throws {@link Stopped} once the steps or the budget are spent. */
  void spend(long steps) {
    budget.check();
    if (left.addAndGet(-steps) < 0) {
      throw new Stopped(Stop.WORK_LIMIT);
    }
  }
}
