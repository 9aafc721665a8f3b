package org.matchproof.fair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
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
  private static final Role AGENT = ValueTable.AGENT;
  private static final Role ITEM = ValueTable.ITEM;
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
    return switch (sheet.layout(Shape.class).orElseGet(() -> shape(sheet))) {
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
    Arrays.stream(table.all(ValueTable.QUANTITY))
        .filter(column -> column != value)
        .findFirst()
        .ifPresent(
            column -> {
              throw table.error(
                  table.place(column)
                      + " holds quantities; give each copy a row and a name, or add --ignore "
                      + table.reference(column));
            });
    Columns wide = Pivot.of(table, new int[] {agent}, item, value);
    return ValueTable.document(
        Matrix.of(wide, OptionalInt.of(0), IntStream.range(1, wide.width()).toArray()));
  }

  @Override
  public Node fromMatrix(Matrix matrix) {
    boolean byItem =
        matrix
            .intake()
            .reading()
            .choice(Reading.Option.LAYOUT, Shape.class)
            .map(Shape.ITEMS::equals)
            .orElseGet(() -> ValueTable.hasItemsInRows(matrix));
    return ValueTable.document(byItem ? matrix.transposed() : matrix);
  }

  /** Takes {@code {agent: {item: value}}} and {@code {agent: [value]}}, as fairpyx does. */
  @Override
  public Optional<Node> fromJson(Node json, Intake intake) {
    List<String> agents = List.copyOf(json.keys());
    boolean named = agents.stream().allMatch(agent -> json.get(agent).kind() == Node.Kind.OBJECT);
    boolean listed =
        Stream.of("edges", "values", "items", "vertices", "agents").noneMatch(agents::contains)
            && agents.stream().allMatch(agent -> json.get(agent).kind() == Node.Kind.ARRAY);
    if (agents.isEmpty()
        || !(named || listed)
        || agents.contains("valuations")
        || agents.contains("values")) {
      return Optional.empty();
    }
    List<String> items =
        named
            ? agents.stream().flatMap(agent -> json.get(agent).keys().stream()).distinct().toList()
            : List.of();
    Optional<Node> missing =
        intake
            .reading()
            .parse(
                Reading.Option.MISSING,
                value -> Node.of(value.limitedTo(Limits.DIGITS).rational()));
    Budget.reserve(100.0 * agents.size() * items.size());
    Function<Node, Node> row =
        own ->
            Node.array(
                items,
                item ->
                    own.find(item)
                        .or(() -> missing)
                        .orElseThrow(
                            () ->
                                own.error(
                                    "has no value for "
                                        + Words.quote(item)
                                        + "; if that stands for a number, add --missing with it")));
    int count = named ? items.size() : json.get(agents.get(0)).items().size();
    intake.summarize(
        Words.count(agents.size(), "agent")
            + " (the outer keys) and "
            + Words.count(count, "item"));
    return Optional.of(
        Node.object()
            .put("agents", Node.array(agents, Node::of))
            .put("items", Optional.of(Node.array(items, Node::of)).filter(names -> named))
            .put(
                "values",
                Node.array(agents, agent -> named ? row.apply(json.get(agent)) : json.get(agent)))
            .build());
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
    table
        .find(Role.WEIGHT)
        .ifPresent(
            weight -> {
              throw table.error(
                  table.place(weight)
                      + " stands among other numbers; add --column weight="
                      + table.reference(weight)
                      + " to use it alone, or --ignore it to make the others agents");
            });
    return byAgent(network, columns);
  }

  private static Node byAgent(Network network, int[] columns) {
    Columns table = network.edges();
    Totals.checkColumns(table, columns);
    Columns.Values values = table.numbers(columns);
    Node document =
        network.document(
            "valued by " + Intake.listed(Arrays.stream(columns).mapToObj(table::title).toList()),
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
