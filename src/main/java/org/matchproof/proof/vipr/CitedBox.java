package org.matchproof.proof.vipr;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Rational;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.vipr.Deductions.Fact;
import org.matchproof.proof.vipr.Deductions.Sum;

/** A node's box, with the fact behind each end of each range. */
final class CitedBox {
  final Box box;
  private final Deductions deductions;

  /** The facts {@code x >= lower} and {@code x <= upper}. */
  private final Fact[] lower;

  private final Fact[] upper;
  private @Nullable Fact absurdity;

  /** Takes the whole box, whose ranges are the first constraints, two for each variable. */
  CitedBox(Box box, int variables, Deductions deductions) {
    this.box = box;
    this.deductions = deductions;
    this.lower =
        IntStream.range(0, variables).mapToObj(v -> Fact.numbered(2 * v)).toArray(Fact[]::new);
    this.upper =
        IntStream.range(0, variables).mapToObj(v -> Fact.numbered(2 * v + 1)).toArray(Fact[]::new);
  }

  CitedBox(CitedBox other) {
    this.box = new Box(other.box);
    this.deductions = other.deductions;
    this.lower = other.lower.clone();
    this.upper = other.upper.clone();
    this.absurdity = other.absurdity;
  }

  int variables() {
    return lower.length;
  }

  /** The fact that the box is empty, if it is. */
  Optional<Fact> absurdity() {
    return Optional.ofNullable(absurdity);
  }

  void refute(Fact fact) {
    absurdity = absurdity == null ? fact : absurdity;
  }

  /** Adds a multiple of a variable to a sum that reads "at least", by the end that allows it. */
  void add(Sum sum, Rational multiple, int variable) {
    sum.plus(multiple, multiple.signum() > 0 ? lower[variable] : upper[variable]);
  }

  void atMost(int variable, int value, Fact fact) {
    if (value < box.lower(variable)) {
      clash(lower[variable], fact);
    } else if (value < box.upper(variable)) {
      box.atMost(variable, value);
      upper[variable] = fact;
    }
  }

  void atLeast(int variable, int value, Fact fact) {
    if (value > box.upper(variable)) {
      clash(fact, upper[variable]);
    } else if (value > box.lower(variable)) {
      box.atLeast(variable, value);
      lower[variable] = fact;
    }
  }

  private void clash(Fact atLeast, Fact atMost) {
    refute(
        new Fact(
            () ->
                deductions.derive(
                    Deductions.ABSURD, "lin", new Sum().plus(1, atLeast).plus(-1, atMost))));
  }
}
