package org.matchproof.io.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.InputException;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;

/** Reads a Pajek network, whose edges may come as pairs, lists or a matrix. */
public final class PajekReader {
  private enum Section {
    NETWORK,
    VERTICES,
    EDGES,
    ARCS,
    EDGESLIST,
    ARCSLIST,
    MATRIX
  }

  private final NetworkDraft draft = new NetworkDraft();
  private final Map<Integer, Line> described = new HashMap<>();
  private Optional<Line> header = Optional.empty();
  private Section section = Section.NETWORK;
  private int n;
  private int matrixRows;

  private PajekReader() {}

  public static NetworkDraft read(String text) {
    PajekReader reader = new PajekReader();
    Line.words(text)
        .filter(line -> !line.cell(0).startsWith("%") && !line.cell(0).startsWith("#"))
        .takeWhile(line -> !line.cell(0).matches("(?i)\\*(partition|vector|permutation|cluster)"))
        .forEach(reader::take);
    return reader.finish();
  }

  private void take(Line line) {
    if (line.cell(0).startsWith("*")) {
      open(line);
      return;
    }
    if (header.isEmpty()) {
      throw line.error("expected *Vertices and their number");
    }
    switch (section) {
      case NETWORK, VERTICES -> {
        if (described.put(line.integer(0, 1, n), line) != null) {
          throw line.error("the vertex " + line.cell(0) + " is listed twice");
        }
      }
      case EDGES, ARCS -> {
        // What follows the weight, or stands in its place, says how to draw the edge.
        boolean weighted =
            line.size() > 2
                && !line.cell(2).matches("(?i)[wcpsal]|ap|lp|lr|lphi|lc|la|fos|font|[hak][12]");
        edge(line, line.integer(0, 1, n), line.integer(1, 1, n), weighted ? line.cell(2) : "1");
      }
      case EDGESLIST, ARCSLIST -> {
        for (int at = 1; at < line.size(); at++) {
          edge(line, line.integer(0, 1, n), line.integer(at, 1, n), "1");
        }
      }
      case MATRIX -> matrixRow(line);
    }
  }

  private void open(Line line) {
    closeMatrix();
    section = Limits.word(line.cell(0).substring(1), line.number()).choice(Section.class);
    if (header.isPresent() && (section == Section.NETWORK || section == Section.VERTICES)) {
      throw line.error("a second network follows the first");
    }
    if (section == Section.VERTICES) {
      n = line.vertexCount(1);
      header = Optional.of(line);
    }
    if (section == Section.ARCS
        || section == Section.ARCSLIST
        || (section == Section.MATRIX && firstMode() == 0)) {
      draft.markDirected();
    }
  }

  /** A network of two modes has a row for each vertex of the first, and a column for each other. */
  private void matrixRow(Line line) {
    int offset = firstMode();
    if (line.size() != n - offset) {
      throw line.error("expected " + Words.count(n - offset, "number") + ", found " + line.size());
    }
    matrixRows++;
    for (int at = 0; at < line.size(); at++) {
      if (line.node(at).rational().signum() != 0) {
        edge(line, matrixRows, offset + at + 1, line.cell(at));
      }
    }
  }

  private void closeMatrix() {
    int expected = firstMode() == 0 ? n : firstMode();
    if (section == Section.MATRIX && matrixRows != expected) {
      throw new InputException(
          "the matrix has " + Words.count(matrixRows, "row") + ", not " + expected);
    }
    matrixRows = 0;
  }

  /** The number of vertices on the first side of a network of two modes, and otherwise 0. */
  private int firstMode() {
    return header.filter(line -> line.size() > 2).map(line -> line.integer(2, 0, n)).orElse(0);
  }

  private void edge(Line line, int u, int v, String weight) {
    draft.edge(line.number(), Integer.toString(u), Integer.toString(v), Map.of("weight", weight));
  }

  private NetworkDraft finish() {
    closeMatrix();
    Line bare =
        new Line(
            header
                .orElseThrow(() -> new InputException("the Pajek file has no *Vertices"))
                .number(),
            List.of());
    for (int vertex = 1; vertex <= n; vertex++) {
      Line line = described.getOrDefault(vertex, bare);
      String id = Integer.toString(vertex);
      draft.vertex(
          line.number(),
          id,
          line.size() > 3
              ? Map.of("label", line.cell(1), "x", line.cell(2), "y", line.cell(3))
              : described.isEmpty()
                  ? Map.of()
                  : Map.of("label", line.size() > 1 ? line.cell(1) : id));
    }
    return draft;
  }
}
