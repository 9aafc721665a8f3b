package org.matchproof.io.graph;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.MatrixReader;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Tells a matrix from a list of edges, where no header says which a table is. */
public final class Shapes {
  private Shapes() {}

  /** Whether the names above a table are those on its left. */
  public static boolean repeatsItsNames(Sheet sheet) {
    List<Line> body = sheet.body();
    List<String> names = body.get(0).from(1);
    return names.size() > 1
        && names.stream().allMatch(Numbers::isLabel)
        && body.stream().skip(1).noneMatch(row -> Numbers.isLabel(row.cell(1)))
        && body.stream().map(row -> row.cell(0)).collect(Collectors.toSet()).containsAll(names);
  }

  /** Whether a table is more like the distances among some things than like a list of edges. */
  public static boolean looksLikeDistances(Sheet sheet) {
    List<Line> body = sheet.body();
    if (Numbers.isLabel(body.get(body.size() - 1).cell(1)) || namesTwoKinds(sheet)) {
      return false;
    }
    if (body.stream().anyMatch(row -> row.size() > 4)) {
      return !sheet.intake().has(Reading.Option.COLUMN);
    }
    if (body.size() > 5) {
      return false;
    }
    Matrix matrix = MatrixReader.tentative(sheet);
    return matrix.rows() == matrix.columns()
        && (matrix.rows() == 4
            || IntStream.range(0, matrix.rows())
                .allMatch(i -> matrix.cell(i, i).matches("[-0.,]*")));
  }

  /** Whether a table has names above and beside a block of numbers, and a corner that fits. */
  public static boolean isCrossTable(Sheet sheet) {
    List<Line> body = sheet.body();
    Line header = body.get(0);
    List<Line> rows = body.subList(1, body.size());
    boolean kind =
        Sides.isKind(header.cell(0)) && !namesTwoKinds(sheet) && header.size() == rows.size() + 1;
    return (kind || Role.plain(header.cell(0)).isEmpty() || header.cell(0).matches(".*[/\\\\].*"))
        && rows.size() > 1
        && (header.size() > 3 || header.size() == rows.size() + 1)
        && header.from(1).stream()
            .allMatch(cell -> Numbers.isLabel(cell) && !Role.WEIGHT.matches(cell))
        && rows.stream()
            .allMatch(row -> Numbers.isLabel(row.cell(0)) && !Numbers.isLabel(row.cell(1)));
  }

  /** Whether a table holds a cost for each row and column. It asks if it may also list edges. */
  public static boolean looksLikeCosts(Sheet sheet) {
    if (isCrossTable(sheet) || MatrixReader.isWrapped(sheet)) {
      return true;
    }
    List<Line> body = sheet.body();
    if (Ends.areNamed(sheet)
        || namesTwoKinds(sheet)
        || body.size() > body.get(body.size() - 1).size() + 3) {
      return false;
    }
    Matrix matrix = MatrixReader.tentative(sheet);
    boolean headed = matrix.transposed().hasRowNames();
    boolean labelled =
        matrix.hasRowNames()
            && matrix.rowNames("").stream().allMatch(name -> Numbers.isLabel(name.text()));
    if (matrix.rows() < 2
        || (matrix.rows() != matrix.columns()
            && !(labelled && headed && Sides.isKind(matrix.corner())))) {
      return false;
    }
    // An edge list may have a column of ids, but then under a heading that says so.
    boolean indexed =
        headed
            && matrix.hasRowNames()
            && (matrix.corner().isEmpty() || Role.BOOKKEEPING.matches(matrix.corner()));
    int first = indexed ? 1 : 0;
    Stream<String> ends =
        body.stream()
            .skip(headed ? 1 : 0)
            .flatMap(row -> Stream.of(row.cell(first), row.cell(first + 1)));
    if ((labelled && headed && matrix.corner().isEmpty()) || !Ends.areNumberedVertices(ends)) {
      return true;
    }
    String question =
        "may be a matrix of costs, or a list of edges; add --layout matrix or --layout edges";
    sheet.intake().ask(new InputException(question));
    return false;
  }

  /** Whether a table's first two headings are such as "worker" and "job". */
  public static boolean namesTwoKinds(Sheet sheet) {
    Line first = sheet.body().get(0);
    return Sides.areKinds(first.cell(0), first.cell(1))
        && !Sides.stem(first.cell(1)).equals(Sides.stem(first.cell(2)));
  }
}
