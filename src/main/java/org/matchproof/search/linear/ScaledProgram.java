package org.matchproof.search.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;
import org.matchproof.search.Estimates;
import org.matchproof.search.NamedRow;
import org.matchproof.search.simplex.Columns;
import org.matchproof.search.simplex.Constraint;

/**
 * An integer program in doubles. The objective, each row and each real variable are divided by a
 * power of two, so that each coefficient is rounded at most once and a multiplier stands for an
 * exact one. Immutable, and shared by all threads.
 */
public final class ScaledProgram {
  private final IntegerProgram program;
  private final int integers;

  /** For each variable, the power of two by which it is divided, and its scaled size. */
  private final int[] variableBits;

  private final double[] reach;
  private final int objectiveBits;
  private final List<ScaledRow> rows;

  public ScaledProgram(IntegerProgram program) {
    Box box = program.box();
    List<IntegerProgram.Range> reals = program.reals();
    this.program = program;
    this.integers = box.size();
    this.variableBits = new int[integers + reals.size()];
    this.reach = new double[variableBits.length];
    Arrays.setAll(reach, variable -> variable < integers ? box.upper(variable) : 1);
    for (int real = 0; real < reals.size(); real++) {
      variableBits[integers + real] =
          reals.get(real).low().abs().max(reals.get(real).high().abs()).bitLength();
    }
    this.objectiveBits = bits(program.objective());
    this.rows =
        IntStream.range(0, program.rows().size())
            .mapToObj(i -> scale(NamedRow.own(program, i)))
            .toList();
  }

  /** The power of two by which the objective is divided. */
  public int bits() {
    return objectiveBits;
  }

  /** The power of two by which a variable is divided. Only the reals are. */
  public int bits(int variable) {
    return variableBits[variable];
  }

  /** The program's own rows. */
  public List<ScaledRow> rows() {
    return rows;
  }

  /** Returns the row of a witness, as one that may be dropped while it is slack. */
  public ScaledRow row(Node witness) {
    return scale(NamedRow.built(program, witness));
  }

  public Columns columns() {
    Box box = program.box();
    Columns columns = new Columns(box.binaries(), variableBits.length - box.binaries());
    for (int variable = 0; variable < integers; variable++) {
      columns.limit(variable, box.lower(variable), box.upper(variable));
    }
    for (int variable = integers; variable < variableBits.length; variable++) {
      IntegerProgram.Range range = program.reals().get(variable - integers);
      double low = Estimates.of(range.low(), variableBits[variable]);
      double high = Estimates.of(range.high(), variableBits[variable]);
      columns.limit(variable, low == 0 ? 0 : Math.nextDown(low), Math.nextUp(high));
    }
    Form objective = program.objective();
    for (int term = 0; term < objective.size(); term++) {
      columns.charge(objective.variable(term), coefficient(objective, term, objectiveBits));
    }
    return columns;
  }

  private ScaledRow scale(NamedRow name) {
    Row row = name.row();
    Form form = row.form();
    int bits = bits(form);
    double[] values = new double[form.size()];
    double size = 0;
    for (int term = 0; term < values.length; term++) {
      values[term] = coefficient(form, term, bits);
      size += Math.abs(values[term]) * reach[form.variable(term)];
    }
    Constraint.Kind kind =
        row.isEquation()
            ? Constraint.Kind.EQUAL
            : name.number() < 0 ? Constraint.Kind.CUT : Constraint.Kind.AT_LEAST;
    double side = row.side() instanceof Row.Constant fixed ? side(fixed.value(), bits, size) : 0;
    ScaledRow scaled = new ScaledRow(name, kind, bits, size, side);
    for (int term = 0; term < values.length; term++) {
      scaled.plus(values[term], form.variable(term));
    }
    return scaled;
  }

  /**
   * Scales a side. One that the form cannot reach is lowered to just out of reach. One that it
   * cannot fall to stays finite, and a multiplier on it only costs.
   */
  static double side(BigInteger side, int bits, double reach) {
    return Math.min(Estimates.of(side, bits), 2 * reach + 1);
  }

  /** Returns the power of two that brings the largest scaled coefficient to between 1 and 2. */
  private int bits(Form form) {
    int bits = form.bits();
    for (int term = 0; term < form.size(); term++) {
      if (form.variable(term) >= integers) {
        bits =
            Math.max(bits, form.coefficient(term).bitLength() + variableBits[form.variable(term)]);
      }
    }
    return bits - 1;
  }

  private double coefficient(Form form, int term, int bits) {
    int down = bits - variableBits[form.variable(term)];
    long narrow = form.narrow(term);
    return narrow != 0
        ? Math.scalb((double) narrow, -down)
        : Estimates.of(form.coefficient(term), down);
  }
}
