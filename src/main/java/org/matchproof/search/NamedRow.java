package org.matchproof.search;

import org.matchproof.core.Node;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;

/** A row as a proof refers to it: by its number in the program, or by its witness. */
public interface NamedRow {
  Row row();

  /** The position among the program's own rows, or -1. */
  int number();

  /** What the program builds the row from, if it is not one of its own. */
  Node witness();

  static NamedRow own(IntegerProgram program, int number) {
    return new Plain(program.rows().get(number), number, Node.NULL);
  }

  static NamedRow built(IntegerProgram program, Node witness) {
    return new Plain(program.row(witness), -1, witness);
  }

  /** A row with nothing but its name. */
  record Plain(Row row, int number, Node witness) implements NamedRow {}
}
