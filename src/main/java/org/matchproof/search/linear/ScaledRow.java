package org.matchproof.search.linear;

import org.matchproof.core.Node;
import org.matchproof.proof.tree.Row;
import org.matchproof.search.NamedRow;
import org.matchproof.search.simplex.Constraint;

/** A program's row in doubles: the true one over a power of two, in scaled variables. */
public final class ScaledRow extends Constraint implements NamedRow {
  private final NamedRow name;

  /** The power of two by which the true row is larger. */
  final int bits;

  /** The most that the scaled form can be in size. */
  final double reach;

  final double scaledSide;

  ScaledRow(NamedRow name, Kind kind, int bits, double reach, double side) {
    super(kind, side);
    this.name = name;
    this.bits = bits;
    this.reach = reach;
    this.scaledSide = side;
  }

  /** Whether its side depends on the box. The constraint's own side is then 0. */
  boolean moves() {
    return !(row().side() instanceof Row.Constant);
  }

  public int bits() {
    return bits;
  }

  public double side() {
    return scaledSide;
  }

  @Override
  public Row row() {
    return name.row();
  }

  @Override
  public int number() {
    return name.number();
  }

  @Override
  public Node witness() {
    return name.witness();
  }
}
