package org.matchproof.study.run;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;

/**
 * Foresees the pauses of the garbage collector. Over a heap of gigabytes one takes many seconds, in
 * which no thread can keep a deadline, so a search that fills the heap has to end that much sooner.
 */
final class Pauses {
  /** A heap that keeps growing about doubles from one full collection to the next. */
  private static final double GROWTH = 2.5;

  /** The overrun of a time limit that is allowed anyway. */
  private static final double HARMLESS_SECONDS = 1;

  private final DoubleSupplier collectorSeconds;
  private double lastLook;
  private double longest;

  /** Starts watching at a time, in seconds. */
  Pauses(double now) {
    this(
        now,
        () ->
            ManagementFactory.getGarbageCollectorMXBeans().stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                    .sum()
                / 1e3);
  }

  Pauses(double now, DoubleSupplier collectorSeconds) {
    this.lastLook = now;
    this.collectorSeconds = collectorSeconds;
  }

  /**
   * Whether a pause that began now could run well past the deadline. To be asked every few
   * milliseconds: a longer silence was a pause, as far as the collector has worked that long.
   */
  boolean mayOverrun(double now, double secondsLeft) {
    double silence = now - lastLook;
    lastLook = now;
    if (silence > longest && GROWTH * silence > HARMLESS_SECONDS) {
      longest = Math.min(silence, collectorSeconds.getAsDouble());
    }
    return GROWTH * longest > secondsLeft + HARMLESS_SECONDS;
  }
}
