package org.matchproof.io.graph;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Columns;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;

/** Collects what a graph file lists. Its edges name their ends by the file's own ids. */
public final class NetworkDraft {
  private final Attributes vertices = new Attributes("id");
  private final Attributes edges = new Attributes("source", "target");
  private final Map<String, Integer> positions = new HashMap<>();
  private boolean directed;

  /** Rows in which each attribute has a column, although few rows may have it. */
  private static final class Attributes {
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Line> rows = new ArrayList<>();

    Attributes(String... fixed) {
      headings.addAll(List.of(fixed));
    }

    void add(int line, List<String> fixed, Map<String, String> attributes) {
      Map<Integer, String> cells = new HashMap<>();
      attributes.forEach((key, value) -> cells.put(column(key, line), Line.trim(value)));
      rows.add(
          new Line(
              line,
              cells.isEmpty() ? fixed : new Cells(fixed, Map.copyOf(cells), headings.size())));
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

    Columns table(UnaryOperator<List<String>> renaming, int fixed, Reading reading) {
      List<Line> renamed =
          rows.stream()
              .map(
                  row -> {
                    List<String> names = renaming.apply(row.cells().subList(0, fixed));
                    return new Line(
                        row.number(),
                        row.cells() instanceof Cells cells
                            ? new Cells(names, cells.attributes, cells.size)
                            : names);
                  })
              .toList();
      return new Columns(new Line(0, headings), renamed, false, reading);
    }
  }

  private static final class Cells extends AbstractList<String> {
    private final List<String> fixed;
    private final Map<Integer, String> attributes;
    private final int size;

    Cells(List<String> fixed, Map<Integer, String> attributes, int size) {
      this.fixed = fixed;
      this.attributes = attributes;
      this.size = size;
    }

    @Override
    public String get(int column) {
      return column < fixed.size() ? fixed.get(column) : attributes.getOrDefault(column, "");
    }

    @Override
    public int size() {
      return size;
    }
  }

  /** Adds the vertices 1 to {@code count}, which this line declares. */
  public NetworkDraft withNumbered(int count, int line) {
    for (int vertex = 1; vertex <= count; vertex++) {
      vertex(line, Integer.toString(vertex), Map.of());
    }
    return this;
  }

  void vertex(int line, String id, Map<String, String> attributes) {
    if (positions.putIfAbsent(id, positions.size()) != null) {
      throw Line.error(line, "the vertex " + Words.quote(id) + " is listed twice");
    }
    vertices.add(line, List.of(id), attributes);
  }

  /** Adds a vertex that only an edge mentions, unless it is there. */
  void mention(int line, String id) {
    if (!positions.containsKey(id)) {
      vertex(line, id, Map.of());
    }
  }

  void edge(int line, String u, String v, Map<String, String> attributes) {
    edges.add(line, List.of(u, v), attributes);
  }

  void markDirected() {
    directed = true;
  }

  public Network build(Reading reading) {
    List<String> names = names();
    for (Line edge : edges.rows) {
      for (String end : edge.cells().subList(0, 2)) {
        if (!positions.containsKey(end)) {
          throw edge.error("the edge has the unknown vertex " + Words.quote(end));
        }
      }
    }
    Function<String, String> name = id -> names.get(Objects.requireNonNull(positions.get(id)));
    return new Network(
        edges.table(ends -> List.of(name.apply(ends.get(0)), name.apply(ends.get(1))), 2, reading),
        0,
        1,
        Optional.of(vertices.table(id -> List.of(name.apply(id.get(0))), 1, reading)),
        directed ? Network.Origin.DIRECTED : Network.Origin.UNDIRECTED,
        reading);
  }

  /** The labels are the names if each vertex has its own, and otherwise the ids are. */
  private List<String> names() {
    for (String key : List.of("label", "name")) {
      for (int column = 1; column < vertices.headings.size(); column++) {
        List<String> labels =
            vertices.headings.get(column).equalsIgnoreCase(key) ? column(column) : List.of("");
        if (!labels.contains("") && new HashSet<>(labels).size() == labels.size()) {
          return labels;
        }
      }
    }
    return column(0);
  }

  private List<String> column(int column) {
    return vertices.rows.stream().map(row -> row.cell(column)).toList();
  }
}
