package org.matchproof.io.graph;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.text.Numbers;

/** Reads a symmetric matrix, or either of its triangles, as a weighted graph. */
public final class DistanceMatrix {
  /** What a zero off the diagonal means. */
  public enum Zero {
    DISTANCE,
    NO_EDGE,
    IN_DOUBT
  }

  private static final Pattern NO_ENTRY = Pattern.compile("(?i)|[-–—∞]|inf|infinity");

  private final Matrix matrix;
  private final Zero zero;
  private final List<Node> names;

  private DistanceMatrix(Matrix matrix, Zero zero) {
    this.matrix = matrix;
    this.zero = zero;
    this.names = matrix.hasRowNames() ? matrix.rowNames("") : matrix.columnNames("");
  }

  /** Returns an object with {@code vertices} and weighted {@code edges}. */
  public static Node document(Sheet sheet, Zero zero) {
    boolean counts = sheet.reading().isSimilarity();
    DistanceMatrix distances =
        new DistanceMatrix(Matrix.square(sheet), counts ? Zero.NO_EDGE : zero);
    int last = distances.names.size() - 1;
    // A triangle without its diagonal would pass for a smaller one with it.
    boolean full = distances.has(0, last) && distances.has(last, 0);
    if (distances.zero != Zero.NO_EDGE || !full) {
      distances.checkDiagonal();
    }
    return distances.document();
  }

  private void checkDiagonal() {
    for (int i = 0; i < names.size(); i++) {
      if (has(i, i) && matrix.number(i, i).rational().signum() != 0) {
        throw matrix
            .number(i, i)
            .error(
                "the matrix has "
                    + Words.quote(matrix.cell(i, i))
                    + " on its diagonal, not 0; for another kind of table add --layout");
      }
    }
  }

  private Node document() {
    int n = names.size();
    int[] cells =
        IntStream.range(0, n)
            .flatMap(u -> IntStream.range(u + 1, n).filter(v -> isEdge(u, v)).map(v -> u * n + v))
            .toArray();
    Node edges =
        Node.array(
            cells.length,
            edge -> {
              int u = cells[edge] / n;
              int v = cells[edge] % n;
              return Node.object()
                  .put("u", names.get(u))
                  .put("v", names.get(v))
                  .put("weight", entry(u, v))
                  .build();
            });
    return Node.object().put("vertices", Node.array(names)).put("edges", edges).build();
  }

  private boolean isEdge(int u, int v) {
    if (!has(u, v) && !has(v, u)) {
      return false;
    }
    Rational weight = entry(u, v).nonNegative();
    if (has(u, v)
        && has(v, u)
        && !matrix.cell(u, v).equals(matrix.cell(v, u))
        && !matrix.number(v, u).rational().equals(weight)) {
      throw matrix
          .number(v, u)
          .error(
              "the matrix is not symmetric: "
                  + pair(u, v)
                  + " have "
                  + Words.quote(matrix.cell(u, v))
                  + " and "
                  + Words.quote(matrix.cell(v, u))
                  + "; for another kind of table add --layout");
    }
    if (weight.signum() == 0 && zero == Zero.IN_DOUBT) {
      throw entry(u, v)
          .error(
              "the 0 between "
                  + pair(u, v)
                  + " may be a distance or no edge; add --layout matrix or --layout adjacency");
    }
    return weight.signum() > 0 || zero == Zero.DISTANCE;
  }

  private Node entry(int u, int v) {
    return has(u, v) ? matrix.number(u, v) : matrix.number(v, u);
  }

  private boolean has(int row, int column) {
    String cell = matrix.cell(row, column);
    return Numbers.isDigits(cell) || !NO_ENTRY.matcher(cell).matches();
  }

  private String pair(int u, int v) {
    return Words.quote(names.get(u).text()) + " and " + Words.quote(names.get(v).text());
  }
}
