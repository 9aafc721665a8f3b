package org.matchproof.tjoin.exact.frontier;

import java.util.function.IntConsumer;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Workers;

/** Work on the states of a layer, each by itself. */
final class Tasks {
  private static final int STATES_PER_TASK = 32;

  private Tasks() {}

  /** Does some work for each number below the count, on all threads if there are many. */
  static void forEach(int count, Context context, IntConsumer work) {
    boolean many = count >= 4 * STATES_PER_TASK;
    int size = many ? STATES_PER_TASK : count;
    IntConsumer task =
        number -> {
          for (int i = number * size; i < Math.min(count, (number + 1) * size); i++) {
            context.budget().check();
            work.accept(i);
          }
        };
    if (many) {
      Workers.forEach(1 + count / size, context.settings().threads(), task);
    } else {
      task.accept(0);
    }
  }
}
