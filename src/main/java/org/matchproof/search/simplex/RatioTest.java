package org.matchproof.search.simplex;

/**
 * Chooses the entering variable by the bound-flipping ratio test. As the multipliers move along the
 * pivot's row, reduced costs reach zero one after another. Such a variable may jump to its other
 * bound, which uses up some of the leaving variable's excess, and the one that would use up the
 * rest enters. Those that reach zero about together form a group, after Harris, and the largest
 * entry of the group is taken.
 */
final class RatioTest {
  private static final double LEAST_PIVOT = 1e-7;

  /** A shorter step is better than a pivot that is so much smaller. */
  private static final double POOR = 0.01;

  /** The candidates, those to be flipped first. */
  private final int[] variable;

  /** How fast a candidate's reduced cost nears zero, and how far it has to go. */
  private final double[] rate;

  private final double[] room;
  private int count;
  private int flips;
  private double excessLeft;

  RatioTest(int most) {
    variable = new int[most];
    rate = new double[most];
    room = new double[most];
  }

  /** Returns the entering variable, or -1 if nothing can remove the excess. */
  int choose(Tableau tableau, PivotRow row, double excess) {
    if (row.isSparse()) {
      collect(tableau, row.entries, row.touched(), row.touchedCount(), excess);
    } else {
      collect(tableau, row.entries, tableau.free, tableau.freeCount, excess);
    }
    excessLeft = Math.abs(excess);
    int steadiest = -1;
    int steadiestFlips = 0;
    flips = 0;
    while (flips < count) {
      int end = group(flips);
      int best = flips;
      for (int c = flips; c < end; c++) {
        excessLeft -= rate[c] * tableau.range(variable[c]);
        best = rate[c] > rate[best] ? c : best;
      }
      if (steadiest < 0 || rate[best] > POOR * rate[steadiest]) {
        steadiest = best;
        steadiestFlips = flips;
      }
      if (excessLeft <= Tableau.FEASIBLE) {
        flips = steadiestFlips;
        return variable[steadiest];
      }
      flips = end;
    }
    return -1;
  }

  int flips() {
    return flips;
  }

  int flipped(int index) {
    return variable[index];
  }

  /** If nothing can enter: the excess that is left with every candidate flipped. */
  double excessLeft() {
    return excessLeft;
  }

  /** Lists the candidates, but for most that come after one that can take the whole excess. */
  private void collect(Tableau tableau, double[] entries, int[] among, int size, double excess) {
    double[] heading = tableau.heading;
    double[] reduced = tableau.reduced;
    double sign = Math.signum(excess);
    double longest = 1e100;
    int found = 0;
    for (int k = 0; k < size; k++) {
      int v = among[k];
      double speed = sign * heading[v] * entries[v];
      double distance = heading[v] * reduced[v];
      if (distance < longest * speed && speed > LEAST_PIVOT) {
        variable[found] = v;
        rate[found] = speed;
        room[found] = distance > 0 ? distance : 0;
        double reach = room[found++] + Tableau.DUAL_FEASIBLE;
        if (reach < longest * speed
            && speed * tableau.range(v) >= sign * excess - Tableau.FEASIBLE) {
          longest = reach / speed;
        }
      }
    }
    count = 0;
    for (int c = 0; c < found; c++) {
      if (room[c] <= longest * rate[c]) {
        swap(c, count++);
      }
    }
  }

  /** Brings the next group to the front of the candidates from here on, and returns its end. */
  private int group(int from) {
    double longest = Double.POSITIVE_INFINITY;
    for (int c = from; c < count; c++) {
      if (room[c] + Tableau.DUAL_FEASIBLE < longest * rate[c]) {
        longest = (room[c] + Tableau.DUAL_FEASIBLE) / rate[c];
      }
    }
    int end = from;
    for (int c = from; c < count; c++) {
      if (room[c] <= longest * rate[c] * (1 + 1e-12)) {
        swap(c, end++);
      }
    }
    return Math.max(end, from + 1);
  }

  private void swap(int a, int b) {
    int v = variable[a];
    variable[a] = variable[b];
    variable[b] = v;
    double number = rate[a];
    rate[a] = rate[b];
    rate[b] = number;
    number = room[a];
    room[a] = room[b];
    room[b] = number;
  }
}
