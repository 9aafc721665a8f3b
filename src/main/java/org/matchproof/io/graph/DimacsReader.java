package org.matchproof.io.graph;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/**
 * Reads DIMACS graphs. JGraphT's importer would round weights, and pass over those it cannot read.
 */
public final class DimacsReader {
  /**
   * The lines for a vertex's weight and coordinates, the dimension, and a generator's parameters.
   */
  private static final String DESCRIPTORS = "nvdx";

  private DimacsReader() {}

  public static Network read(String text, Intake intake) {
    Iterator<Line> lines =
        Line.words(text, intake).filter(line -> !isComment(line.cell(0))).iterator();
    Line header = lines.hasNext() ? lines.next() : new Line(1, List.of());
    if (!header.cell(0).equalsIgnoreCase("p") || header.size() < 4) {
      throw header.error("expected a DIMACS header such as \"p edge 5 7\"");
    }
    int n = header.vertexCount(2);
    int declared = header.integer(3, 0, Integer.MAX_VALUE);
    NetworkDraft draft = new NetworkDraft("DIMACS", intake);
    Mirror mirror = new Mirror();
    int listed = 0;
    while (lines.hasNext()) {
      Line line = lines.next();
      String kind = line.cell(0).toLowerCase(Locale.ROOT);
      if (kind.length() == 1 && DESCRIPTORS.contains(kind)) {
        intake.ignore("the " + kind + " lines");
        continue;
      }
      int first = Numbers.isDigits(kind) ? 0 : 1;
      if ((first == 1 && !kind.equals("e") && !kind.equals("a"))
          || line.size() < first + 2
          || line.size() > first + 3) {
        throw line.error("expected an edge: e or a, two vertices and perhaps a weight");
      }

      int u = line.integer(first, 1, n);
      int v = line.integer(first + 1, 1, n);
      draft.edge(line.number(), u, v, line.cell(first + 2), kind.equals("a"));
      mirror.add(u, v, "");
      listed++;
    }
    // Files that list each edge from both ends disagree on whether it counts once or twice.
    boolean twice = listed == 2L * declared && mirror.isSymmetric();
    header.checkCount(declared, twice ? declared : listed, "edge", "edges");
    return draft.withNumbered(n, header.number()).build();
  }

  private static boolean isComment(String word) {
    return word.equalsIgnoreCase("c") || word.startsWith("%") || word.startsWith("#");
  }
}
