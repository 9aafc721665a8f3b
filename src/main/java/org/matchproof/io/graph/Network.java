package org.matchproof.io.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Pivot;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Totals;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Numbers;
import org.matchproof.io.text.Pair;

/** A graph as a table or a graph file gives it: edges and vertices, each with their attributes. */
public final class Network {
  /** Drawing programs keep a weight as the label of its edge. */
  private static final Role LABEL = Role.of("label", "edgelabel");

  private static final Pattern ASSIGNMENT = Pattern.compile("[=:] ?\\d");

  private final Columns edges;
  private final int u;
  private final int v;
  private final Origin origin;
  private final UnaryOperator<String> spelling;
  private final List<String> prefixes;

  /**
   * What a file says besides its edges.
   *
   * @param arcs the edges that have a direction
   * @param ordered whether only their order says that two columns are the ends
   * @param tag KONECT's word for the kind of network
   */
  record Origin(Optional<Columns> vertices, BitSet arcs, boolean ordered, String tag) {}

  Network(Columns edges, int u, int v, Origin origin) {
    this(
        edges,
        u,
        v,
        origin,
        origin.vertices().isPresent() ? UnaryOperator.identity() : Ends.spelling(edges, u, v),
        List.of("", ""));
    edges.checkIgnored(name -> false);
  }

  private Network(
      Columns edges,
      int u,
      int v,
      Origin origin,
      UnaryOperator<String> spelling,
      List<String> prefixes) {
    this.edges = edges;
    this.u = u;
    this.v = v;
    this.origin = origin;
    this.spelling = spelling;
    this.prefixes = prefixes;
  }

  /** Reads an edge list, with or without a header. */
  public static Network of(Sheet sheet) {
    Optional<Columns> headed = sheet.headed(Role.U, Role.V);
    Columns table = headed.orElseGet(() -> sheet.ordered(2));
    int[] ends =
        headed.isPresent() ? new int[] {table.get(Role.U), table.get(Role.V)} : Ends.byOrder(table);
    Totals.checkLastEdge(table, ends[0]);
    Origin origin = new Origin(Optional.empty(), new BitSet(), headed.isEmpty(), sheet.tag());
    return new Network(table, ends[0], ends[1], origin);
  }

  /** Reads the edge list whose ends have these roles. */
  public static Network of(Columns table, Role from, Role to) {
    Origin origin = new Origin(Optional.empty(), new BitSet(), false, "");
    return new Network(table, table.get(from), table.get(to), origin);
  }

  /**
   * Returns an edge list with its ends told apart, if they are two sides that are numbered alike.
   *
   * @param usual whether the problem's instances often have two sides
   */
  public Network sided(boolean usual) {
    if (vertices().isPresent() || !Sides.areTwo(edges, u, v, spelling, origin.tag(), usual)) {
      return this;
    }
    boolean headed =
        !edges.heading(u).isEmpty()
            && !edges.heading(v).isEmpty()
            && !edges.heading(u).equals(edges.heading(v));
    return apart(
        (headed ? edges.heading(u) : "left") + " ", (headed ? edges.heading(v) : "right") + " ");
  }

  /** Returns a bipartite list with a prefix for each side, if its sides use the same numbers. */
  public Network withEndsApart(String first, String second) {
    return Stream.concat(edges.cells(u), edges.cells(v)).map(spelling).allMatch(Numbers::isDigits)
        ? apart(first, second)
        : this;
  }

  private Network apart(String first, String second) {
    Set<String> firsts = edges.cells(u).map(spelling).collect(Collectors.toSet());
    Optional<String> shared = edges.cells(v).map(spelling).filter(firsts::contains).findFirst();
    if (shared.isEmpty()) {
      return this;
    }
    String example =
        Words.quote(first + shared.get()) + " is not " + Words.quote(second + shared.get());
    intake().remark("two sides, in which " + example);
    return new Network(edges, u, v, origin, spelling, List.of(first, second));
  }

  /**
   * Returns a list that has a row for each edge and each name in one column, such as a scenario's,
   * as one with a column for each of those names. They follow the ends and the columns to keep.
   */
  public Network pivoted(int across, int... kept) {
    int[] keys = IntStream.concat(IntStream.of(u, v), Arrays.stream(kept)).toArray();
    int[] numeric = numeric(IntStream.concat(IntStream.of(across), Arrays.stream(kept)).toArray());
    int value =
        numeric.length == 1 ? edges.find(Role.WEIGHT).orElse(numeric[0]) : edges.get(Role.WEIGHT);
    Origin undirected = new Origin(vertices(), new BitSet(), false, origin.tag());
    return new Network(Pivot.of(edges, keys, across, value), 0, 1, undirected, spelling, prefixes);
  }

  /** Returns where to draw the vertices, if each has an x and a y. */
  public Optional<Node> positions() {
    return vertices().flatMap(Network::positions);
  }

  private static Optional<Node> positions(Columns table) {
    int[] axes =
        Stream.of(Points.X, Points.Y)
            .flatMapToInt(axis -> Arrays.stream(table.all(axis)).limit(1))
            .filter(
                i -> table.cells(i).allMatch(cell -> Numbers.isNumber(cell) && !cell.contains(",")))
            .toArray();
    Columns.Values values = table.numbers(axes);
    return Optional.of(Node.array(table.size(), vertex -> values.across(vertex, axes)))
        .filter(points -> axes.length == 2);
  }

  /** A row for each edge. */
  public Columns edges() {
    return edges;
  }

  /** A row for each vertex, with its name first. An edge list has none. */
  public Optional<Columns> vertices() {
    return origin.vertices();
  }

  public Intake intake() {
    return edges.intake();
  }

  /** The columns that hold the ends of the edges. */
  public int[] ends() {
    return new int[] {u, v};
  }

  /** Returns the name of an edge's first or second end. */
  public Node end(int edge, int which) {
    String name = name(edge, which);
    return name.isEmpty()
        ? edges.name(edge, which == 0 ? u : v)
        : Node.of(name).onLine(edges.line(edge));
  }

  private String name(int edge, int which) {
    String cell = edges.cell(edge, which == 0 ? u : v);
    return cell.isEmpty() ? cell : prefixes.get(which).concat(spelling.apply(cell));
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
        column.isPresent() ? "weights from " + edges.title(column.getAsInt()) : "weight 1 each",
        (edge, object) ->
            object.put(
                "weight", column.isPresent() ? weights.at(edge, column.getAsInt()) : Node.of(1)),
        taken);
  }

  /**
   * Returns {@code vertices} and {@code edges}, which have whatever numbers the caller adds.
   *
   * @param numbers says which numbers those are, for the account of the reading
   * @param taken the columns besides the ends and the numbers that the caller uses
   */
  public Node document(String numbers, BiConsumer<Integer, Node.Builder> attributes, int... taken) {
    summarize(numbers);
    edges.ignoreRest(IntStream.concat(IntStream.of(u, v), Arrays.stream(taken)).toArray());
    Node listed =
        Node.array(
            edges.size(),
            edge -> {
              Node.Builder object = Node.object().put("u", end(edge, 0)).put("v", end(edge, 1));
              attributes.accept(edge, object);
              return object.build().onLine(edges.line(edge));
            });
    Node all = Node.object().put("edges", listed).build();
    Node rest =
        Repeats.resolve(all, i -> new Pair<>(name(i, 0), name(i, 1)), origin.arcs(), intake());
    Optional<Node> names = vertices().map(table -> Node.array(table.size(), i -> table.name(i, 0)));
    return Node.object().put("vertices", names).put("edges", rest).build();
  }

  private void summarize(String numbers) {
    IntPredicate isLoop = edge -> edges.cell(edge, u).equals(edges.cell(edge, v));
    long loops =
        prefixes.get(0).isEmpty() ? IntStream.range(0, edges.size()).filter(isLoop).count() : 0;
    String count =
        Words.count(edges.size(), "edge")
            + (loops == 0 ? "" : " (" + Words.count(loops, "loop") + ")");
    String graph =
        vertices()
            .map(table -> Words.count(table.size(), "vertex", "vertices") + " and " + count)
            .orElse(count + " between " + edges.title(u) + " and " + edges.title(v));
    intake().summarize(graph + ", " + numbers);
  }

  /** Numbers under an unknown name are never taken for the weights, and never passed over. */
  public OptionalInt weightColumn(int... taken) {
    OptionalInt named = edges.find(Role.WEIGHT);
    if (named.isPresent()) {
      return named;
    }
    int[] numeric = numeric(taken);
    // KONECT's fourth column is a time.
    if (numeric.length == 1
        ? origin.ordered() || isWeightOfEdges(edges.heading(numeric[0]))
        : numeric.length == 2 && !origin.tag().isEmpty()) {
      return OptionalInt.of(numeric[0]);
    }
    IntStream labels =
        Arrays.stream(edges.all(LABEL))
            .filter(column -> column != u && column != v && hasNumbers(column));
    OptionalInt doubtful = IntStream.concat(Arrays.stream(numeric), labels).findFirst();
    if (doubtful.isEmpty()) {
      return doubtful;
    }
    String column = edges.reference(doubtful.getAsInt());
    edges.ask(
        "nothing is called \"weight\", but %s may hold the weights; add --column weight=%s or --ignore %2$s"
            .formatted(edges.place(doubtful.getAsInt()), column));
    return OptionalInt.empty();
  }

  /** Whether some label is such as "5 km" or "w=5". */
  private boolean hasNumbers(int labels) {
    return edges.holdsNumbers(labels) || edges.cells(labels).anyMatch(ASSIGNMENT.asPredicate());
  }

  /** Whether a heading is such as "distance_km", and not "source_weight" or "line.weight". */
  private static boolean isWeightOfEdges(String heading) {
    return Role.WEIGHT.occursIn(heading)
        && !heading.contains(".")
        && !Role.U.occursIn(heading)
        && !Role.V.occursIn(heading);
  }
}
