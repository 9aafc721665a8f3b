package org.matchproof.proof.tree;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.proof.Lines;

/**
 * Checks one tree of a proof, whose nodes come in preorder: any rows and fixings, and then a split,
 * a leaf or a lemma. It holds only the boxes beside the present path, and a limited number of rows.
 */
public final class TreeChecker {
  private static final int MOST_SHIFT = 1 << 20;
  private static final long MOST_BYTES = 400L << 20;

  private final IntegerProgram program;
  private final BigInteger cutoff;
  private final Lines lines;
  private final Packings packings;
  private final int givenRows;

  /** The program's own rows, and then those that were built from witnesses. */
  private final List<Row> rows;

  private final Deque<Box> open = new ArrayDeque<>();
  private long rowBytes;

  private TreeChecker(IntegerProgram program, BigInteger cutoff, Lines lines) {
    this.program = program;
    this.cutoff = cutoff;
    this.lines = lines;
    this.packings = new Packings(program);
    this.rows = new ArrayList<>(program.rows());
    this.givenRows = rows.size();
  }

  /**
   * Takes exactly one tree, which must show that no solution has an objective up to the cutoff.
   *
   * @throws Refuted otherwise
   */
  public static void check(IntegerProgram program, BigInteger cutoff, Lines lines) {
    TreeChecker checker = new TreeChecker(program, cutoff, lines);
    checker.open.push(program.box());
    while (!checker.open.isEmpty()) {
      checker.step(checker.open.element());
    }
  }

  private void step(Box box) {
    Node line = lines.next();
    String step = line.get("step").text();
    switch (step) {
      case "row" -> define(line);
      case "fix" -> combine(line, box).ifPresent(sum -> fix(sum, box));
      case "split" -> split(line, box);
      case "leaf" -> combine(line, open.pop()).ifPresent(this::close);
      case "lemma" -> {
        if (!open.pop().isEmpty()) {
          program.lemma(line.get("witness"), box, cutoff);
        }
      }
      default -> throw new Refuted("a tree has no step " + Words.quote(step));
    }
    hold(open.size() * box.bytes());
  }

  private void hold(long bytes) {
    Refuted.unless(rowBytes + bytes < MOST_BYTES, "the tree needs too much memory");
  }

  /** A row takes the next number, or that of an earlier one which is no longer needed. */
  private void define(Node line) {
    int number = line.get("number").integer(givenRows, rows.size());
    Row row = program.row(line.get("witness"));
    rowBytes += bytes(row);
    if (number == rows.size()) {
      rows.add(row);
    } else {
      rowBytes -= bytes(rows.set(number, row));
    }
  }

  private static long bytes(Row row) {
    return 300 + row.form().size() * (12L + row.form().bits() / 8);
  }

  /** An empty box holds no solution, and so needs no reason. */
  private Optional<Combination> combine(Node line, Box box) {
    if (box.isEmpty()) {
      return Optional.empty();
    }
    List<Row> named =
        Arrays.stream(line.get("rows").indices(rows.size())).mapToObj(rows::get).toList();
    BigInteger[] multipliers = line.get("multipliers").bigIntegers();
    int shift = line.get("shift").integer(0, MOST_SHIFT);
    // Each variable's reduced cost can be as wide as the shift or the widest multiplier.
    long bits = Arrays.stream(multipliers).mapToInt(BigInteger::bitLength).reduce(shift, Math::max);
    hold(box.size() * bits / Byte.SIZE);
    return Optional.of(new Combination(program, box, named, multipliers, shift));
  }

  private void close(Combination sum) {
    if (sum.least().compareTo(cutoff) <= 0) {
      throw new Refuted("the multipliers leave room for a better solution");
    }
  }

  private void fix(Combination sum, Box box) {
    if (sum.least().compareTo(cutoff) > 0) {
      box.clear();
    } else {
      sum.fix(packings, cutoff);
    }
  }

  private void split(Node line, Box box) {
    int[] variables = line.get("variables").indices(box.size());
    int threshold = line.get("atMost").integer(0, Integer.MAX_VALUE - 1);
    boolean isValid = variables.length == 1 || (variables.length > 1 && threshold == 0);
    for (int i = 1; i < variables.length; i++) {
      isValid &= variables[i - 1] < variables[i] && variables[i] < box.binaries();
    }
    Refuted.unless(isValid, "a split takes one variable, or rising binaries and the threshold 0");
    Box below = new Box(box);
    packings.split(below, variables, threshold, false);
    packings.split(box, variables, threshold, true);
    open.push(below);
  }
}
