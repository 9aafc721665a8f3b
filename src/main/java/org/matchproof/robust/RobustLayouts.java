package org.matchproof.robust;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.io.Layouts;
import org.matchproof.io.graph.Network;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;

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

  private enum Shape {
    INTERVALS,
    SCENARIOS
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.U, Role.V, LOW, HIGH, DEVIATION, FIRST);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    return fromNetwork(Network.of(sheet));
  }

  @Override
  public Node fromNetwork(Network network) {
    OptionalInt first = network.edges().find(FIRST);
    int[] costs = network.numeric(first.stream().toArray());
    return switch (network
        .reading()
        .choice(Reading.Option.LAYOUT, Shape.class)
        .orElseGet(() -> shape(network.edges(), costs))) {
      case INTERVALS -> intervals(network, costs, first).with("uncertainty", Node.of("interval"));
      case SCENARIOS -> scenarios(network, costs, first).with("uncertainty", Node.of("discrete"));
    };
  }

  /** Certain costs are one scenario. */
  @Override
  public Node fromDistances(Node complete) {
    List<Node> edges = complete.get("edges").items();
    return complete
        .without("positions")
        .with("uncertainty", Node.of("discrete"))
        .with(
            "edges",
            Node.array(
                edges.size(),
                i ->
                    edges
                        .get(i)
                        .without("weight")
                        .with("costs", Node.array(List.of(edges.get(i).get("weight"))))));
  }

  private static Shape shape(Columns table, int[] costs) {
    boolean ranged = isRanged(table);
    if (ranged ? costs.length > 2 : costs.length > 1 && !table.hasHeader()) {
      throw table.error(
          "the "
              + costs.length
              + " columns of numbers may hold ranges or scenarios; add --layout intervals or --layout scenarios");
    }
    return ranged ? Shape.INTERVALS : Shape.SCENARIOS;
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
    OptionalInt first = ordered && costs.length == 3 ? OptionalInt.of(costs[2]) : named;
    Columns.Values values =
        table.numbers(IntStream.concat(IntStream.of(low, high), first.stream()).toArray());
    return network.document(
        (edge, object) -> {
          Node least = values.at(edge, low);
          object
              .put("low", least)
              .put(
                  "high",
                  deviates
                      ? Node.of(least.rational().add(values.at(edge, high).nonNegative()))
                      : values.at(edge, high));
          first.ifPresent(column -> object.put("first", values.at(edge, column)));
        });
  }

  private static Node scenarios(Network network, int[] costs, OptionalInt first) {
    Columns.Values values =
        network.edges().numbers(IntStream.concat(Arrays.stream(costs), first.stream()).toArray());
    return network.document(
        (edge, object) -> {
          object.put(
              "costs",
              costs.length == 0 ? Node.array(List.of(Node.of(1))) : values.across(edge, costs));
          first.ifPresent(column -> object.put("first", values.at(edge, column)));
        });
  }
}
