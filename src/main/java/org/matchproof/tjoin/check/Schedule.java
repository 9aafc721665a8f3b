package org.matchproof.tjoin.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matchproof.core.Refuted;

/**
 * The events of a sweep: each vertex opens once and closes once, and at least one is open between
 * the first event and the last. Its graph joins every two vertices that are ever open together, and
 * is the same graph when the schedule is reversed.
 */
public final class Schedule {
  /** A moment of a sweep: the vertices that have closed, and those that are yet to open. */
  public record Cut(BitSet past, BitSet future) {
    /** Returns the same moment as a sweep from the other end meets it. */
    public Cut opposite() {
      return new Cut(future, past);
    }
  }

  private final int[] events;
  private final int[] opens;
  private final int[] closes;
  private int width;

  /** Takes twice as many events as there are vertices, or throws {@link Refuted}. */
  public Schedule(int[] events) {
    this.events = events;
    opens = new int[events.length / 2];
    closes = new int[opens.length];
    Arrays.fill(opens, -1);
    for (int time = 0, open = 0; time < events.length; time++) {
      Refuted.unless(closes[events[time]] == 0, "a vertex has more than two events");
      boolean opening = opens[events[time]] < 0;
      (opening ? opens : closes)[events[time]] = time;
      open += opening ? 1 : -1;
      Refuted.unless(open > 0 || time == events.length - 1, "no vertex stays open");
      width = Math.max(width, open);
    }
  }

  public Schedule reversed() {
    return new Schedule(
        IntStream.range(0, events.length).map(time -> events[events.length - 1 - time]).toArray());
  }

  public int length() {
    return events.length;
  }

  public int vertex(int time) {
    return events[time];
  }

  public boolean isOpening(int time) {
    return opens[events[time]] == time;
  }

  /** The most vertices that are open together. */
  public int width() {
    return width;
  }

  public boolean meets(int u, int v) {
    return opens[u] < closes[v] && opens[v] < closes[u];
  }

  public Cut cutAfter(int time) {
    return new Cut(those(v -> closes[v] <= time), those(v -> opens[v] > time));
  }

  /** Returns the vertices that are open both before and after an event, in rising order. */
  int[] openAround(int time) {
    return those(v -> opens[v] < time && time < closes[v]).stream().toArray();
  }

  private BitSet those(IntPredicate test) {
    BitSet vertices = new BitSet();
    IntStream.range(0, opens.length).filter(test).forEach(vertices::set);
    return vertices;
  }
}
