package org.matchproof.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Packings;
import org.matchproof.search.Estimates;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;
import org.matchproof.search.simplex.LinearProgram;
import org.matchproof.search.simplex.SafeBound;

/** The safe bound of a linear program whose rows are all {@link ScaledRow}s, as a node's bound. */
public final class LinearBound implements NodeBound {
  private final SafeBound safe;
  private final LinearProgram program;
  private final int bits;

  /** By how much the narrowest fixing clears its cutoff. */
  private double clearance = Double.POSITIVE_INFINITY;

  /** Takes the bound of a program as it stands. Its rows must stay until the reason is taken. */
  public LinearBound(SafeBound safe, LinearProgram program, int bits) {
    this.safe = safe;
    this.bits = bits;
    this.program = program;
  }

  /** Returns a double that a bound must exceed to be above a whole cutoff. */
  public static double above(BigInteger cutoff, int bits) {
    return Math.nextUp(Math.nextUp(Estimates.of(cutoff, bits)));
  }

  @Override
  public @Nullable BigInteger least() {
    return Double.isFinite(safe.value()) ? Estimates.ceil(safe.value(), bits) : null;
  }

  @Override
  public boolean fix(Box box, Packings packings, BigInteger cutoff) {
    double room = above(cutoff, bits) - safe.value();
    BitSet free = box.free();
    BitSet fixed = new BitSet();
    for (int variable = free.nextSetBit(0);
        variable >= 0;
        variable = free.nextSetBit(variable + 1)) {
      double cost = safe.reducedCost(variable);
      if (Math.abs(cost) > Math.max(0, room)) {
        fixed.set(variable);
        clearance = Math.min(clearance, Math.abs(cost) - room);
      }
    }
    packings.fix(box, fixed, variable -> safe.reducedCost(variable) < 0);
    return !fixed.isEmpty();
  }

  @Override
  public Reason reason() {
    double[] all = safe.multipliers();
    int[] used = IntStream.range(0, all.length).filter(row -> all[row] != 0).toArray();
    return new Rounding(
        Arrays.stream(used).mapToObj(row -> (ScaledRow) program.row(row)).toList(),
        Arrays.stream(used).mapToDouble(row -> all[row]).toArray(),
        bits,
        safe.value(),
        clearance);
  }

  /** Multipliers in doubles, which a proof holds with only as many bits as their purpose needs. */
  @SuppressWarnings("ArrayRecordComponent") // Reasons are never compared.
  private record Rounding(
      List<ScaledRow> rows, double[] multipliers, int bits, double value, double clearance)
      implements Reason {
    /** The margin of a safe bound leaves at least this much over. */
    private static final double LEAST_SLACK = 0x1p-56;

    @Override
    public Spelt closing(BigInteger cutoff) {
      return within(value - above(cutoff, bits));
    }

    @Override
    public Spelt fixing(BigInteger cutoff) {
      return within(clearance);
    }

    /**
     * Rounding a multiplier by less than 2^-shift moves the bound by less than that times the size
     * of its row: the form's reach, and a side of at most twice that where it counts.
     */
    private Spelt within(double slack) {
      int widest = rows.stream().mapToInt(row -> row.bits).max().orElse(0);
      double size = 0;
      for (ScaledRow row : rows) {
        size += Math.scalb(3 * row.reach + 1 + Math.abs(row.scaledSide), row.bits - widest);
      }
      double allowed = Math.min(Math.max(slack, LEAST_SLACK), 1);
      int shift = Math.max(0, Math.getExponent(size / allowed) + 2 + widest - bits);
      List<ScaledRow> kept = new ArrayList<>();
      List<BigInteger> values = new ArrayList<>();
      for (int i = 0; i < multipliers.length; i++) {
        BigInteger whole =
            Estimates.ceil(multipliers[i], bits - rows.get(i).bits + shift + 1).shiftRight(1);
        if (whole.signum() != 0) {
          kept.add(rows.get(i));
          values.add(whole);
        }
      }
      return new Multipliers(kept, values, shift);
    }
  }
}
