package org.matchproof.proof.vipr;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;

/**
 * An integer program with no lemmas and no moving sides, whose reals are whole at a solution. What
 * is minimised is {@code offset + unit * objective}: the value, or its negative if that is
 * maximised.
 *
 * @param ones the binaries that are 1 in a solution
 * @param halved returns, for the witness of an odd set, the equations that add up to twice its row
 *     before rounding
 */
public record PlainProgram(
    IntegerProgram program,
    Rational offset,
    Rational unit,
    BitSet ones,
    Function<Node, int[]> halved) {

  /** Returns the solution with each count from its equation, and each real as low as it can be. */
  BigInteger[] point() {
    Box box = program.box();
    BigInteger[] point = new BigInteger[box.size() + program.reals().size()];
    Arrays.setAll(
        point,
        v ->
            v < box.size()
                ? BigInteger.valueOf(ones.get(v) ? 1 : 0)
                : program.reals().get(v - box.size()).low());
    for (Row row : program.rows()) {
      BigInteger lacking = row.side().in(box).subtract(sum(row.form(), point));
      for (int term = 0; term < row.form().size(); term++) {
        int variable = row.form().variable(term);
        if (variable >= box.binaries() && (row.isEquation() || lacking.signum() > 0)) {
          point[variable] = point[variable].add(lacking.divide(row.form().coefficient(term)));
        }
      }
    }
    return point;
  }

  static BigInteger sum(Form form, BigInteger[] point) {
    return IntStream.range(0, form.size())
        .mapToObj(term -> form.coefficient(term).multiply(point[form.variable(term)]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns what is minimised at an objective. */
  Rational scaled(BigInteger objective) {
    return unit.multiply(Rational.of(objective)).add(offset);
  }
}
