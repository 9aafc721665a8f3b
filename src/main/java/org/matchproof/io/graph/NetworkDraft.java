package org.matchproof.io.graph;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.matchproof.io.text.Numbers;

/** Collects what a graph file lists. Its edges name their ends by the file's own ids. */
final class NetworkDraft {
  private final Attributes vertices = new Attributes("id");
  private final Attributes edges = new Attributes("source", "target");
  private final Map<String, Integer> positions = new HashMap<>();

  /** Equal cells share one string, since edges repeat their ends and small numbers. */
  private final Map<String, String> known = new HashMap<>();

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
    private final List<Line> rows = new ArrayList<>();

    Attributes(String... fixed) {
      headings.addAll(List.of(fixed));
    }

    void add(int line, List<String> fixed, Map<String, String> attributes) {
      intake.step();
      attributes.keySet().forEach(key -> column(key, line));
      Cells cells = new Cells(headings.size());
      for (int i = 0; i < fixed.size(); i++) {
        cells.set(i, known.computeIfAbsent(fixed.get(i), fresh -> fresh));
      }
      attributes.forEach(
          (key, value) ->
              cells.set(
                  column(key, line), known.computeIfAbsent(Line.trim(value), fresh -> fresh)));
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
    Columns table(List<String> names, int ids) {
      for (Line row : rows) {
        for (int i = 0; i < ids; i++) {
          Integer position = positions.get(row.cell(i));
          if (position == null) {
            throw row.error("the edge has the unknown vertex " + Words.quote(row.cell(i)));
          }
          row.cells().set(i, names.get(position));
        }
      }
      return new Columns(new Line(0, headings), rows, new Columns.Setting(intake, false, 0));
    }
  }

  /** A row whose first few cells are in an array, and whose others take no room while empty. */
  private static final class Cells extends AbstractList<String> {
    private static final int DENSE = 12;

    private final String[] first;
    private final Map<Integer, String> others;
    private final int size;

    Cells(int size) {
      this.size = size;
      this.first = new String[Math.min(size, DENSE)];
      this.others = size > DENSE ? new HashMap<>() : Map.of();
      Arrays.fill(first, "");
    }

    @Override
    public String get(int column) {
      return column < DENSE ? first[column] : others.getOrDefault(column, "");
    }

    @Override
    public String set(int column, String cell) {
      String before = get(column);
      if (column < DENSE) {
        first[column] = cell;
      } else {
        others.put(column, cell);
      }
      return before;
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

  /** Adds an edge that may have a direction. */
  void edge(int line, String u, String v, Map<String, String> attributes, boolean directed) {
    arcs.set(edges.rows.size(), directed);
    edge(line, u, v, attributes);
  }

  /** Gives every edge so far a direction. */
  void markDirected() {
    arcs.set(0, edges.rows.size());
  }

  /** Returns the network, after which the draft is spent. */
  Network build() {
    List<String> names = names();
    for (int column = 1; column < vertices.headings.size(); column++) {
      int each = column;
      if (Role.WEIGHT.matches(vertices.headings.get(column))
          && vertices.rows.stream().anyMatch(row -> Numbers.isNumber(row.cell(each)))) {
        intake.ignore("the vertices' " + Words.quote(vertices.headings.get(column)));
      }
    }
    return new Network(
        edges.table(names, 2),
        0,
        1,
        new Network.Origin(Optional.of(vertices.table(names, 1)), arcs, false, ""));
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
