package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.graph.IntList;

/**
 * The events of a sweep: each vertex opens once and closes once, and at least one is open between
 * the first event and the last. Its graph joins every two vertices that are ever open together, and
 * is the same graph when the schedule is reversed.
 */
final class Schedule {
  private final int[] events;
  private final int[] opens;
  private final int[] closes;
  private final int width;

  private Schedule(int[] events) {
    this.events = events;
    opens = new int[events.length / 2];
    closes = new int[opens.length];
    Arrays.fill(opens, -1);
    int open = 0;
    int widest = 0;
    for (int time = 0; time < events.length; time++) {
      boolean opening = opens[events[time]] < 0;
      (opening ? opens : closes)[events[time]] = time;
      open += opening ? 1 : -1;
      widest = Math.max(widest, open);
    }
    width = widest;
  }

  /** Opens the vertices in this order, and closes each after the position given for it. */
  static Schedule of(int[] order, int[] closesAfter) {
    IntList events = new IntList();
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      int position = i;
      events.add(order[i]);
      open.add(order[i]);
      open.stream().filter(v -> closesAfter[v] == position).forEach(events::add);
      open.removeIf(v -> closesAfter[v] == position);
    }
    return new Schedule(events.toArray());
  }

  Schedule reversed() {
    return new Schedule(
        IntStream.range(0, events.length).map(time -> events[events.length - 1 - time]).toArray());
  }

  int[] events() {
    return events.clone();
  }

  int length() {
    return events.length;
  }

  int vertex(int time) {
    return events[time];
  }

  boolean isOpening(int time) {
    return opens[events[time]] == time;
  }

  /** The most vertices that are open together. */
  int width() {
    return width;
  }

  boolean meets(int u, int v) {
    return opens[u] < closes[v] && opens[v] < closes[u];
  }

  /** Returns the vertices that are open after an event, in rising order. */
  int[] openAfter(int time) {
    return IntStream.range(0, opens.length)
        .filter(v -> opens[v] <= time && time < closes[v])
        .toArray();
  }
}
