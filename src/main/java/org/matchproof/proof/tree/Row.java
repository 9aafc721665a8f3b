package org.matchproof.proof.tree;

import java.math.BigInteger;

/** What every solution satisfies: a form equals its side, or is at least that. */
public record Row(Form form, boolean isEquation, Side side) {
  /**
   * The right side at a node. One that depends on the box must hold for every solution in that box,
   * and must never fall as the box shrinks. A row that holds only in some boxes throws {@link
   * org.matchproof.core.Refuted} for the others.
   */
  @FunctionalInterface
  public interface Side {
    BigInteger in(Box box);
  }

  /** A side that is the same everywhere. */
  public record Constant(BigInteger value) implements Side {
    @Override
    public BigInteger in(Box box) {
      return value;
    }
  }

  public static Row atLeast(Form form, BigInteger side) {
    return new Row(form, false, new Constant(side));
  }

  public static Row atLeast(Form form, long side) {
    return atLeast(form, BigInteger.valueOf(side));
  }

  public static Row atLeast(Form form, Side side) {
    return new Row(form, false, side);
  }

  public static Row equal(Form form, long side) {
    return new Row(form, true, new Constant(BigInteger.valueOf(side)));
  }

  /** Returns the row that at most so many of some binaries are 1. */
  public static Row atMost(int[] binaries, long most) {
    return atLeast(new Form().plusEach(-1, binaries), -most);
  }
}
