package org.matchproof.fair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.graph.Ends;
import org.matchproof.io.graph.Network;
import org.matchproof.io.graph.Shapes;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.MatrixReader;
import org.matchproof.io.table.Pivot;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Totals;
import org.matchproof.io.table.ValueTable;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;

/**
 * Valuations from edge lists with a column an agent, from graph files, and from additive values.
 */
final class FairLayouts implements Layouts {
  private static final Role AGENT = Role.AGENT;
  private static final Role ITEM = Role.ITEM;
  private static final Role NAME = Role.of("name", "names yourname fullname");

  private enum Shape {
    EDGES,
    /** A row for each agent, and a column for each item. */
    VALUES,
    /** A row for each item, and a column for each agent. */
    ITEMS,
    /** A row for each agent and item. */
    PAIRS
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.U, Role.V, Role.WEIGHT, AGENT, ITEM, ValueTable.QUANTITY);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    return switch (sheet.intake().layout(Shape.class).orElseGet(() -> shape(sheet))) {
      case EDGES -> fromNetwork(Network.of(sheet).sided(false));
      case VALUES, ITEMS -> fromMatrix(MatrixReader.oblong(sheet));
      case PAIRS -> fromPairs(listOfValues(sheet).orElseGet(() -> sheet.ordered(2)));
    };
  }

  /** Returns {@link Shape#VALUES} for any matrix, whichever way round it is. */
  private static Shape shape(Sheet sheet) {
    if (sheet.holds(Role.U, Role.V)) {
      return Shape.EDGES;
    }
    // Students and projects are the two sides of a graph if the agents are somebody else.
    boolean others = sheet.intake().isGiven("agents");
    if (sheet.holds(AGENT, ITEM) && AGENT.assigned(sheet.intake().reading()).isPresent()) {
      return Shape.PAIRS;
    }
    if (listOfValues(sheet)
        .filter(table -> !others || AGENT.isNamed(table.heading(agent(table))))
        .isPresent()) {
      return Shape.PAIRS;
    }
    if (Ends.areNamed(sheet)) {
      return namedShape(sheet, others);
    }
    if (Ends.couldBeNumbered(sheet)) {
      throw new InputException(
          "the rows may be edges, or the values of agents; add --layout edges or --layout values");
    }
    if (Shapes.namesTwoKinds(sheet)
        && sheet.body().stream().map(row -> row.cell(0)).distinct().count() < sheet.body().size()) {
      return Shape.EDGES;
    }
    return Shape.VALUES;
  }

  /** Tells what a table is whose second column holds text. */
  private static Shape namedShape(Sheet sheet, boolean others) {
    if (MatrixReader.hasOneColumnOfNames(sheet)) {
      return Shape.VALUES;
    }
    Columns table = sheet.ordered(2);
    if (!others && table.kept().count() == 3 && table.numeric(0, 1).length == 1) {
      throw new InputException(
          "the rows may be edges that all agents value alike, or each one agent's value for an item; add --agents with their number, or --layout pairs");
    }
    return Shape.EDGES;
  }

  /** Returns the table with an agent, an item and one number on each row, if the header says so. */
  private static Optional<Columns> listOfValues(Sheet sheet) {
    return sheet
        .headed(AGENT, ITEM)
        .or(() -> sheet.headed(NAME, ITEM))
        .filter(
            table -> {
              int agent = agent(table);
              int item = table.all(ITEM)[0];
              boolean listed =
                  table.isText(item) || table.cells(agent).distinct().count() < table.size();
              return listed
                  && (table.numeric(agent, item).length == 1 || table.all(Role.WEIGHT).length > 0);
            });
  }

  private static int agent(Columns table) {
    return IntStream.concat(Arrays.stream(table.all(AGENT)), Arrays.stream(table.all(NAME)))
        .findFirst()
        .orElse(-1);
  }

  /** Columns that no heading names stand in the order agent, item, value. */
  private static Node fromPairs(Columns table) {
    int[] unnamed =
        table
            .others(
                IntStream.concat(IntStream.of(agent(table)), Arrays.stream(table.all(ITEM)))
                    .toArray())
            .toArray();
    if (table.kept().count() < 3) {
      throw table.error("needs three columns: the agent, the item and the value");
    }
    int agent = agent(table) >= 0 ? agent(table) : unnamed[0];
    int item = table.find(ITEM).orElseGet(() -> table.others(agent).findFirst().orElseThrow());
    int[] numeric = table.numeric(agent, item);
    int value =
        numeric.length == 1 ? table.find(Role.WEIGHT).orElse(numeric[0]) : table.get(Role.WEIGHT);
    for (int column : table.all(ValueTable.QUANTITY)) {
      if (column != value) {
        throw table.error(
            table.place(column)
                + " holds quantities; give each copy a row and a name, or add --ignore "
                + table.reference(column));
      }
    }
    Columns wide = Pivot.of(table, new int[] {agent}, item, value);
    return ValueTable.document(
        Matrix.of(wide, OptionalInt.of(0), IntStream.range(1, wide.width()).toArray()));
  }

  @Override
  public Node fromMatrix(Matrix matrix) {
    boolean byItem =
        matrix
            .intake()
            .layout(Shape.class)
            .map(Shape.ITEMS::equals)
            .orElseGet(() -> ValueTable.hasItemsInRows(matrix));
    return ValueTable.document(byItem ? matrix.transposed() : matrix);
  }

  /** Takes {@code {agent: {item: value}}} and {@code {agent: [value]}}, as fairpyx does. */
  @Override
  public Optional<Node> fromJson(Node whole, Intake intake) {
    Node json = whole.keys().equals(Set.of("valuations")) ? whole.get("valuations") : whole;
    List<String> outer = List.copyOf(json.keys());
    Predicate<Node.Kind> holds =
        kind -> !outer.isEmpty() && outer.stream().allMatch(key -> json.get(key).kind() == kind);
    if (holds.test(Node.Kind.OBJECT)
        && !outer.contains("valuations")
        && !outer.contains("values")) {
      return Optional.of(fromObjects(json, outer, intake));
    }
    if (!holds.test(Node.Kind.ARRAY)
        || Stream.of("edges", "values", "items", "vertices", "agents", "valuations")
            .anyMatch(outer::contains)) {
      return Optional.empty();
    }
    intake.summarize(
        Words.count(outer.size(), "agent")
            + " (the keys) and "
            + Words.count(json.get(outer.get(0)).items().size(), "item"));
    return Optional.of(
        Node.object()
            .put("agents", Node.array(outer, Node::of))
            .put("values", Node.array(outer, json::get))
            .build());
  }

  /** To fairpyx an item that an agent does not list is worth 0. Pandas has the items outside. */
  private static Node fromObjects(Node json, List<String> outer, Intake intake) {
    List<String> inner =
        outer.stream().flatMap(key -> json.get(key).keys().stream()).distinct().toList();
    Optional<Shape> layout = intake.layout(Shape.class);
    if (layout.isEmpty() && ValueTable.areMorePeople(inner, outer)) {
      throw ValueTable.orientationInDoubt("outer keys");
    }
    boolean byItem = layout.equals(Optional.of(Shape.ITEMS));
    List<String> agents = byItem ? inner : outer;
    List<String> items = byItem ? outer : inner;
    Node missing = Limits.word(intake.reading().get(Reading.Option.MISSING).orElse("0"), 0);
    Budget.reserve(100.0 * agents.size() * items.size());
    intake.summarize(
        "%s (the %s keys) and %s"
            .formatted(
                Words.count(agents.size(), "agent"),
                byItem ? "inner" : "outer",
                Words.count(items.size(), "item")));
    BiFunction<String, String, Node> value =
        (agent, item) -> {
          Node own = json.get(byItem ? item : agent);
          if (own.keys().contains(byItem ? agent : item)) {
            return own.get(byItem ? agent : item);
          }
          intake.remark("a value that is not listed is " + missing.text());
          return missing;
        };
    return Node.object()
        .put("agents", Node.array(agents, Node::of))
        .put("items", Node.array(items, Node::of))
        .put(
            "values",
            Node.array(agents, agent -> Node.array(items, item -> value.apply(agent, item))))
        .build();
  }

  /** One column of numbers is every agent's weight, and several are one agent's each. */
  @Override
  public Node fromNetwork(Network network) {
    Columns table = network.edges();
    Reading reading = network.intake().reading();
    OptionalInt agent =
        Arrays.stream(table.all(AGENT))
            .filter(column -> Arrays.stream(network.ends()).noneMatch(end -> end == column))
            .filter(
                column ->
                    AGENT.isNamed(table.heading(column)) || AGENT.assigned(reading).isPresent())
            .findFirst();
    if (agent.isPresent()) {
      Network wide = network.pivoted(agent.getAsInt());
      return byAgent(wide, IntStream.range(2, wide.edges().width()).toArray());
    }
    int[] columns = network.numeric();
    if (columns.length < 2 || Role.WEIGHT.assigned(reading).isPresent()) {
      return network.weighted();
    }
    OptionalInt weight = table.find(Role.WEIGHT);
    if (weight.isPresent()) {
      throw table.error(
          "%s stands among other numbers; add --column weight=%s to use it alone, or --ignore it to make the others agents"
              .formatted(table.place(weight.getAsInt()), table.reference(weight.getAsInt())));
    }
    return byAgent(network, columns);
  }

  private static Node byAgent(Network network, int[] columns) {
    Columns table = network.edges();
    Totals.checkColumns(table, columns);
    Columns.Values values = table.numbers(columns);
    Node document =
        network.document(
            "valued by " + table.titles(columns),
            (edge, object) -> object.put("weights", values.across(edge, columns)));
    return table.hasHeader()
        ? document.with(
            "agents",
            Node.array(Arrays.stream(columns).mapToObj(table::heading).map(Node::of).toList()))
        : document;
  }

  @Override
  public Node fromDistances(Node complete) {
    return complete;
  }
}
