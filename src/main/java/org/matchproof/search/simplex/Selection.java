package org.matchproof.search.simplex;

import java.util.Arrays;

/** The columns that a program has not shed, in rising order. They are its first variables. */
final class Selection {
  final Columns all;
  final int[] column;
  final double[] cost;
  final double[] guide;

  /** The largest size that each variable can take. */
  final double[] reach;

  /** What the sizes of the objective's terms can add up to. */
  final double costReach;

  private final int[] variable;

  Selection(Columns all, int[] chosen) {
    this.all = all;
    this.column = chosen;
    this.cost = new double[chosen.length];
    this.guide = new double[chosen.length];
    this.reach = new double[chosen.length];
    this.variable = new int[all.count()];
    Arrays.fill(variable, -1);
    double sum = 0;
    for (int v = 0; v < chosen.length; v++) {
      variable[chosen[v]] = v;
      cost[v] = all.cost[chosen[v]];
      guide[v] = all.guide[chosen[v]];
      reach[v] = Math.max(-all.lower[chosen[v]], all.upper[chosen[v]]);
      sum += Math.abs(cost[v]) * reach[v];
    }
    this.costReach = sum;
  }

  int width() {
    return column.length;
  }

  /** Returns a column's variable, or -1 if it was shed. */
  int variable(int ofColumn) {
    return variable[ofColumn];
  }
}
