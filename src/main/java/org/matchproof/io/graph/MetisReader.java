package org.matchproof.io.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;
import org.matchproof.io.text.Pair;

/**
 * Reads a METIS graph: a header, then a line of neighbours for each vertex, empty if it has none.
 */
public final class MetisReader {
  private record Arc(Pair<Integer, Integer> ends, String weight) {}

  private MetisReader() {}

  /** METIS has no mark, but hardly any other list of numbers is sound as a METIS graph. */
  public static boolean recognises(String text, Budget budget) {
    Intake trial = new Intake(Node.object().build(), budget, false);
    try {
      Optional<Line> header = lines(text, trial).filter(line -> line.size() > 0).findFirst();
      if (header
          .filter(
              line ->
                  line.size() <= 4
                      && line.cells().stream().allMatch(Numbers::isDigits)
                      && line.integer(1, 0, Integer.MAX_VALUE) > 0)
          .isEmpty()) {
        return false;
      }
      read(text, trial);
      return true;
    } catch (InputException unsound) {
      return false;
    }
  }

  public static Network read(String text, Intake intake) {
    Iterator<Line> lines = lines(text, intake).dropWhile(line -> line.size() == 0).iterator();
    Line header = lines.hasNext() ? lines.next() : new Line(1, List.of());
    if (header.size() < 2 || header.size() > 4 || !header.cell(2).matches("[01]{0,3}")) {
      throw header.error("expected a METIS header: vertices, edges and perhaps a format such as 1");
    }
    int n = header.vertexCount(0);
    int declared = header.integer(1, 0, Integer.MAX_VALUE);
    int format = header.size() > 2 ? Integer.parseInt(header.cell(2), 2) : 0;
    int step = 1 + (format & 1);
    int lead =
        (format >> 2)
            + ((format & 2) == 0
                ? 0
                : header.size() > 3 ? header.integer(3, 1, Limits.ATTRIBUTES) : 1);
    List<Line> rows = new ArrayList<>();
    lines.forEachRemaining(
        line -> {
          if (rows.size() < n) {
            rows.add(line);
          } else if (line.size() > 0) {
            throw line.error(
                "is beyond the "
                    + Words.count(n, "vertex", "vertices")
                    + " of the header; an empty line counts as a vertex");
          }
        });
    Map<Arc, Integer> counts = new HashMap<>();
    forEachArc(rows, n, lead, step, (line, arc) -> counts.merge(arc, 1, Integer::sum));
    NetworkDraft draft = new NetworkDraft("METIS", intake);
    if (lead > 0) {
      intake.ignore("the vertices' weights");
    }
    forEachArc(
        rows,
        n,
        lead,
        step,
        (line, arc) -> {
          if (!Objects.equals(
              counts.get(arc), counts.get(new Arc(arc.ends.reversed(), arc.weight)))) {
            throw line.error(
                "vertex "
                    + arc.ends.first()
                    + " lists "
                    + arc.ends.second()
                    + ", which does not list it back"
                    + (step == 2 ? " with the same weight" : ""));
          }
          if (arc.ends.first() < arc.ends.second()) {
            draft.edge(
                line.number(),
                Integer.toString(arc.ends.first()),
                Integer.toString(arc.ends.second()),
                step == 2 ? Map.of("weight", arc.weight) : Map.of());
          }
        });
    long listed = counts.values().stream().mapToLong(count -> count).sum() / 2;
    if (listed != declared) {
      throw header.error(
          "declares " + Words.count(declared, "edge") + ", but the file has " + listed);
    }
    return draft.withNumbered(n, header.number()).build();
  }

  private static void forEachArc(
      List<Line> rows, int n, int lead, int step, BiConsumer<Line, Arc> action) {
    for (int vertex = 1; vertex <= rows.size(); vertex++) {
      Line line = rows.get(vertex - 1);
      if (line.size() < lead || (line.size() - lead) % step != 0) {
        throw line.error("a weight is missing");
      }
      for (int at = lead; at < line.size(); at += step) {
        int neighbour = line.integer(at, 1, n);
        if (neighbour == vertex) {
          throw line.error("vertex " + vertex + " lists itself");
        }
        action.accept(
            line, new Arc(new Pair<>(vertex, neighbour), step == 2 ? line.cell(at + 1) : ""));
      }
    }
  }

  private static Stream<Line> lines(String text, Intake intake) {
    return Line.all(text, intake).filter(line -> !line.cell(0).startsWith("%"));
  }
}
