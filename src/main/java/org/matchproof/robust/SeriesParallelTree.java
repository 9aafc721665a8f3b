package org.matchproof.robust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Internal;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * How a graph without a K4 minor is built from its edges, in series and in parallel. Trees, pendant
 * parts and separate components are tied in by <em>gaps</em>: edges that no matching may use.
 *
 * <p>A piece has two terminals. A matching covers all its inner vertices, so parity leaves it two
 * <em>states</em>: no terminal (0) or both (1); or else only the first (0) or only the second (1).
 * A perfect matching of the graph is state 1 of the last piece.
 */
@Internal
public final class SeriesParallelTree {
  private static final int GAP = -1;
  private static final int JOIN = -2;

  /** One way in which the states of two pieces make a state of their union. */
  public record Split(int state, int left, int right) {}

  /** A dynamic program over the pieces. */
  public interface Fold<T> {
    T edge(int edge);

    /** Returns the table of a piece that has only state 0, at no cost. */
    T gap();

    T join(T left, T right, List<Split> splits);
  }

  private record Piece(
      int first, int second, boolean odd, int edge, int left, int right, List<Split> splits) {
    int covers(int state, int vertex) {
      return (vertex == first && state == (odd ? 0 : 1)) || (vertex == second && state == 1)
          ? 1
          : 0;
    }
  }

  private final List<Piece> pieces = new ArrayList<>();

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
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.edge() == JOIN) {
        tables.put(
            i,
            program.join(
                take(tables, piece.left(), program),
                take(tables, piece.right(), program),
                piece.splits()));
      }
    }
    return take(tables, pieces.size() - 1, program);
  }

  private <T> T take(Map<Integer, T> tables, int piece, Fold<T> program) {
    int edge = pieces.get(piece).edge();
    return edge == JOIN
        ? Objects.requireNonNull(tables.remove(piece))
        : edge == GAP ? program.gap() : program.edge(edge);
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
        attach(inSeries(detach(neighbours.get(0), v), v, detach(v, neighbours.get(1))));
      } else if (neighbours.size() == 1) {
        int stem = neighbours.get(0);
        int piece = detach(stem, v);
        if (around.get(stem).isEmpty()) {
          components.add(piece);
        } else {
          attach(inSeries(piece, v, leaf(v, around.get(stem).keySet().iterator().next(), GAP)));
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
      int from = pieces.get(whole).second();
      int to = pieces.get(next).first();
      whole = inSeries(inSeries(whole, from, leaf(from, to, GAP)), to, next);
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
    int first = pieces.get(piece).first();
    int second = pieces.get(piece).second();
    Integer twin = around.get(first).get(second);
    int merged = twin == null ? piece : join(twin, piece, first, second, -1);
    around.get(first).put(second, merged);
    around.get(second).put(first, merged);
  }

  private int detach(int a, int b) {
    around.get(b).remove(a);
    return Objects.requireNonNull(around.get(a).remove(b));
  }

  private int leaf(int first, int second, int edge) {
    pieces.add(new Piece(first, second, false, edge, -1, -1, List.of()));
    return pieces.size() - 1;
  }

  private int inSeries(int left, int middle, int right) {
    return join(
        left,
        right,
        pieces.get(left).first() ^ pieces.get(left).second() ^ middle,
        pieces.get(right).first() ^ pieces.get(right).second() ^ middle,
        middle);
  }

  /**
   * Joins two pieces, in series if they have a middle vertex, which exactly one of them must cover.
   */
  private int join(int left, int right, int first, int second, int middle) {
    Piece a = pieces.get(left);
    Piece b = pieces.get(right);
    List<Split> splits = new ArrayList<>(4);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        int atSecond = a.covers(i, second) + b.covers(j, second);
        if (a.covers(i, first) + b.covers(j, first) <= 1
            && atSecond <= 1
            && (middle < 0 || a.covers(i, middle) + b.covers(j, middle) == 1)) {
          splits.add(new Split(atSecond, i, j));
        }
      }
    }
    pieces.add(
        new Piece(first, second, a.odd() ^ b.odd() ^ (middle >= 0), JOIN, left, right, splits));
    return pieces.size() - 1;
  }
}
