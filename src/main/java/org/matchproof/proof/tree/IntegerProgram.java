package org.matchproof.proof.tree;

import java.math.BigInteger;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;

/**
 * An integer program that is built from an instance alone, and whose objective is minimised. Each
 * solution that matters must give a point of the box that satisfies every row, and whose objective
 * is at most the solution's own. Variables are numbered: binaries, counts, reals.
 */
public interface IntegerProgram {
  /** The range of a variable that is never split. */
  record Range(BigInteger low, BigInteger high) {}

  /** Returns a new box of the binaries and counts. */
  Box box();

  default List<Range> reals() {
    return List.of();
  }

  Form objective();

  /** The rows that need no witness. Those that allow at most one of some binaries propagate. */
  List<Row> rows();

  /**
   * Builds the row of a family from its witness.
   *
   * @throws Refuted if the witness is not valid
   */
  default Row row(Node witness) {
    throw new Refuted("this program has no further rows");
  }

  /**
   * Checks that a box, which is not empty, holds no solution that matters with an objective up to
   * the cutoff. A witness that shows this must show it for smaller boxes and cutoffs too.
   *
   * @throws Refuted otherwise
   */
  default void lemma(Node witness, Box box, BigInteger cutoff) {
    throw new Refuted("this program has no lemmas");
  }
}
