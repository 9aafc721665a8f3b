package org.matchproof.io.graph;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;
import org.matchproof.io.text.Pair;

/**
 * Reads DIMACS graphs. JGraphT's importer would round weights, and pass over those it cannot read.
 */
public final class DimacsReader {
  private DimacsReader() {}

  public static NetworkDraft read(String text) {
    Iterator<Line> lines =
        Line.words(text)
            .filter(
                line ->
                    !line.cell(0).equalsIgnoreCase("c")
                        && !line.cell(0).startsWith("%")
                        && !line.cell(0).startsWith("#"))
            .iterator();
    Line header = lines.hasNext() ? lines.next() : new Line(1, List.of());
    if (!header.cell(0).equalsIgnoreCase("p") || header.size() < 4) {
      throw header.error("expected a DIMACS header such as \"p edge 5 7\"");
    }
    int n = header.vertexCount(2);
    int declared = header.integer(3, 0, Integer.MAX_VALUE);
    NetworkDraft draft = new NetworkDraft();
    Set<Pair<Integer, Integer>> pairs = new HashSet<>();
    int listed = 0;
    while (lines.hasNext()) {
      Line line = lines.next();
      String kind = line.cell(0).toLowerCase(Locale.ROOT);
      if (kind.equals("n") || kind.equals("v")) {
        continue;
      }
      int first = Numbers.isDigits(kind) ? 0 : 1;
      if ((first == 1 && !kind.equals("e") && !kind.equals("a"))
          || line.size() < first + 2
          || line.size() > first + 3) {
        throw line.error("expected an edge: e or a, two vertices and perhaps a weight");
      }
      if (kind.equals("a")) {
        draft.markDirected();
      }
      int u = line.integer(first, 1, n);
      int v = line.integer(first + 1, 1, n);
      draft.edge(
          line.number(),
          Integer.toString(u),
          Integer.toString(v),
          line.size() == first + 3 ? Map.of("weight", line.cell(first + 2)) : Map.of());
      pairs.add(new Pair<>(u, v));
      listed++;
    }
    // Files that list each edge from both ends disagree on whether it counts once or twice.
    long mirrored = pairs.stream().filter(pair -> pairs.contains(pair.reversed())).count();
    if (listed != declared && !(mirrored == listed && listed == 2L * declared)) {
      throw header.error(
          "declares " + Words.count(declared, "edge") + ", but the file has " + listed);
    }
    return draft.withNumbered(n, header.number());
  }
}
