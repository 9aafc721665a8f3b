package org.matchproof.tjoin.exact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.graph.IntList;

/** A sparse graph and an order of its vertices, annealed so that few are open at a time. */
final class Layout {
  /** Each further open vertex doubles a state's length and multiplies the number of states. */
  private static final double GROWTH = 3.0;

  private static final long MOVES_PER_VERTEX = 300;
  private static final long MOST_WORK = 400_000_000;
  private static final double HOT = 0.03;

  private final int size;
  private final SplittableRandom random;
  private final IntList ends = new IntList();
  private final Set<List<Integer>> edges = new HashSet<>();
  private final double[] penalty;
  private final int[] position;
  private final int[] closesAfter;
  private final int[] closing;
  private int[] order;

  /** Starts from a spanning tree, given as the ends of its edges in the order in which it grew. */
  Layout(int size, int[] tree, SplittableRandom random) {
    this.size = size;
    this.random = random;
    for (int i = 0; i < tree.length; i += 2) {
      add(tree[i], tree[i + 1]);
    }
    order = Arrays.stream(tree).distinct().toArray();
    penalty =
        IntStream.rangeClosed(0, size)
            .mapToDouble(open -> Math.pow(GROWTH, Math.min(open, 500)))
            .toArray();
    position = new int[size];
    closesAfter = new int[size];
    closing = new int[size];
  }

  void add(int u, int v) {
    if (edges.add(List.of(Math.min(u, v), Math.max(u, v)))) {
      ends.add(u);
      ends.add(v);
    }
  }

  /** Improves the order for the edges so far, with more effort the more a sweep would cost. */
  Schedule schedule(Budget budget) {
    double cost = cost(order);
    long moves =
        (long)
            Math.min(
                Math.min(MOVES_PER_VERTEX * size * Math.max(1, Math.sqrt(cost / 2e5)), 5 * cost),
                (double) MOST_WORK / ends.size());
    int[] current = order.clone();
    int[] trial = new int[size];
    double least = cost;
    for (long move = 0; move < moves; move++) {
      if (move % 256 == 0) {
        budget.check();
      }
      System.arraycopy(current, 0, trial, 0, size);
      perturb(trial);
      double trialCost = cost(trial);
      if (trialCost
          <= cost
              * (1 - HOT * (1 - (double) move / (double) moves) * Math.log(random.nextDouble()))) {
        System.arraycopy(trial, 0, current, 0, size);
        cost = trialCost;
        if (cost < least) {
          least = cost;
          order = current.clone();
        }
      }
    }
    var unused = cost(order);
    return Schedule.of(order, closesAfter);
  }

  /** Moves a vertex or a run of them next to a neighbour, or reverses the run up to it. */
  private void perturb(int[] trial) {
    int from = random.nextInt(size);
    int to =
        random.nextInt(4) == 0
            ? random.nextInt(size)
            : Math.max(0, Math.min(size - 1, from + random.nextInt(-8, 9)));
    int low = Math.min(from, to);
    int high = Math.max(from, to);
    int kind = random.nextInt(4);
    int split = kind == 0 ? low + 1 : kind == 1 ? high : random.nextInt(low, high + 1);
    reverse(trial, low, high);
    if (kind < 3) {
      reverse(trial, low, low + high - split);
      reverse(trial, low + high - split + 1, high);
    }
  }

  private static void reverse(int[] order, int low, int high) {
    for (; low < high; low++, high--) {
      int swapped = order[low];
      order[low] = order[high];
      order[high] = swapped;
    }
  }

  /** Sums a penalty on the number of open vertices, and leaves when each closes in its field. */
  private double cost(int[] candidate) {
    for (int i = 0; i < size; i++) {
      position[candidate[i]] = closesAfter[candidate[i]] = i;
      closing[i] = 0;
    }
    for (int i = 0; i < ends.size(); i += 2) {
      int u = ends.get(i);
      int v = ends.get(i + 1);
      closesAfter[u] = Math.max(closesAfter[u], position[v]);
      closesAfter[v] = Math.max(closesAfter[v], position[u]);
    }
    for (int v = 0; v < size; v++) {
      closing[closesAfter[v]]++;
    }
    double sum = 0;
    for (int i = 0, open = 0; i < size; open -= closing[i++]) {
      sum += penalty[++open];
    }
    return sum;
  }
}
