package org.matchproof.proof.tree;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Refuted;

/**
 * Weak duality in whole numbers. The objective, times a power of two, equals a combination of rows
 * plus what is left over, the reduced costs. The rows are at least their sides, and each reduced
 * cost does least at one end of its variable's range. Together that bounds the objective in a box.
 */
public final class Combination {
  /** Products of fewer bits than this fit a long. */
  private static final int NARROW = Long.SIZE - 1;

  private final Box box;
  private final int shift;

  /** Each reduced cost is the sum of its two parts, of which the wide one is rarely needed. */
  private final long[] narrow;

  private final @Nullable BigInteger[] wide;
  private BigInteger bound = BigInteger.ZERO;

  /** Sums the rows, each times its multiplier over 2 to the power {@code shift}. */
  public Combination(
      IntegerProgram program, Box box, List<Row> rows, BigInteger[] multipliers, int shift) {
    Refuted.unless(rows.size() == multipliers.length, "each row needs one multiplier");
    List<IntegerProgram.Range> reals = program.reals();
    this.box = box;
    this.shift = shift;
    this.narrow = new long[box.size() + reals.size()];
    this.wide = new BigInteger[narrow.length];
    add(program.objective(), BigInteger.ONE.shiftLeft(shift));
    for (int i = 0; i < multipliers.length; i++) {
      Row row = rows.get(i);
      Refuted.unless(
          row.isEquation() || multipliers[i].signum() >= 0,
          "an inequality has a negative multiplier");
      add(row.form(), multipliers[i].negate());
      bound = bound.add(multipliers[i].multiply(row.side().in(box)));
    }
    box.ones().stream().forEach(variable -> bound = bound.add(reduced(variable)));
    box.free().stream()
        .forEach(variable -> bound = bound.add(reduced(variable).min(BigInteger.ZERO)));
    for (int count = box.binaries(); count < box.size(); count++) {
      addLeast(count, BigInteger.valueOf(box.lower(count)), BigInteger.valueOf(box.upper(count)));
    }
    for (int real = 0; real < reals.size(); real++) {
      addLeast(box.size() + real, reals.get(real).low(), reals.get(real).high());
    }
  }

  private void add(Form form, BigInteger factor) {
    boolean fits = form.bits() + factor.bitLength() < NARROW;
    long small = factor.longValue();
    for (int term = 0; term < form.size(); term++) {
      int variable = form.variable(term);
      long product = form.narrow(term) * small;
      long sum = narrow[variable] + product;
      boolean overflows = ((narrow[variable] ^ sum) & (product ^ sum)) < 0;
      if (fits && !overflows) {
        narrow[variable] = sum;
      } else {
        wide[variable] = reduced(variable).add(form.coefficient(term).multiply(factor));
        narrow[variable] = 0;
      }
    }
  }

  private void addLeast(int variable, BigInteger low, BigInteger high) {
    BigInteger cost = reduced(variable);
    bound = bound.add(cost.multiply(cost.signum() > 0 ? low : high));
  }

  /** Returns a variable's reduced cost, times the power of two. */
  public BigInteger reduced(int variable) {
    BigInteger part = wide[variable];
    BigInteger rest = BigInteger.valueOf(narrow[variable]);
    return part == null ? rest : part.add(rest);
  }

  /** Returns the bound, rounded up. It is above a whole cutoff exactly if the bound is. */
  public BigInteger least() {
    return bound.negate().shiftRight(shift).negate();
  }

  /** Returns by how much the bound is below the cutoff, times the power of two. */
  public BigInteger room(BigInteger cutoff) {
    return cutoff.shiftLeft(shift).subtract(bound);
  }

  /** Returns the free binaries whose dearer value alone would lift the bound above the cutoff. */
  public BitSet fixed(BigInteger cutoff) {
    BigInteger room = room(cutoff).max(BigInteger.ZERO);
    BitSet fixed = new BitSet();
    box.free().stream()
        .filter(variable -> reduced(variable).abs().compareTo(room) > 0)
        .forEach(fixed::set);
    return fixed;
  }

  /** Gives each of those its cheaper value, and tells whether there were any. */
  public boolean fix(Packings packings, BigInteger cutoff) {
    BitSet fixed = fixed(cutoff);
    packings.fix(box, fixed, variable -> reduced(variable).signum() < 0);
    return !fixed.isEmpty();
  }
}
