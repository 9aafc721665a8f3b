package org.matchproof.io.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Lines;

/** Reads Matrix Market: a sparse matrix as a graph, and a dense one as the matrix that it is. */
public final class MatrixMarketReader {
  private enum Storage {
    COORDINATE,
    ARRAY
  }

  private enum Field {
    REAL,
    DOUBLE,
    INTEGER,
    PATTERN
  }

  private enum Symmetry {
    GENERAL,
    SYMMETRIC
  }

  private final Intake intake;
  private final Line banner;
  private final Line size;
  private final List<Line> entries;
  private final boolean symmetric;
  private final int rows;
  private final int columns;

  public MatrixMarketReader(String text, Intake intake) {
    this.intake = intake;
    this.banner = Line.words(text, intake).findFirst().orElse(new Line(1, List.of()));
    List<Line> body =
        Lines.of(Line.words(text, intake).filter(line -> !line.cell(0).startsWith("%")));
    if (banner.size() < 5 || !banner.cell(1).equalsIgnoreCase("matrix") || body.isEmpty()) {
      throw banner.error(
          "expected a Matrix Market header such as \"%%MatrixMarket matrix coordinate real general\", and the size");
    }
    this.size = body.get(0);
    this.entries = body.subList(1, body.size());
    this.symmetric = banner.node(4).choice(Symmetry.class) == Symmetry.SYMMETRIC;
    this.rows = size.vertexCount(0);
    this.columns = size.vertexCount(1);
    if (symmetric && rows != columns) {
      throw size.error("a symmetric matrix is square");
    }
  }

  public boolean isDense() {
    return banner.node(2).choice(Storage.class) == Storage.ARRAY;
  }

  /** The numbers stand column by column, and of a symmetric matrix only the lower triangle's. */
  public Matrix matrix() {
    checkEntries(symmetric ? rows * (rows + 1L) / 2 : (long) rows * columns, 1);
    if (entries.isEmpty()) {
      throw size.error("the matrix has no numbers");
    }
    intake.locate("Matrix Market");
    List<Line> table = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int each = row;
      Stream<String> cells = IntStream.range(0, columns).mapToObj(i -> entry(each, i).cell(0));
      table.add(new Line(entry(row, 0).number(), cells.toList()));
    }
    Columns block = new Columns(Collections.nCopies(columns, ""), table, intake);
    return Matrix.of(block, OptionalInt.empty(), IntStream.range(0, columns).toArray());
  }

  private Line entry(int row, int column) {
    int packed =
        TsplibLayout.LOWER_DIAG_COL.position(rows, Math.min(row, column), Math.max(row, column));
    return entries.get(symmetric ? packed : column * rows + row);
  }

  public Network network() {
    boolean weighted = banner.node(3).choice(Field.class) != Field.PATTERN;
    checkEntries(size.integer(2, 0, Integer.MAX_VALUE), weighted ? 3 : 2);
    boolean two = Sides.saidTwo(intake).orElseGet(() -> rows != columns || !isOneSet());
    if (!two && rows != columns) {
      throw size.error("--sides one needs a square matrix");
    }
    NetworkDraft draft = new NetworkDraft("Matrix Market", intake);
    String left = two ? "row " : "";
    String right = two ? "column " : "";
    IntStream.rangeClosed(1, rows).forEach(row -> draft.mention(size.number(), left + row));
    IntStream.rangeClosed(1, columns)
        .forEach(column -> draft.mention(size.number(), right + column));
    if (two) {
      intake.remark("rows and columns are two sides");
    }
    for (Line entry : entries) {
      int row = entry.integer(0, 1, rows);
      int column = entry.integer(1, 1, columns);
      Map<String, String> weight = weighted ? Map.of("weight", entry.cell(2)) : Map.of();
      draft.edge(entry.number(), left + row, right + column, weight, !two && !symmetric);
      if (two && symmetric && row != column) {
        draft.edge(entry.number(), left + column, right + row, weight);
      }
    }
    return draft.build();
  }

  /** Returns true for a square matrix that is symmetric or a triangle, and asks about any other. */
  private boolean isOneSet() {
    if (symmetric) {
      return true;
    }
    Mirror mirror = new Mirror();
    Set<Integer> triangles = new HashSet<>();
    for (Line entry : entries) {
      int row = entry.integer(0, 1, rows);
      int column = entry.integer(1, 1, rows);
      mirror.add(row, column, entry.cell(2));
      triangles.add(Integer.compare(row, column));
    }
    if (triangles.size() < 2 || mirror.isSymmetric()) {
      return true;
    }
    throw banner.error(
        "the matrix is not symmetric, so its rows and columns may be one set of vertices or two sides; add --sides one or --sides two");
  }

  private void checkEntries(long declared, int width) {
    for (Line entry : entries) {
      if (entry.size() != width) {
        throw entry.error("expected " + Words.count(width, "number") + ", found " + entry.size());
      }
    }
    size.checkCount(declared, entries.size(), "entry", "entries");
  }
}
