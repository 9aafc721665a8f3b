package org.matchproof.proof.tree;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The rows of a program that allow at most one of some binaries. They are what narrows a box beyond
 * the variable that is split or fixed, in the search and in the checker alike.
 */
public final class Packings {
  private static final int[] NONE = {};

  private final List<Row> rows;

  /** For each binary, the packings that hold it. */
  private final int[][] holding;

  public Packings(IntegerProgram program) {
    holding = new int[program.box().binaries()][];
    Arrays.fill(holding, NONE);
    rows = program.rows();
    for (int number = 0; number < rows.size(); number++) {
      Form form = rows.get(number).form();
      int terms = isPacking(rows.get(number), holding.length) ? form.size() : 0;
      for (int term = 0; term < terms; term++) {
        int[] known = holding[form.variable(term)];
        holding[form.variable(term)] = Arrays.copyOf(known, known.length + 1);
        holding[form.variable(term)][known.length] = number;
      }
    }
  }

  /** Whether a row says that a sum of binaries is 1, or that its negative is at least -1. */
  private static boolean isPacking(Row row, int binaries) {
    long sign = row.isEquation() ? 1 : -1;
    Form form = row.form();
    boolean packs = row.side().equals(new Row.Constant(BigInteger.valueOf(sign)));
    for (int term = 0; packs && term < form.size(); term++) {
      packs = form.narrow(term) == sign && form.variable(term) < binaries;
    }
    return packs;
  }

  /**
   * Narrows a box to one side of a split: the sum of some variables is at most a threshold, or
   * above it. Several variables must be binaries in rising order, and their threshold 0.
   */
  public void split(Box box, int[] variables, int threshold, boolean above) {
    if (!above) {
      for (int variable : variables) {
        box.atMost(variable, threshold);
      }
      return;
    }
    if (variables.length == 1) {
      box.atLeast(variables[0], threshold + 1);
    }
    for (int packing : threshold == 0 ? holding(variables) : NONE) {
      // One of the variables is 1, so the rest of their packing is 0.
      Form form = rows.get(packing).form();
      for (int term = 0; term < form.size(); term++) {
        if (Arrays.binarySearch(variables, form.variable(term)) < 0) {
          box.atMost(form.variable(term), 0);
        }
      }
    }
  }

  /** Returns the numbers of the packings that hold all of some variables. */
  public int[] holding(int[] variables) {
    int[] packings = variables[0] < holding.length ? holding[variables[0]] : NONE;
    for (int i = 1; i < variables.length; i++) {
      int[] own = holding[variables[i]];
      packings =
          Arrays.stream(packings).filter(row -> Arrays.binarySearch(own, row) >= 0).toArray();
    }
    return packings;
  }

  /** Sets each of some binaries to 1 if it passes the test, and to 0 otherwise. */
  public void fix(Box box, BitSet fixed, IntPredicate isOne) {
    for (int variable = fixed.nextSetBit(0);
        variable >= 0;
        variable = fixed.nextSetBit(variable + 1)) {
      if (isOne.test(variable)) {
        split(box, new int[] {variable}, 0, true);
      } else {
        box.atMost(variable, 0);
      }
    }
  }
}
