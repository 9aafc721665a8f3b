package org.matchproof.tjoin.exact.frontier;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.graph.IntList;
import org.matchproof.tjoin.check.Schedule;

/** One chain of simulated annealing on the order of a graph's vertices. */
final class Annealing {
  /** Each further open vertex doubles a state's length and multiplies the number of states. */
  private static final double GROWTH = 3;

  /**
   * The typical relative worsening that is accepted at first, in a run of at least so many moves.
   */
  private static final double HOT = 0.08;

  private static final double HOT_MOVES_PER_VERTEX = 3000;
  private static final int NEARBY = 8;

  private final int size;
  private final int[] ends;
  private final double[] penalty;
  private final int[] position;
  private final int[] closesAfter;
  private final int[] closing;
  private int[] best;

  Annealing(int[] order, int[] ends) {
    this.size = order.length;
    this.ends = ends;
    this.best = order;
    penalty =
        IntStream.rangeClosed(0, size)
            .mapToDouble(open -> Math.pow(GROWTH, Math.min(open, 500)))
            .toArray();
    position = new int[size];
    closesAfter = new int[size];
    closing = new int[size];
  }

  int[] order() {
    return best;
  }

  /** Returns a measure of what a sweep along the best order costs. */
  double cost() {
    return cost(best);
  }

  /** Opens the vertices in the best order, and closes each as soon as it can. */
  Schedule schedule() {
    findClosings(best);
    IntList events = new IntList();
    for (int i = 0; i < size; i++) {
      int now = i;
      events.add(best[i]);
      Arrays.stream(best, 0, i + 1).filter(v -> closesAfter[v] == now).forEach(events::add);
    }
    return new Schedule(events.toArray());
  }

  void run(long moves, SplittableRandom random, Budget budget) {
    double heat = HOT * Math.min(1, Math.sqrt((double) moves / (HOT_MOVES_PER_VERTEX * size)));
    int[] current = best.clone();
    int[] trial = new int[size];
    double cost = cost(current);
    double least = cost;
    for (long move = 0; move < moves; move++) {
      if (move % 256 == 0) {
        budget.check();
      }
      System.arraycopy(current, 0, trial, 0, size);
      perturb(trial, random);
      double trialCost = cost(trial);
      if (trialCost
          <= cost
              * (1 - heat * (1 - (double) move / (double) moves) * Math.log(random.nextDouble()))) {
        System.arraycopy(trial, 0, current, 0, size);
        cost = trialCost;
        best = cost < least ? current.clone() : best;
        least = Math.min(least, cost);
      }
    }
  }

  /**
   * Takes a stretch of the order, and moves one end to the other, swaps two parts, or reverses it.
   */
  private void perturb(int[] trial, SplittableRandom random) {
    int from = random.nextInt(size);
    int to =
        random.nextInt(4) == 0
            ? random.nextInt(size)
            : Math.max(0, Math.min(size - 1, from + random.nextInt(-NEARBY, NEARBY + 1)));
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

  /** A vertex closes after the position of its last neighbour, or its own. */
  private void findClosings(int[] order) {
    for (int i = 0; i < size; i++) {
      position[order[i]] = closesAfter[order[i]] = i;
    }
    for (int i = 0; i < ends.length; i += 2) {
      closesAfter[ends[i]] = Math.max(closesAfter[ends[i]], position[ends[i + 1]]);
      closesAfter[ends[i + 1]] = Math.max(closesAfter[ends[i + 1]], position[ends[i]]);
    }
  }

  private double cost(int[] order) {
    findClosings(order);
    Arrays.fill(closing, 0);
    for (int after : closesAfter) {
      closing[after]++;
    }
    double sum = 0;
    for (int i = 0, open = 0; i < size; open -= closing[i++]) {
      sum += penalty[++open];
    }
    return sum;
  }
}
