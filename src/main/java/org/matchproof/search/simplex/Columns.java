package org.matchproof.search.simplex;

import java.util.SplittableRandom;

/** The variables of a program to be minimised: first the binary ones, then bounded real ones. */
public final class Columns {
  private static final double JITTER = 2e-8;

  final double[] cost;

  /** The costs that the simplex method follows. They break the ties on which it would stall. */
  final double[] guide;

  final double[] lower;
  final double[] upper;

  public Columns(int binaries, int reals) {

    this.cost = new double[binaries + reals];
    this.guide = new double[cost.length];
    this.lower = new double[cost.length];
    this.upper = new double[cost.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int column = 0; column < binaries; column++) {
      upper[column] = 1;
      guide[column] = JITTER * (1 + random.nextDouble());
    }
  }

  public int count() {
    return cost.length;
  }

  public void charge(int column, double amount) {
    cost[column] += amount;
    nudge(column, amount);
  }

  /** Steers the simplex method as a cost would, but counts in no bound. */
  public void nudge(int column, double amount) {
    guide[column] += amount;
  }

  public void limit(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
  }
}
