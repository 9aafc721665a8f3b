package org.matchproof.jgrapht;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.study.Instance;

/** A graph's vertices and edges by position, as they were when it was taken, and their document. */
final class Numbering<V, E> {
  private final Graph<V, E> graph;
  private final List<V> vertices;
  private final List<E> edges;
  private final Map<V, String> names = new HashMap<>();

  /** Vertices are named by their text, or by their positions if two have the same. */
  Numbering(Graph<V, E> graph) {
    if (!graph.getType().isUndirected()) {
      throw new InputException("the graph must be undirected; wrap it in an AsUndirectedGraph");
    }
    this.graph = graph;
    this.vertices = List.copyOf(graph.vertexSet());
    this.edges = List.copyOf(graph.edgeSet());
    boolean differ =
        vertices.stream().map(Object::toString).filter(name -> !name.isBlank()).distinct().count()
            == vertices.size();
    for (V vertex : vertices) {
      names.put(vertex, String.valueOf(differ ? vertex : names.size()));
    }
  }

  /** Returns a number as the decimal that Java prints for it. */
  static Node exact(double number) {
    if (!Double.isFinite(number)) {
      throw new InputException("expected a finite number, found " + number);
    }
    return Node.number(Rational.of(BigDecimal.valueOf(number)));
  }

  static <E> Node exact(List<ToDoubleFunction<E>> numbers, E edge) {
    return Node.array(numbers, each -> exact(each.applyAsDouble(edge)));
  }

  Node.Builder weight(E edge) {
    return Node.object().put("weight", exact(graph.getEdgeWeight(edge)));
  }

  Node name(V vertex) {
    return Node.of(Objects.requireNonNull(names.get(vertex)));
  }

  /** Reads the instance that has these keys, and these vertices and edges with their own. */
  <I, S> Instance<I, S> instance(
      Problem<I, S> problem,
      Node.Builder keys,
      Function<V, Node> vertex,
      Function<E, Node.Builder> attributes) {
    Function<E, Node> edge =
        each ->
            attributes
                .apply(each)
                .put("u", name(graph.getEdgeSource(each)))
                .put("v", name(graph.getEdgeTarget(each)))
                .build();
    keys.put("vertices", Node.array(vertices, vertex)).put("edges", Node.array(edges, edge));
    return Instance.of(problem, problem.read(keys.build()));
  }

  Set<V> vertices(List<Integer> positions) {
    return at(vertices, positions);
  }

  Set<E> edges(List<Integer> positions) {
    return at(edges, positions);
  }

  private static <T> Set<T> at(List<T> all, List<Integer> positions) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(positions.stream().map(all::get).toList()));
  }
}
