package org.matchproof.robust.exact.seriesparallel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.robust.check.Piece;

/**
 * How a graph without a K4 minor is built from its edges, in series and in parallel. Trees, pendant
 * parts and separate components are tied in by <em>gaps</em>: edges that no matching may use. A
 * perfect matching of the graph is state 1 of the last {@link Piece}.
 */
public final class SeriesParallelTree {
  private static final int GAP = -1;
  private static final int JOIN = -2;

  /** A dynamic program over the pieces. */
  public interface Fold<T> {
    T edge(int edge);

    /** Returns the table of a piece that has only state 0, at no cost. */
    T gap(int first, int second);

    T join(T left, T right, List<Piece.Split> splits);
  }

  /** A piece that is an edge, a gap, or the join of two earlier ones. */
  private record Step(Piece piece, int edge, int left, int right) {}

  private final List<Step> steps = new ArrayList<>();

  /** For each vertex, the piece that leads to each of its neighbours. */
  private final List<Map<Integer, Integer>> around = new ArrayList<>();

  private final IntList passages = new IntList();
  private final IntList leaves = new IntList();

  private SeriesParallelTree() {}

  /**
   * Returns the tree, unless the graph has a K4 minor, an isolated vertex, or an odd or zero order.
   */
  public static Optional<SeriesParallelTree> of(Graph graph) {
    int n = graph.vertexCount();
    if (n == 0 || n % 2 == 1 || IntStream.range(0, n).anyMatch(v -> graph.degree(v) == 0)) {
      return Optional.empty();
    }
    SeriesParallelTree tree = new SeriesParallelTree();
    return tree.reduce(graph) ? Optional.of(tree) : Optional.empty();
  }

  /** Runs a program from the edges up, and returns the table of the whole graph. */
  public <T> T fold(Fold<T> program) {
    Map<Integer, T> tables = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.edge() == JOIN) {
        tables.put(
            i,
            program.join(
                take(tables, step.left(), program),
                take(tables, step.right(), program),
                step.piece().splits()));
      }
    }
    return take(tables, steps.size() - 1, program);
  }

  private <T> T take(Map<Integer, T> tables, int number, Fold<T> program) {
    int edge = steps.get(number).edge();
    return edge == JOIN
        ? Objects.requireNonNull(tables.remove(number))
        : edge == GAP
            ? program.gap(piece(number).first(), piece(number).second())
            : program.edge(edge);
  }

  /**
   * Works on from the vertex touched last, so that one piece grows by small ones and tables stay
   * small.
   */
  private boolean reduce(Graph graph) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      around.add(new LinkedHashMap<>(4));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!graph.isLoop(edge)) {
        attach(leaf(graph.u(edge), graph.v(edge), edge));
      }
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      notice(v);
    }
    IntList components = new IntList();
    while (!passages.isEmpty() || !leaves.isEmpty()) {
      int v = passages.isEmpty() ? leaves.pop() : passages.pop();
      List<Integer> neighbours = List.copyOf(around.get(v).keySet());
      if (neighbours.size() == 2) {
        attach(join(detach(neighbours.get(0), v), detach(v, neighbours.get(1))));
      } else if (neighbours.size() == 1) {
        int stem = neighbours.get(0);
        int piece = detach(stem, v);
        if (around.get(stem).isEmpty()) {
          components.add(piece);
        } else {
          attach(join(piece, leaf(v, around.get(stem).keySet().iterator().next(), GAP)));
        }
      }
      neighbours.forEach(this::notice);
    }
    if (!around.stream().allMatch(Map::isEmpty)) {
      return false;
    }
    int whole = components.pop();
    while (!components.isEmpty()) {
      int next = components.pop();
      int from = piece(whole).second();
      int to = piece(next).first();
      whole = join(join(whole, leaf(from, to, GAP)), next);
    }
    return true;
  }

  private void notice(int vertex) {
    int degree = around.get(vertex).size();
    if (degree <= 2) {
      (degree == 2 ? passages : leaves).add(vertex);
    }
  }

  /** Puts a piece into the graph, in parallel with the one that joins its terminals already. */
  private void attach(int piece) {
    int first = piece(piece).first();
    int second = piece(piece).second();
    Integer twin = around.get(first).get(second);
    int merged = twin == null ? piece : join(twin, piece);
    around.get(first).put(second, merged);
    around.get(second).put(first, merged);
  }

  private int detach(int a, int b) {
    around.get(b).remove(a);
    return Objects.requireNonNull(around.get(a).remove(b));
  }

  private int leaf(int first, int second, int edge) {
    steps.add(new Step(Piece.between(first, second), edge, -1, -1));
    return steps.size() - 1;
  }

  private int join(int left, int right) {
    steps.add(new Step(piece(left).join(piece(right)), JOIN, left, right));
    return steps.size() - 1;
  }

  private Piece piece(int number) {
    return steps.get(number).piece();
  }
}
