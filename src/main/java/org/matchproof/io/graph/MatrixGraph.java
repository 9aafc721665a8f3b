package org.matchproof.io.graph;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.Role;
import org.matchproof.io.text.Numbers;

/**
 * Reads a matrix as a weighted graph: a symmetric one, or either of its triangles, on one set of
 * vertices, and any other between its rows and its columns.
 */
public final class MatrixGraph {
  /** What a zero means. */
  private enum Zero {
    WEIGHT,
    NO_EDGE,
    IN_DOUBT
  }

  /** The margins of a transportation problem. */
  private static final Role QUOTA = Role.of("supply", "demand capacity availability requirement");

  private static final Pattern NO_ENTRY = Pattern.compile("(?i)|[-–—∞]|inf|infinity");
  private static final String OTHER_READINGS =
      "; if its rows and columns are two sides add --sides two, and for another kind of table --layout";

  private final Matrix matrix;
  private final Zero zero;
  private final List<Node> rows;
  private final List<Node> columns;

  private MatrixGraph(Matrix matrix, Zero zero, List<Node> rows, List<Node> columns) {
    this.matrix = matrix;
    this.zero = matrix.intake().reading().isSimilarity() ? Zero.NO_EDGE : zero;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Returns an object with {@code vertices} and weighted {@code edges}.
   *
   * @param usual whether the problem's instances often have two sides, between which a zero is an
   *     ordinary cost. If not, a matrix that is not symmetric is more likely mistyped, and only
   *     different names show two sides.
   * @param adjacency whether a zero is no edge, if the user said
   */
  public static Node document(Matrix matrix, boolean usual, Optional<Boolean> adjacency) {
    boolean two = hasTwoSides(matrix, usual);
    Zero unsaid = two && usual ? Zero.WEIGHT : Zero.IN_DOUBT;
    Zero zero = adjacency.map(said -> said ? Zero.NO_EDGE : Zero.WEIGHT).orElse(unsaid);
    return two ? betweenSides(matrix, zero) : onOneSet(matrix, zero);
  }

  private static boolean hasTwoSides(Matrix matrix, boolean usual) {
    Optional<Boolean> said = Sides.saidTwo(matrix.intake());
    if (said.isPresent()) {
      return said.get();
    }
    boolean named = matrix.hasRowNames() && matrix.transposed().hasRowNames();
    Set<String> shared = texts(matrix.rowNames(""));
    shared.retainAll(texts(matrix.columnNames("")));
    if ((named && shared.isEmpty()) || !usual || matrix.rows() != matrix.columns()) {
      return usual || (named && shared.isEmpty());
    }
    MatrixGraph graph = new MatrixGraph(matrix, Zero.WEIGHT, List.of(), List.of());
    int n = matrix.rows();
    boolean hollow =
        IntStream.range(0, n).allMatch(i -> !graph.has(i, i) || matrix.estimate(i, i) == 0);
    boolean symmetric =
        IntStream.range(0, n)
            .allMatch(u -> IntStream.range(0, u).allMatch(v -> graph.agrees(u, v)));
    if (hollow != symmetric
        || (!symmetric && named && shared.stream().anyMatch(Numbers::isLabel))) {
      throw new InputException(
          "the matrix's rows and columns may be one set of vertices, or two sides such as workers and jobs; add --sides one or --sides two");
    }
    return !symmetric;
  }

  private static Node betweenSides(Matrix matrix, Zero zero) {
    List<Node> rows = matrix.rowNames("");
    List<Node> columns = matrix.columnNames("");
    for (Node name : Stream.concat(rows.stream(), columns.stream()).toList()) {
      if (QUOTA.matches(name.text())) {
        String fault =
            "%s holds no costs, and each row and column is one vertex; add --ignore %1$s";
        throw name.error(fault.formatted(Words.quote(name.text())));
      }
    }
    boolean alike = !Collections.disjoint(texts(rows), texts(columns));

    MatrixGraph graph =
        alike
            ? new MatrixGraph(matrix, zero, prefixed("row ", rows), prefixed("column ", columns))
            : new MatrixGraph(matrix, zero, rows, columns);
    matrix.intake().summarize("a matrix between two sides, of " + graph.size(" and "));
    return graph.edges(
        Stream.concat(graph.rows.stream(), graph.columns.stream()).toList(),
        (long) rows.size() * columns.size(),
        (u, v) -> graph.has(u, v) && graph.counts(u, v));
  }

  private static Node onOneSet(Matrix matrix, Zero zero) {
    List<Node> names = matrix.hasRowNames() ? matrix.rowNames("") : matrix.columnNames("");
    MatrixGraph graph = new MatrixGraph(matrix, zero, names, names);
    graph.checkSquare();
    int last = names.size() - 1;
    // A triangle without its diagonal would pass for a smaller one with it.
    if (graph.zero != Zero.NO_EDGE || !graph.has(0, last) || !graph.has(last, 0)) {
      graph.checkDiagonal();
    } else if (IntStream.rangeClosed(0, last).anyMatch(i -> matrix.estimate(i, i) > 0)) {
      matrix.intake().ignore("the diagonal");
    }
    String size = Words.count(names.size(), "vertex", "vertices");
    matrix.intake().summarize("a symmetric matrix of " + size);
    return graph.edges(names, last * (last + 1L) / 2, (u, v) -> u < v && graph.isEdge(u, v));
  }

  private void checkSquare() {
    if (matrix.rows() != matrix.columns()) {
      throw new InputException("the matrix has " + size(" but ") + OTHER_READINGS);
    }
    List<Node> above = matrix.columnNames("");
    for (int i = 0; i < rows.size() && matrix.transposed().hasRowNames(); i++) {
      if (!above.get(i).text().equalsIgnoreCase(rows.get(i).text())) {
        String fault =
            "row %s is %s, but column %1$s is %s"
                .formatted(
                    i + 1, Words.quote(rows.get(i).text()), Words.quote(above.get(i).text()));
        throw rows.get(i).error(fault);
      }
    }
  }

  private void checkDiagonal() {
    for (int i = 0; i < rows.size(); i++) {
      if (has(i, i) && matrix.number(i, i).rational().signum() != 0) {
        String fault =
            "the matrix has " + Words.quote(matrix.cell(i, i)) + " on its diagonal, not 0";
        throw matrix.number(i, i).error(fault + OTHER_READINGS);
      }
    }
  }

  private Node edges(List<Node> vertices, long pairs, BiPredicate<Integer, Integer> isEdge) {
    int n = columns.size();
    LongStream.Builder found = LongStream.builder();
    for (long cell = 0; cell < (long) rows.size() * n; cell++) {
      matrix.intake().step();
      if (isEdge.test((int) (cell / n), (int) (cell % n))) {
        found.add(cell);
      }
    }
    long[] cells = found.build().toArray();
    if (cells.length < pairs) {
      String why = zero == Zero.NO_EDGE ? " with 0 or no number" : " with no number";
      matrix.intake().remark("no edge for " + Words.count(pairs - cells.length, "pair") + why);
    }
    IntFunction<Node> edge =
        i -> {
          int u = (int) (cells[i] / n);
          int v = (int) (cells[i] % n);
          return CompleteGraphs.edge(rows.get(u), columns.get(v), entry(u, v));
        };
    return Node.object()
        .put("vertices", Node.array(vertices))
        .put("edges", Node.array(cells.length, edge))
        .build();
  }

  private boolean isEdge(int u, int v) {
    if (!agrees(u, v)) {
      String cells = Words.quote(matrix.cell(u, v)) + " and " + Words.quote(matrix.cell(v, u));
      String fault = "the matrix is not symmetric: " + pair(u, v) + " have " + cells;
      throw matrix.number(v, u).error(fault + OTHER_READINGS);
    }
    return (has(u, v) || has(v, u)) && counts(u, v);
  }

  private boolean agrees(int u, int v) {
    return !has(u, v)
        || !has(v, u)
        || matrix.cell(u, v).equals(matrix.cell(v, u))
        || matrix.number(v, u).rational().equals(matrix.number(u, v).rational());
  }

  private boolean counts(int u, int v) {
    if (zero == Zero.WEIGHT || entry(u, v).rational().signum() != 0) {
      return true;
    }
    if (zero == Zero.IN_DOUBT) {
      String question = " may be a distance or no edge; add --layout matrix or --layout adjacency";
      throw entry(u, v).error("the 0 between " + pair(u, v) + question);
    }

    return false;
  }

  private Node entry(int u, int v) {
    return has(u, v) ? matrix.number(u, v) : matrix.number(v, u);
  }

  private boolean has(int row, int column) {
    String cell = matrix.cell(row, column);
    return Numbers.isDigits(cell) || !NO_ENTRY.matcher(cell).matches();
  }

  private String size(String joint) {
    return Words.count(matrix.rows(), "row") + joint + Words.count(matrix.columns(), "column");
  }

  private String pair(int u, int v) {
    return Words.quote(rows.get(u).text()) + " and " + Words.quote(columns.get(v).text());
  }

  private static Set<String> texts(List<Node> names) {
    return names.stream()
        .map(name -> name.text().toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<Node> prefixed(String prefix, List<Node> names) {
    return names.stream().map(name -> Node.of(prefix + name.text()).onLine(name.line())).toList();
  }
}
