package org.matchproof.core.solving;

import java.util.concurrent.atomic.AtomicLong;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Words;

/**
 * A limit on work, counted in steps of an inner loop. Unlike a limit on time, it ends a run at the
 * same point on every machine. Safe for any thread.
 */
public final class Effort {
  private final Budget budget;
  private final AtomicLong left;
  private final String message;

  public Effort(Budget budget, long steps) {
    this(budget, steps, Words.label(Stop.WORK_LIMIT));
  }

  /** Like {@link #Effort(Budget, long)}, with what to tell the user once the steps are spent. */
  public Effort(Budget budget, long steps, String message) {
    this.budget = budget;
    this.left = new AtomicLong(steps);
    this.message = message;
  }

  /** Returns an effort that only the budget ends. */
  public static Effort unlimited(Budget budget) {
    return new Effort(budget, Long.MAX_VALUE);
  }

  public Budget budget() {
    return budget;
  }

  public long left() {
    return left.get();
  }

  /** Throws {@link Stopped} once the steps or the budget are spent. */
  public void spend(long steps) {
    budget.check();
    if (left.addAndGet(-steps) < 0) {
      throw new Stopped(Stop.WORK_LIMIT, message);
    }
  }
}
