package org.matchproof.io;

import java.util.List;
import java.util.Optional;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.io.graph.Network;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.text.Intake;

/**
 * What the rows, columns and attributes of a file mean to one problem. Each method returns the
 * problem's JSON document, whose values know their lines, so that the problem's own reader is the
 * only judge of an instance.
 */
public interface Layouts {
  /** The columns that {@code --column} may assign. */
  List<Role> roles();

  Node fromTable(Sheet sheet);

  /** Takes a matrix from a format that holds nothing else. */
  default Node fromMatrix(Matrix matrix) {
    throw new InputException("holds a matrix alone, which makes no instance of this problem");
  }

  /** Takes JSON that is not ours, if it is in a form that another tool for this problem has. */
  default Optional<Node> fromJson(Node json, Intake intake) {
    return Optional.empty();
  }

  default Node fromNetwork(Network network) {
    throw new InputException("holds a graph, but this problem takes a table or JSON");
  }

  /** Takes a document of {@code vertices}, weighted {@code edges} and perhaps {@code positions}. */
  default Node fromDistances(Node complete) {
    throw new InputException(
        "holds a weighted graph alone, which makes no instance of this problem");
  }

  /** Takes one of this problem's documents whose weights are counts. */
  default Node fromSimilarities(Node counts) {
    throw new InputException("--similarity does not apply to this problem");
  }
}
