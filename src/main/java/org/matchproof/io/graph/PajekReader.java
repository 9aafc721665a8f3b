package org.matchproof.io.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Reads a Pajek network, whose edges may come as pairs, lists or a matrix. */
public final class PajekReader {
  private enum Section {
    NETWORK,
    VERTICES,
    EDGES,
    ARCS,
    EDGESLIST,
    ARCSLIST,
    MATRIX,
    /** A partition, a vector or the like, which follows the network in a project file. */
    OTHER
  }

  private static final Pattern OTHER_OBJECT =
      Pattern.compile("(?i)\\*(partition|vector|permutation|cluster|hierarchy)");
  private static final Pattern DRAWING =
      Pattern.compile("(?i)[wcpsal]|ap|lp|lr|lphi|lc|la|fos|font|[hak][12]");

  private final Intake intake;
  private final NetworkDraft draft;
  private final Set<String> relations = new HashSet<>();
  private final Map<Integer, Line> described = new HashMap<>();
  private Optional<Line> header = Optional.empty();
  private Section section = Section.NETWORK;
  private int n;
  private int matrixRows;

  private PajekReader(Intake intake) {
    this.intake = intake;
    this.draft = new NetworkDraft("Pajek", intake);
  }

  public static Network read(String text, Intake intake) {
    PajekReader reader = new PajekReader(intake);
    Line.words(text, intake)
        .filter(line -> !line.cell(0).startsWith("%") && !line.cell(0).startsWith("#"))
        .forEach(reader::take);
    return reader.finish().build();
  }

  private void take(Line whole) {
    if (whole.cell(0).startsWith("*")) {
      open(whole);
      return;
    }
    if (section == Section.OTHER) {
      return;
    }
    Line line = withoutRelation(whole);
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
                && (Numbers.isDigits(line.cell(2)) || !DRAWING.matcher(line.cell(2)).matches());
        checkDrawing(line, weighted);
        edge(line, line.integer(0, 1, n), line.integer(1, 1, n), weighted ? line.cell(2) : "1");
      }
      case EDGESLIST, ARCSLIST -> {
        for (int at = 1; at < line.size(); at++) {
          edge(line, line.integer(0, 1, n), line.integer(at, 1, n), "1");
        }
      }
      case MATRIX -> matrixRow(line);
      case OTHER -> throw new IllegalStateException("its lines are passed over");
    }
  }

  private void checkDrawing(Line line, boolean weighted) {
    int label = weighted ? -1 : line.cells().indexOf("l");
    if (label > 0 && Numbers.isNumber(line.cell(label + 1))) {
      intake.ask(
          line.error("the label may be the edge's weight; put a weight after the two vertices"));
    }
    if (line.size() > 3) {
      intake.ignore("what follows the edges' ends and weights");
    }
  }

  /** A line may start with the number of its relation, as in {@code 2: 1 5}. */
  private Line withoutRelation(Line line) {
    int colon = line.cell(0).indexOf(':');
    if (colon < 0 || !Numbers.isDigits(line.cell(0).substring(0, colon))) {
      return line;
    }
    relations.add(line.cell(0).substring(0, colon));
    Stream<String> joined =
        Stream.of(line.cell(0).substring(colon + 1)).filter(rest -> !rest.isEmpty());
    return new Line(line.number(), Stream.concat(joined, line.from(1).stream()).toList());
  }

  private void open(Line line) {
    String keyword = line.cell(0);
    if (keyword.matches("(?i)\\*Description:?")
        || (section == Section.OTHER && keyword.equalsIgnoreCase("*Vertices"))) {
      return;
    }
    closeMatrix();
    if (OTHER_OBJECT.matcher(keyword).matches()) {
      section = Section.OTHER;
      intake.ignore(keyword);
      return;
    }
    section = Limits.word(keyword.substring(1), line.number()).choice(Section.class);
    if (header.isPresent() && (section == Section.NETWORK || section == Section.VERTICES)) {
      throw line.error(
          "a second network follows the first; save each of the networks in a file of its own");
    }
    if (section == Section.VERTICES) {
      n = line.vertexCount(1);
      header = Optional.of(line);
    } else if (line.cell(1).startsWith(":")) {
      relations.add(line.cell(1).substring(1));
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
    boolean directed =
        section == Section.ARCS
            || section == Section.ARCSLIST
            || (section == Section.MATRIX && firstMode() == 0);
    draft.edge(line.number(), u, v, weight, directed);
  }

  private NetworkDraft finish() {
    closeMatrix();
    if (relations.size() > 1) {
      intake.remark(relations.size() + " relations taken together");
    }
    Line start = header.orElseThrow(() -> new InputException("the Pajek file has no *Vertices"));
    Line bare = new Line(start.number(), List.of());
    for (int vertex = 1; vertex <= n; vertex++) {
      Line line = described.getOrDefault(vertex, bare);
      String id = Integer.toString(vertex);
      Map<String, String> label = Map.of("label", line.size() > 1 ? line.cell(1) : id);
      if (line.size() > 3) {
        label = Map.of("label", line.cell(1), "x", line.cell(2), "y", line.cell(3));
      }
      draft.vertex(line.number(), id, described.isEmpty() ? Map.of() : label);
    }
    return draft;
  }
}
