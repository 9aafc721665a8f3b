package org.matchproof.proof.tree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The rows of a program that allow at most one of some binaries. They are what narrows a box beyond
 * the variable that is split or fixed, in the search and in the checker alike.
 */
public final class Packings {
  private static final int[] NONE = {};

  private final List<int[]> members = new ArrayList<>();

  /** For each binary, the packings that hold it. */
  private final int[][] holding;

  public Packings(IntegerProgram program) {
    holding = new int[program.box().binaries()][];
    Arrays.fill(holding, NONE);
    for (Row row : program.rows()) {
      if (isPacking(row, holding.length)) {
        int[] variables = new int[row.form().size()];
        Arrays.setAll(variables, row.form()::variable);
        for (int variable : variables) {
          holding[variable] = Arrays.copyOf(holding[variable], holding[variable].length + 1);
          holding[variable][holding[variable].length - 1] = members.size();
        }
        members.add(variables);
      }
    }
  }

  /** Whether a row says that a sum of binaries is 1, or that its negative is at least -1. */
  public static boolean isPacking(Row row, int binaries) {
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
   * above it. Several variables must be binaries, and their threshold 0.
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
    if (threshold == 0 && variables[0] < holding.length) {
      for (int packing : holding[variables[0]]) {
        if (holdsAll(packing, variables)) {
          closeOthers(box, packing, variables);
        }
      }
    }
  }

  private boolean holdsAll(int packing, int[] variables) {
    for (int variable : variables) {
      if (Arrays.binarySearch(holding[variable], packing) < 0) {
        return false;
      }
    }
    return true;
  }

  /** One of the variables, which are in rising order, is 1, so the rest of their packing is 0. */
  private void closeOthers(Box box, int packing, int[] variables) {
    for (int other : members.get(packing)) {
      if (Arrays.binarySearch(variables, other) < 0) {
        box.atMost(other, 0);
      }
    }
  }

  /** Sets some binaries to 0 and others to 1. */
  public void fix(Box box, BitSet zeros, BitSet ones) {
    zeros.stream().forEach(variable -> box.atMost(variable, 0));
    ones.stream().forEach(variable -> split(box, new int[] {variable}, 0, true));
  }
}
