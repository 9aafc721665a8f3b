package org.matchproof.io.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Lines;
import org.matchproof.io.text.Numbers;

/** Collects what a graph file lists. Its edges name their ends by the file's own ids. */
final class NetworkDraft {
  private final Attributes vertices = new Attributes("id");
  private final Attributes edges = new Attributes("source", "target");
  private final Map<String, Integer> positions = new HashMap<>();

  /** Whether the ids so far count up from the first, so that no table is needed to find one. */
  private boolean counting = true;

  private int firstId;
  private final BitSet arcs = new BitSet();
  private final Intake intake;

  NetworkDraft(String format, Intake intake) {
    this.intake = intake;
    intake.locate(format);
  }

  /** Rows in which each attribute has a column, although few rows may have it. */
  private final class Attributes {
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Lines rows = new Lines();

    Attributes(String... fixed) {
      headings.addAll(List.of(fixed));
    }

    void add(int line, List<String> fixed, Map<String, String> attributes) {
      intake.step();
      List<String> cells = new ArrayList<>(fixed);
      attributes.forEach(
          (key, value) -> {
            int column = column(key, line);
            while (cells.size() <= column) {
              cells.add("");
            }
            cells.set(column, Line.trim(value));
          });
      rows.add(new Line(line, cells));
    }

    private int column(String key, int line) {
      return columns.computeIfAbsent(
          key,
          fresh -> {
            if (columns.size() == Limits.ATTRIBUTES) {
              throw Line.error(
                  line, "has more than " + Limits.ATTRIBUTES + " different attributes");
            }
            headings.add(fresh);
            return headings.size() - 1;
          });
    }

    /** Returns the rows with a name in place of each id in their first columns. */
    Columns table(Optional<List<String>> names, int ids) {
      Lines named = new Lines();
      for (Line row : rows) {
        intake.step();
        List<String> cells = names.isPresent() ? new ArrayList<>(row.cells()) : List.of();
        for (int i = 0; i < ids; i++) {
          int position = position(row.cell(i));
          if (position < 0) {
            throw row.error("the edge has the unknown vertex " + Words.quote(row.cell(i)));
          }
          if (names.isPresent()) {
            cells.set(i, names.get().get(position));
          }
        }
        named.add(new Line(row.number(), cells));
      }
      return new Columns(headings, names.isPresent() ? named : rows, intake);
    }
  }

  /** Adds the vertices 1 to {@code count}, which this line declares. */
  NetworkDraft withNumbered(int count, int line) {
    for (int vertex = 1; vertex <= count; vertex++) {
      vertex(line, Integer.toString(vertex), Map.of());
    }
    return this;
  }

  void vertex(int line, String id, Map<String, String> attributes) {
    firstId = positions.isEmpty() ? number(id) : firstId;
    counting &= firstId >= 0 && number(id) == firstId + positions.size();
    if (positions.putIfAbsent(id, positions.size()) != null) {
      throw Line.error(line, "the vertex " + Words.quote(id) + " is listed twice");
    }
    vertices.add(line, List.of(id), attributes);
  }

  /** Adds a vertex that only an edge mentions, unless it is there. */
  void mention(int line, String id) {
    if (position(id) < 0) {
      vertex(line, id, Map.of());
    }
  }

  void edge(int line, String u, String v, Map<String, String> attributes) {
    edges.add(line, List.of(u, v), attributes);
  }

  /** Adds an edge that may have a direction. */
  void edge(int line, String u, String v, Map<String, String> attributes, boolean directed) {
    arcs.set(edges.rows.size(), directed);
    edge(line, u, v, attributes);
  }

  /** Adds an edge between numbered vertices. An empty weight is none. */
  void edge(int line, int u, int v, String weight, boolean directed) {
    Map<String, String> attributes = weight.isEmpty() ? Map.of() : Map.of("weight", weight);
    edge(line, Integer.toString(u), Integer.toString(v), attributes, directed);
  }

  int edgeCount() {
    return edges.rows.size();
  }

  /** Gives every edge so far a direction. */
  void markDirected() {
    arcs.set(0, edges.rows.size());
  }

  Network build() {
    Optional<List<String>> names = labels();
    for (int column = 1; column < vertices.headings.size(); column++) {
      if (Role.WEIGHT.matches(vertices.headings.get(column))
          && column(column).stream().anyMatch(Numbers::isNumber)) {
        intake.ignore("the vertices' " + Words.quote(vertices.headings.get(column)));
      }
    }
    var origin = new Network.Origin(Optional.of(vertices.table(names, 1)), arcs, false, "");
    return new Network(edges.table(names, 2), 0, 1, origin);
  }

  /** Returns a vertex's position, or a negative number if it is not there. */
  private int position(String id) {
    if (!counting) {
      return positions.getOrDefault(id, -1);
    }
    int position = number(id) - firstId;
    return position < positions.size() ? position : -1;
  }

  private static int number(String id) {
    return id.length() < 10 && Numbers.isDigits(id) && (id.length() == 1 || id.charAt(0) != '0')
        ? Integer.parseInt(id)
        : -1;
  }

  /** The labels are the names if each vertex has its own, and otherwise the ids are. */
  private Optional<List<String>> labels() {
    for (String key : List.of("label", "name")) {
      for (int column = 1; column < vertices.headings.size(); column++) {
        List<String> labels =
            vertices.headings.get(column).equalsIgnoreCase(key) ? column(column) : List.of("");
        if (!labels.contains("") && new HashSet<>(labels).size() == labels.size()) {
          return Optional.of(labels);
        }
      }
    }
    return Optional.empty();
  }

  private List<String> column(int column) {
    return vertices.rows.stream().map(row -> row.cell(column)).toList();
  }
}
