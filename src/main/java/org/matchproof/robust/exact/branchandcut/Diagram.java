package org.matchproof.robust.exact.branchandcut;

import java.util.Arrays;
import java.util.function.Consumer;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * Lists the perfect matchings of a small graph that keep several sums of weights within limits.
 *
 * <p>Matchings grow at the first vertex that is not covered, and those that cover the same vertices
 * share a state. In a sparse graph there are far fewer states than matchings. Each state knows the
 * least that every sum has yet to grow, which ends most paths through the diagram early.
 */
final class Diagram {
  static final int MOST_VERTICES = Long.SIZE - 1;

  /** No weight, limit or sum of a matching's weights may have more bits than this. */
  static final int BITS = 29;

  private static final int MOST_STATES = 1 << 13;
  private static final int MOST_RESTS = 1 << 18;
  private static final int MOST_STEPS = 1 << 17;
  private static final int DEAD_END = 1 << BITS;

  /** What a matching that is handed over counts in steps. */
  private static final int FIND = 1000;

  private final int sums;
  private final long[] covered = new long[MOST_STATES];

  /** For each state, the least first sum on the way to it. */
  private final int[] spent = new int[MOST_STATES];

  /** At {@code state * sums + i}: the least that sum i grows from there. */
  private final int[] rest;

  /** A state's arcs run up to the next one's first. Each has an edge and leads to a state. */
  private final int[] firstArc = new int[MOST_STATES + 1];

  private final IntList arcEdges = new IntList();
  private final IntList arcHeads = new IntList();

  /** The states of the newest layer, hashed by what they cover. Older ones count as free slots. */
  private final int[] slots = new int[2 * MOST_STATES];

  private int states;
  private int stepsLeft;

  Diagram(int sums) {
    this.sums = sums;
    this.rest = new int[sums * Math.min(MOST_STATES, 1 + MOST_RESTS / sums)];
  }

  /**
   * Hands over the edges of each such matching, and tells whether that was done within a fixed
   * amount of work. It does best if neighbours have near numbers, and the first limit is tight.
   *
   * @param weights for each edge, what it adds to each sum, which is never negative. The edges come
   *     by rising first weight.
   */
  boolean list(Graph graph, int[][] weights, int[] limits, Consumer<int[]> sink) {
    if (!build(graph, weights, limits[0])) {

      return false;
    }
    measure(graph, weights, limits[0]);
    int[][] room = new int[graph.vertexCount() / 2 + 1][sums];
    room[0] = limits;
    stepsLeft = MOST_STEPS;
    walk(0, 0, weights, room, new int[room.length - 1], sink);

    return stepsLeft >= 0;
  }

  private boolean build(Graph graph, int[][] weights, int limit) {
    int[] costs = Arrays.stream(weights).mapToInt(weight -> weight[0]).toArray();
    int[] cheapest = new int[graph.vertexCount()];
    Arrays.fill(slots, 0);
    arcEdges.clear();
    arcHeads.clear();
    states = 1;
    for (int state = 0, layer = 1; state < states; state++) {
      layer = state == layer ? states : layer;
      firstArc[state] = arcEdges.size();
      long single = ~covered[state] & ((1L << graph.vertexCount()) - 1);
      int spare = spare(graph, costs, single, 2 * (limit - spent[state]), cheapest);
      if (spare < 0 || single == 0) {
        continue;
      }
      int vertex = Long.numberOfTrailingZeros(single);
      for (int arc : graph.arcs(vertex)) {
        int mate = graph.head(arc);
        if ((single >> mate & 1) != 0
            && 2 * costs[arc >> 1] - cheapest[vertex] - cheapest[mate] <= spare) {
          if (states * sums == rest.length) {
            return false;
          }
          arcEdges.add(arc >> 1);
          arcHeads.add(
              reach(
                  covered[state] | 1L << vertex | 1L << mate,
                  spent[state] + costs[arc >> 1],
                  layer));
        }
      }
    }
    firstArc[states] = arcEdges.size();
    return true;
  }

  /**
   * Notes each single vertex's cheapest edge to another, and returns what those leave of an amount,
   * which is negative if they do not fit. A matching pays at least half of them.
   */
  private static int spare(Graph graph, int[] costs, long single, int amount, int[] cheapest) {
    int spare = amount;
    for (long left = single; left != 0 && spare >= 0; left &= left - 1) {
      int vertex = Long.numberOfTrailingZeros(left);
      int cost = amount + 1;
      for (int arc : graph.arcs(vertex)) {
        if ((single >> graph.head(arc) & 1) != 0) {
          cost = costs[arc >> 1];
          break;
        }
      }
      cheapest[vertex] = cost;
      spare -= cost;
    }
    return spare;
  }

  /** Returns the state that covers these vertices, in the layer that starts at a given state. */
  private int reach(long vertices, int cost, int layer) {
    int slot = (int) ((vertices * 0x9E3779B97F4A7C15L) >>> 40) & (slots.length - 1);
    while (slots[slot] >= layer && covered[slots[slot]] != vertices) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] < layer) {
      covered[states] = vertices;
      spent[states] = cost;
      slots[slot] = states++;
    }
    spent[slots[slot]] = Math.min(spent[slots[slot]], cost);
    return slots[slot];
  }

  /** Works out the rests, over the arcs that some matching within the first limit takes. */
  private void measure(Graph graph, int[][] weights, int limit) {
    for (int state = states - 1; state >= 0; state--) {
      boolean isPerfect = Long.bitCount(covered[state]) == graph.vertexCount();
      Arrays.fill(rest, state * sums, (state + 1) * sums, isPerfect ? 0 : DEAD_END);
      for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        int[] weight = weights[arcEdges.get(arc)];
        int head = arcHeads.get(arc) * sums;
        if (spent[state] + weight[0] + rest[head] <= limit) {
          for (int i = 0; i < sums; i++) {
            rest[state * sums + i] = Math.min(rest[state * sums + i], weight[i] + rest[head + i]);
          }
        }
      }
    }
  }

  private void walk(
      int state, int depth, int[][] weights, int[][] room, int[] path, Consumer<int[]> sink) {
    if (depth == path.length) {
      stepsLeft -= FIND;
      sink.accept(path);
      return;
    }
    int[] before = room[depth];
    int[] after = room[depth + 1];
    for (int arc = firstArc[state]; arc < firstArc[state + 1] && --stepsLeft >= 0; arc++) {
      int[] weight = weights[arcEdges.get(arc)];
      int head = arcHeads.get(arc);
      if (before[0] - weight[0] >= rest[head * sums]) {
        int signs = 0;
        for (int i = 0; i < sums; i++) {
          after[i] = before[i] - weight[i];
          signs |= after[i] - rest[head * sums + i];
        }
        if (signs >= 0) {
          path[depth] = arcEdges.get(arc);
          walk(head, depth + 1, weights, room, path, sink);
        }
      }
    }
  }
}
