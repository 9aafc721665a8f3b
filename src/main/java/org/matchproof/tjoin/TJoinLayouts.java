package org.matchproof.tjoin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.io.InstanceFile;
import org.matchproof.io.Layouts;
import org.matchproof.io.graph.CompleteGraphs;
import org.matchproof.io.graph.MatrixGraph;
import org.matchproof.io.graph.Network;
import org.matchproof.io.graph.Points;
import org.matchproof.io.graph.Shapes;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.MatrixReader;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.text.Pair;

/** T-joins from edge lists, distance matrices, points and graph files. */
final class TJoinLayouts implements Layouts {
  private enum Shape {
    EDGES,
    /** A zero is a distance. */
    MATRIX,
    /** A matrix in which a zero is no edge. */
    ADJACENCY,
    POINTS,
    PLACES
  }

  @Override
  public List<Role> roles() {
    return List.of(
        Role.U,
        Role.V,
        Role.WEIGHT,
        Points.NAME,
        Points.X,
        Points.Y,
        Points.Z,
        Points.LATITUDE,
        Points.LONGITUDE);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    return switch (sheet.intake().layout(Shape.class).orElseGet(() -> shape(sheet))) {
      case EDGES -> fromNetwork(Network.of(sheet).sided(false));
      case MATRIX, ADJACENCY -> fromMatrix(MatrixReader.square(sheet));
      case POINTS -> Points.inSpace(sheet);
      case PLACES -> Points.onEarth(sheet);
    };
  }

  private static Shape shape(Sheet sheet) {
    if (Shapes.repeatsItsNames(sheet)) {
      return Shape.MATRIX;
    }
    if (sheet.headed(Role.U, Role.V).isPresent()) {
      return Shape.EDGES;
    }
    if (sheet.holds(Points.LATITUDE, Points.LONGITUDE)) {
      return Shape.PLACES;
    }
    if (sheet.holds(Points.X, Points.Y)) {
      return Shape.POINTS;
    }
    return Shapes.isCrossTable(sheet) || Shapes.looksLikeDistances(sheet)
        ? Shape.MATRIX
        : Shape.EDGES;
  }

  @Override
  public Node fromMatrix(Matrix matrix) {
    Optional<Shape> layout = matrix.intake().layout(Shape.class);
    return MatrixGraph.document(matrix, false, layout.map(Shape.ADJACENCY::equals));
  }

  @Override
  public Node fromNetwork(Network network) {
    return Node.object().putAll(network.weighted()).put("positions", network.positions()).build();
  }

  @Override
  public Node fromDistances(Node complete) {
    return complete;
  }

  /** As in the paper, a pair that is not listed has the count 0, so the graph is complete. */
  @Override
  public Node fromSimilarities(Node counts) {
    TJoinInstance instance = TJoinFormat.read(InstanceFile.body(counts));
    Graph graph = instance.graph();
    Map<Pair<Integer, Integer>, Node> distances = new HashMap<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Pair<Integer, Integer> pair =
          new Pair<>(
              Math.min(graph.u(edge), graph.v(edge)), Math.max(graph.u(edge), graph.v(edge)));
      Node distance = Node.of(Rational.ONE.divide(instance.weights().get(edge).add(Rational.ONE)));
      if (distances.put(pair, distance) != null && !graph.isLoop(edge)) {
        String fault =
            "the pair %s has a second count; add --repeats sum, or --repeats merge for copies";
        Node second = counts.get("edges").items().get(edge);
        throw second.error(fault.formatted(Words.quote(instance.network().label(edge))));
      }
    }
    Node strangers = Node.of(1);
    Node complete =
        CompleteGraphs.document(
            instance.names(), (u, v) -> distances.getOrDefault(new Pair<>(u, v), strangers));
    return counts.with("vertices", complete.get("vertices")).with("edges", complete.get("edges"));
  }
}
