package org.matchproof.io.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.io.Points;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.text.Numbers;

/** A graph as a table or a graph file gives it: edges and vertices, each with their attributes. */
public final class Network {
  /** Drawing programs keep a weight as the label of its edge. */
  private static final Role LABEL = Role.of("label", "edgelabel");

  private final Columns edges;
  private final int u;
  private final int v;
  private final Optional<Columns> vertices;
  private final Origin origin;
  private final Reading reading;
  private final UnaryOperator<String> spelling;
  private final List<String> prefixes;

  /** What a file says about its edges. */
  enum Origin {
    /** Only their order says that two columns are the ends. */
    ORDERED,
    UNDIRECTED,
    DIRECTED
  }

  Network(Columns edges, int u, int v, Optional<Columns> vertices, Origin origin, Reading reading) {
    this(edges, u, v, vertices, origin, reading, List.of("", ""));
  }

  private Network(
      Columns edges,
      int u,
      int v,
      Optional<Columns> vertices,
      Origin origin,
      Reading reading,
      List<String> prefixes) {
    edges.checkIgnored();
    this.prefixes = prefixes;
    this.edges = edges;
    this.u = u;
    this.v = v;
    this.vertices = vertices;
    this.origin = origin;
    this.reading = reading;
    this.spelling =
        vertices.isPresent() ? UnaryOperator.identity() : EdgeLists.spelling(edges, u, v, reading);
  }

  /** Reads an edge list, with or without a header. */
  public static Network of(Sheet sheet) {
    return sheet
        .headed(Role.U, Role.V)
        .map(table -> of(table, Role.U, Role.V, sheet.reading()))
        .orElseGet(() -> EdgeLists.ordered(sheet));
  }

  /** Reads the edge list whose ends have these roles. */
  public static Network of(Columns table, Role from, Role to, Reading reading) {
    return new Network(
        table, table.get(from), table.get(to), Optional.empty(), Origin.UNDIRECTED, reading);
  }

  /** Returns a bipartite list with a prefix for each side, if its sides use the same numbers. */
  public Network withEndsApart(String first, String second) {
    Set<String> firsts = edges.cells(u).map(spelling).collect(Collectors.toSet());
    boolean shared =
        edges.cells(v).map(spelling).anyMatch(firsts::contains)
            && Stream.concat(firsts.stream(), edges.cells(v).map(spelling))
                .allMatch(Numbers::isDigits);
    return shared
        ? new Network(edges, u, v, vertices, origin, reading, List.of(first, second))
        : this;
  }

  /** Returns where to draw the vertices, if each has an x and a y. */
  public Optional<Node> positions() {
    return vertices.flatMap(
        table -> {
          int[] axes =
              Stream.of(Points.X, Points.Y)
                  .flatMapToInt(axis -> Arrays.stream(table.all(axis)).limit(1))
                  .filter(
                      column ->
                          table
                              .cells(column)
                              .allMatch(cell -> Numbers.isNumber(cell) && !cell.contains(",")))
                  .toArray();
          Columns.Values values = table.numbers(axes);
          return axes.length == 2
              ? Optional.of(Node.array(table.size(), vertex -> values.across(vertex, axes)))
              : Optional.empty();
        });
  }

  /** A row for each edge. */
  public Columns edges() {
    return edges;
  }

  /** A row for each vertex, with its name first. An edge list has none. */
  public Optional<Columns> vertices() {
    return vertices;
  }

  public Reading reading() {
    return reading;
  }

  /** The columns that hold the ends of the edges. */
  public int[] ends() {
    return new int[] {u, v};
  }

  /** Returns the name of an edge's first or second end. */
  public Node end(int edge, int which) {
    Node name = edges.name(edge, which == 0 ? u : v);
    return Node.of(prefixes.get(which) + spelling.apply(name.text())).onLine(edges.line(edge));
  }

  /**
   * Returns the columns of numbers besides the ends and these. Text is passed over only under a
   * heading, since elsewhere it may be the rest of a name or a further neighbour.
   */
  public int[] numeric(int... taken) {
    int[] known = IntStream.concat(IntStream.of(u, v), Arrays.stream(taken)).toArray();
    int[] numeric = edges.numeric(known);
    OptionalInt text =
        edges.others(known).filter(column -> Arrays.binarySearch(numeric, column) < 0).findFirst();
    if (text.isPresent() && !edges.hasHeader()) {
      throw edges.error(
          edges.place(text.getAsInt())
              + " holds text; put quotes around names that have spaces, or add --ignore "
              + edges.reference(text.getAsInt()));
    }
    return numeric;
  }

  /** Returns the document in which each edge has its one weight. The columns given are not it. */
  public Node weighted(int... taken) {
    OptionalInt column = weightColumn(taken);
    Columns.Values weights = edges.numbers(column.stream().toArray());
    return document(
        (edge, object) ->
            object.put(
                "weight", column.isPresent() ? weights.at(edge, column.getAsInt()) : Node.of(1)));
  }

  /** Returns {@code vertices} and {@code edges}, which have whatever numbers the caller adds. */
  public Node document(BiConsumer<Integer, Node.Builder> attributes) {
    Node listed =
        Node.array(
            edges.size(),
            edge -> {
              Node.Builder object = Node.object().put("u", end(edge, 0)).put("v", end(edge, 1));
              attributes.accept(edge, object);
              return object.build().onLine(edges.line(edge));
            });
    return Node.object()
        .put(
            "vertices",
            vertices.map(table -> Node.array(table.size(), vertex -> table.name(vertex, 0))))
        .put(
            "edges",
            Repeats.resolve(
                Node.object().put("edges", listed).build(), origin == Origin.DIRECTED, reading))
        .build();
  }

  /** Numbers under an unknown name are never taken for the weights, and never passed over. */
  private OptionalInt weightColumn(int... taken) {
    OptionalInt named = edges.find(Role.WEIGHT);
    if (named.isPresent()) {
      return named;
    }
    int[] numeric = numeric(taken);
    if (numeric.length == 1 && origin == Origin.ORDERED) {
      return OptionalInt.of(numeric[0]);
    }
    OptionalInt doubtful =
        IntStream.concat(
                Arrays.stream(numeric),
                Arrays.stream(edges.all(LABEL))
                    .filter(
                        column ->
                            column != u
                                && column != v
                                && edges.cells(column).allMatch(Numbers::isNumber)))
            .findFirst();
    if (doubtful.isEmpty()) {
      return doubtful;
    }
    String column = edges.reference(doubtful.getAsInt());
    throw edges.error(
        "nothing is called \"weight\", but "
            + edges.place(doubtful.getAsInt())
            + " may hold the weights; add --column weight="
            + column
            + " or --ignore "
            + column);
  }
}
