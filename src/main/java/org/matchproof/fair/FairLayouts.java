package org.matchproof.fair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.io.Layouts;
import org.matchproof.io.graph.EdgeLists;
import org.matchproof.io.graph.Network;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;

/**
 * Valuations from edge lists with a column an agent, from graph files, and from additive values.
 */
final class FairLayouts implements Layouts {
  private static final Role ITEM = Role.of("item", "items good goods");

  private enum Shape {
    EDGES,
    /** A row for each agent, and a column for each item. */
    VALUES,
    /** A row for each item, and a column for each agent. */
    ITEMS
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.U, Role.V, Role.WEIGHT);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    Optional<Shape> chosen = sheet.layout(Shape.class);
    if (chosen.map(Shape.EDGES::equals).orElseGet(() -> isEdgeList(sheet))) {
      return fromNetwork(Network.of(sheet));
    }
    Matrix matrix = Matrix.of(sheet);
    boolean byItem = chosen.map(Shape.ITEMS::equals).orElse(ITEM.matches(matrix.corner()));
    Matrix values = byItem ? matrix.transposed() : matrix;
    return Node.object()
        .put(
            "agents",
            Optional.of(Node.array(values.rowNames(""))).filter(names -> values.hasRowNames()))
        .put("items", Node.array(values.columnNames("")))
        .put("values", values.numbers())
        .build();
  }

  private static boolean isEdgeList(Sheet sheet) {
    if (sheet.holds(Role.U, Role.V) || EdgeLists.hasNamedEnds(sheet)) {
      return true;
    }
    if (EdgeLists.couldBeNumbered(sheet)) {
      throw new InputException(
          "the rows may be edges, or the values of agents; add --layout edges or --layout values");
    }
    return false;
  }

  /** One column of numbers is every agent's weight, and several are one agent's each. */
  @Override
  public Node fromNetwork(Network network) {
    Columns table = network.edges();
    int[] columns = network.numeric();
    if (columns.length < 2 || Role.WEIGHT.assigned(network.reading()).isPresent()) {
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
    Columns.Values values = table.numbers(columns);
    Node document =
        network.document((edge, object) -> object.put("weights", values.across(edge, columns)));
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
