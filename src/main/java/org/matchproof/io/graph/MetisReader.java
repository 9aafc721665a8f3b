package org.matchproof.io.graph;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Lines;
import org.matchproof.io.text.Numbers;

/**
 * Reads a METIS graph: a header, then a line of neighbours for each vertex, empty if it has none.
 */
public final class MetisReader {
  private record Arc(int line, int from, int to, String weight) {}

  private MetisReader() {}

  /** METIS has no mark, but hardly any other list of numbers is sound as a METIS graph. */
  public static boolean recognises(String text, Budget budget) {
    Intake trial = new Intake(Node.object().build(), budget, false);
    try {
      Line header =
          lines(text, trial)
              .filter(line -> line.size() > 0)
              .findFirst()
              .orElse(new Line(1, List.of()));
      return header.cells().stream().allMatch(Numbers::isDigits)
          && read(text, trial).edges().size() > 0;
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
    int weights =
        (format & 2) == 0 ? 0 : header.size() > 3 ? header.integer(3, 1, Limits.ATTRIBUTES) : 1;
    int lead = (format >> 2) + weights;
    List<Line> rows = new Lines();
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
    NetworkDraft draft = new NetworkDraft("METIS", intake);
    if (lead > 0) {
      intake.ignore("the vertices' weights");
    }
    Mirror mirror = new Mirror();
    Consumer<Consumer<Arc>> arcs = action -> forEachArc(rows, n, lead, step, action);
    arcs.accept(
        arc -> {
          mirror.add(arc.from, arc.to, arc.weight);
          if (arc.from < arc.to) {
            draft.edge(arc.line, arc.from, arc.to, arc.weight, false);
          }
        });
    if (!mirror.isSymmetric()) {
      rejectOneWay(arcs);
    }
    header.checkCount(declared, draft.edgeCount(), "edge", "edges");
    return draft.withNumbered(n, header.number()).build();
  }

  private static void rejectOneWay(Consumer<Consumer<Arc>> arcs) {
    Map<String, Integer> counts = new HashMap<>();
    arcs.accept(arc -> counts.merge(arc.from + " " + arc.to + " " + arc.weight, 1, Integer::sum));
    arcs.accept(
        arc -> {
          if (!Objects.equals(
              counts.get(arc.from + " " + arc.to + " " + arc.weight),
              counts.get(arc.to + " " + arc.from + " " + arc.weight))) {
            String fault =
                "vertex %s lists %s, which does not list it back".formatted(arc.from, arc.to);
            throw Line.error(
                arc.line, fault + (arc.weight.isEmpty() ? "" : " with the same weight"));
          }
        });
  }

  private static void forEachArc(List<Line> rows, int n, int lead, int step, Consumer<Arc> action) {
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
            new Arc(line.number(), vertex, neighbour, step == 2 ? line.cell(at + 1) : ""));
      }
    }
  }

  private static Stream<Line> lines(String text, Intake intake) {
    return Line.all(text, intake).filter(line -> !line.cell(0).startsWith("%"));
  }
}
