package org.matchproof.io.graph;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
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
import org.matchproof.io.text.Pair;

/**
 * Reads a METIS graph: a header, then a line of neighbours for each vertex, empty if it has none.
 */
public final class MetisReader {
  private record Arc(int from, int to, String weight) {}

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
    Consumer<BiConsumer<Line, Arc>> arcs = action -> forEachArc(rows, n, lead, step, action);
    arcs.accept(
        (line, arc) -> {
          mirror.add(arc.from, arc.to, arc.weight);
          if (arc.from < arc.to) {
            draft.edge(
                line.number(),
                Integer.toString(arc.from),
                Integer.toString(arc.to),
                step == 2 ? Map.of("weight", arc.weight) : Map.of());
          }
        });
    if (!mirror.isSymmetric()) {
      rejectOneWay(arcs);
    }
    int listed = draft.edgeCount();
    if (listed != declared) {
      throw header.error(
          "declares " + Words.count(declared, "edge") + ", but the file has " + listed);
    }
    return draft.withNumbered(n, header.number()).build();
  }

  private static void rejectOneWay(Consumer<BiConsumer<Line, Arc>> arcs) {
    Map<Pair<Pair<Integer, Integer>, String>, Integer> counts = new HashMap<>();
    arcs.accept(
        (line, arc) ->
            counts.merge(new Pair<>(new Pair<>(arc.from, arc.to), arc.weight), 1, Integer::sum));
    arcs.accept(
        (line, arc) -> {
          Pair<Integer, Integer> ends = new Pair<>(arc.from, arc.to);
          if (!Objects.equals(
              counts.get(new Pair<>(ends, arc.weight)),
              counts.get(new Pair<>(ends.reversed(), arc.weight)))) {
            throw line.error(
                "vertex "
                    + arc.from
                    + " lists "
                    + arc.to
                    + ", which does not list it back"
                    + (arc.weight.isEmpty() ? "" : " with the same weight"));
          }
        });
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
        action.accept(line, new Arc(vertex, neighbour, step == 2 ? line.cell(at + 1) : ""));
      }
    }
  }

  private static Stream<Line> lines(String text, Intake intake) {
    return Line.all(text, intake).filter(line -> !line.cell(0).startsWith("%"));
  }
}
