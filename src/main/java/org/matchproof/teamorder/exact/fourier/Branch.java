package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Steps;

/**
 * A node of the tree. Its region changes only by the checker's own steps, so the search's doubles
 * can cost time but never a line-up.
 */
final class Branch {
  /** One end of a form's range, as a side constraint: the upper end for sign -1. */
  record Row(Form form, int sign) {}

  private final Transcript transcript;
  private final Set<Row> rows;
  private final int depth;
  private final Budget budget;
  private Region region;
  private int cuts;

  Branch(Region region, Transcript transcript, Budget budget) {
    this(region, transcript, new LinkedHashSet<>(), 0, budget);
  }

  private Branch(Region region, Transcript transcript, Set<Row> rows, int depth, Budget budget) {
    this.region = region;
    this.transcript = transcript;
    this.rows = rows;
    this.depth = depth;
    this.budget = budget;
  }

  Region region() {
    return region;
  }

  int depth() {
    return depth;
  }

  /** The constraints from which the other ranges follow. */
  List<Row> rows() {
    return new ArrayList<>(rows);
  }

  void require(Form form, int sign) {
    rows.add(new Row(form, sign));
  }

  /** Returns the index for a new cut, which replaces the oldest of so many. */
  int nextCut(int kept) {
    return cuts++ % kept;
  }

  void raiseFloor(Rational value) {
    if (value.isAbove(region.floor())) {
      take(step("floor").put("value", value));
    }
  }

  /** Takes a step, unless its numbers are too large, and tells whether it did. */
  boolean take(Node.Builder step) {
    Node line = step.build();
    Region narrowed = new Region(region);
    try {
      Steps.apply(narrowed, line, budget);
    } catch (ArithmeticException tooLarge) {
      return false;
    }
    transcript.add(line);
    region = narrowed;
    return true;
  }

  List<Branch> split(Split split) {
    List<Branch> sides = new ArrayList<>();
    for (Transcript part : transcript.split(split)) {
      boolean first = sides.isEmpty();
      Branch side =
          new Branch(
              Steps.side(region, split.line(), first),
              part,
              new LinkedHashSet<>(rows),
              depth + 1,
              budget);
      side.cuts = cuts;
      split.form().ifPresent(form -> side.require(form, first ? -1 : 1));
      sides.add(side);
    }
    return sides;
  }
}
