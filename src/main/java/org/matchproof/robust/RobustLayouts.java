package org.matchproof.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.graph.MatrixGraph;
import org.matchproof.io.graph.Network;
import org.matchproof.io.graph.Shapes;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.MatrixReader;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Totals;

/**
 * Uncertain costs from edge lists and graph files: a range for each edge, or a column a scenario.
 */
final class RobustLayouts implements Layouts {
  private static final Role LOW =
      Role.of("low", "lo lower min minimum lb lowerbound lowcost mincost nominal");
  private static final Role HIGH =
      Role.of("high", "hi upper max maximum ub upperbound highcost maxcost");
  private static final Role DEVIATION = Role.of("deviation", "dev delta");
  private static final Role FIRST = Role.of("first", "firststage firstcost firststagecost stage1");

  private static final Role SCENARIO = Role.of("scenario", "scenarioid scen");

  /** What is said about a cost without being one. */
  private static final Role STATISTIC =
      Role.of(
          "sd",
          "std stdev stddev sigma variance var se stderr error cv spread radius tolerance margin plusminus deviation dev probability prob capacity uncertainty ci iqr width halfwidth range noise volatility standardabweichung ecarttype écarttype");

  /** A centre has a spread beside it, whatever that is called. */
  private static final Role CENTRE =
      Role.of("mean", "average avg mu median centre center mid midpoint estimate");

  private static final Role LOWISH =
      Role.of("low", "lo lower lowest min minimum lb l best optimistic");
  private static final Role HIGHISH =
      Role.of("high", "hi upper highest max maximum ub u h worst pessimistic");

  private enum Shape {
    /** A list of edges, whose header tells ranges from scenarios. */
    EDGES,
    INTERVALS,
    SCENARIOS,
    /** A cost for each row and column. */
    MATRIX,
    /** A matrix in which a zero is no edge. */
    ADJACENCY
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.U, Role.V, Role.WEIGHT, LOW, HIGH, DEVIATION, FIRST, SCENARIO);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    Optional<Shape> layout = sheet.intake().layout(Shape.class);
    boolean matrix =
        layout
            .map(Set.of(Shape.MATRIX, Shape.ADJACENCY)::contains)
            .orElseGet(() -> isMatrix(sheet));
    return matrix
        ? fromMatrix(MatrixReader.square(sheet))
        : fromNetwork(Network.of(sheet).sided(true));
  }

  private boolean isMatrix(Sheet sheet) {
    return Shapes.repeatsItsNames(sheet)
        || (!sheet.intake().has(Reading.Option.COLUMN)
            && sheet.tag().isEmpty()
            && !sheet.holds(Role.U, Role.V)
            && Stream.of(Role.WEIGHT, LOW, HIGH, DEVIATION).noneMatch(role -> hasCosts(sheet, role))
            && Shapes.looksLikeCosts(sheet));
  }

  /** A matrix may have "cost" in its corner, above the names of its rows. */
  private static boolean hasCosts(Sheet sheet, Role role) {
    return sheet
        .headed(role)
        .filter(table -> table.all(role)[0] > 0 || !table.isText(0))
        .isPresent();
  }

  @Override
  public Node fromMatrix(Matrix matrix) {
    Optional<Shape> layout = matrix.intake().layout(Shape.class);
    return fromDistances(MatrixGraph.document(matrix, true, layout.map(Shape.ADJACENCY::equals)));
  }

  @Override
  public Node fromNetwork(Network network) {
    Columns table = network.edges();
    OptionalInt first = table.find(FIRST);
    int[] kept = first.stream().toArray();
    OptionalInt scenario = table.find(SCENARIO);
    if (scenario.isPresent()
        && table.cells(scenario.getAsInt()).distinct().count() < table.size()
        && !isRanged(table)) {
      Network wide = network.pivoted(scenario.getAsInt(), kept);
      return scenarios(
          wide,
          IntStream.range(2 + kept.length, wide.edges().width()).toArray(),
          IntStream.range(2, 2 + kept.length).findFirst());
    }
    int[] numeric = network.numeric(kept);
    boolean single =
        numeric.length == 0 || Role.WEIGHT.assigned(network.intake().reading()).isPresent();
    int[] costs = single ? network.weightColumn(kept).stream().toArray() : numeric;
    Shape shape =
        network
            .intake()
            .layout(Shape.class)
            .filter(each -> each != Shape.EDGES)
            .orElseGet(() -> single && !isRanged(table) ? Shape.SCENARIOS : shape(table, costs));
    return shape == Shape.INTERVALS
        ? intervals(network, costs, first)
        : scenarios(network, costs, first);
  }

  /** Certain costs are one scenario. */
  @Override
  public Node fromDistances(Node complete) {
    List<Node> edges = complete.get("edges").items();
    UnaryOperator<Node> certain =
        edge -> edge.without("weight").with("costs", Node.array(List.of(edge.get("weight"))));
    return complete
        .without("positions")
        .with("uncertainty", Node.of("discrete"))
        .with("edges", Node.array(edges.size(), i -> certain.apply(edges.get(i))));
  }

  private static Shape shape(Columns table, int[] costs) {
    boolean ranged = isRanged(table);
    if (ranged ? costs.length > 2 : costs.length > 1 && !table.hasHeader()) {
      throw table.error(
          "the "
              + costs.length
              + " columns of numbers may hold ranges or scenarios; add --layout intervals or --layout scenarios");
    }
    if (costs.length > 1 && table.all(LOW).length + table.all(HIGH).length == 0) {
      checkScenarios(table, costs);
    }
    return ranged ? Shape.INTERVALS : Shape.SCENARIOS;
  }

  /** Asks about columns whose headings show that they are not scenarios, or not only. */
  private static void checkScenarios(Columns table, int[] costs) {
    Function<Role, int[]> having =
        role ->
            Arrays.stream(costs).filter(column -> role.occursIn(table.heading(column))).toArray();
    for (int column : costs) {
      String heading = table.heading(column);
      if (STATISTIC.occursIn(heading)
          || heading.matches(".*(±|\\+/?-).*")
          || (costs.length == 2
              && column == costs[1]
              && Arrays.equals(having.apply(CENTRE), new int[] {costs[0]}))) {
        table.ask(
            "%s does not look like the costs of a scenario; give ranges as low and high, or as in --column low=NAME --column deviation=NAME, or add --ignore %s or --layout scenarios"
                .formatted(table.place(column), table.reference(column)));
      }
    }
    if (costs.length == 2 && having.apply(LOWISH).length > 0 && having.apply(HIGHISH).length > 0) {
      table.ask(
          "%s and %s may be the ends of a range, or two scenarios; add --layout intervals or --layout scenarios"
              .formatted(table.title(costs[0]), table.title(costs[1])));
    }
    if (having.apply(Role.WEIGHT).length == 1 && table.all(Role.WEIGHT).length == 1) {
      int cost = table.all(Role.WEIGHT)[0];
      table.ask(
          "%s stands among other numbers; add --column weight=%s to use it alone, or --layout scenarios"
              .formatted(table.place(cost), table.reference(cost)));
    }
  }

  private static boolean isRanged(Columns table) {
    return Stream.of(LOW, HIGH, DEVIATION).anyMatch(role -> table.all(role).length > 0);
  }

  private static Node intervals(Network network, int[] costs, OptionalInt named) {
    Columns table = network.edges();
    boolean ordered =
        !isRanged(table) && (costs.length == 2 || (costs.length == 3 && named.isEmpty()));
    boolean deviates = table.find(HIGH).isEmpty() && table.find(DEVIATION).isPresent();
    int low = ordered ? costs[0] : table.get(LOW);
    int high = ordered ? costs[1] : table.get(deviates ? DEVIATION : HIGH);
    if (Arrays.stream(network.ends()).anyMatch(end -> end == low || end == high)) {
      throw table.error(
          "found only one end of the edges; name both with --column u=NAME --column v=NAME");
    }
    OptionalInt first = ordered && costs.length == 3 ? OptionalInt.of(costs[2]) : named;
    Columns.Values values =
        table.numbers(IntStream.concat(IntStream.of(low, high), first.stream()).toArray());
    String range = table.title(low) + (deviates ? " to that plus " : " to ") + table.title(high);
    BiConsumer<Integer, Node.Builder> numbers =
        (edge, object) -> {
          Node least = values.at(edge, low);
          Node most = values.at(edge, high);
          object.put("low", least);
          object.put("high", deviates ? Node.of(least.rational().add(most.nonNegative())) : most);
          first.ifPresent(column -> object.put("first", values.at(edge, column)));
        };
    return network
        .document("costs from " + range + firstStage(table, first), numbers)
        .with("uncertainty", Node.of("interval"));
  }

  private static Node scenarios(Network network, int[] costs, OptionalInt first) {
    Columns table = network.edges();
    Totals.checkColumns(table, costs);
    String scenarios = Words.count(costs.length, "scenario") + " (" + table.titles(costs) + ")";
    Columns.Values values =
        table.numbers(IntStream.concat(Arrays.stream(costs), first.stream()).toArray());
    return network
        .document(
            (costs.length == 0 ? "cost 1 each" : scenarios) + firstStage(table, first),
            (edge, object) -> {
              object.put(
                  "costs",
                  costs.length == 0 ? Node.array(List.of(Node.of(1))) : values.across(edge, costs));
              first.ifPresent(column -> object.put("first", values.at(edge, column)));
            })
        .with("uncertainty", Node.of("discrete"));
  }

  private static String firstStage(Columns table, OptionalInt first) {
    return first.isPresent() ? ", first stage " + table.title(first.getAsInt()) : "";
  }
}
