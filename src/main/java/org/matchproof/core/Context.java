package org.matchproof.core;

import java.util.SplittableRandom;

/** What any computation is given beside its instance: the settings, and its share of the time. */
public record Context(Settings settings, Budget budget) {
  /** Default settings, one thread and no time limit. */
  public static Context unlimited() {
    return new Context(Settings.defaults().withThreads(1), Budget.unlimited());
  }

  public Context with(Budget budget) {
    return new Context(settings, budget);
  }

  /** Returns a fresh generator that repeats for the same seed. */
  public SplittableRandom random() {
    return new SplittableRandom(settings.seed());
  }
}
