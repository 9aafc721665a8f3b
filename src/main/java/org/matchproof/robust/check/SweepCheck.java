package org.matchproof.robust.check;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Graph;
import org.matchproof.proof.Lines;

/** Follows a sweep over a series-parallel graph, forming every label itself. */
final class SweepCheck<L> {
  private final Labels<L> labels;
  private final Graph graph;
  private final Lines lines;
  private final Budget budget;
  private final BitSet missingEdges = new BitSet();

  /** The vertices that no further piece may touch. */
  private final BitSet closed;

  private record Table<L>(Piece piece, List<L> kept) {}

  private SweepCheck(Labels<L> labels, Graph graph, BitSet removed, Lines lines, Budget budget) {
    this.labels = labels;
    this.graph = graph;
    this.lines = lines;
    this.budget = budget;
    this.closed = (BitSet) removed.clone();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      missingEdges.set(
          edge, !graph.isLoop(edge) && !removed.get(graph.u(edge)) && !removed.get(graph.v(edge)));
    }
  }

  /** Returns the least value of a solution on the graph without some vertices. */
  static <L> Rational least(
      Labels<L> labels, Graph graph, BitSet removed, Lines lines, Budget budget) {
    return new SweepCheck<>(labels, graph, removed, lines, budget).run();
  }

  private Rational run() {
    Map<Integer, Table<L>> open = new HashMap<>();
    for (int number = 0; lines.isAt("edge") || lines.isAt("gap") || lines.isAt("join"); number++) {
      Node line = lines.next();
      open.put(
          number,
          line.get("step").text().equals("join")
              ? join(take(open, line.get("left")), take(open, line.get("right")))
              : leaf(line));
      Refuted.unless(
          open.size() <= graph.edgeCount() + 2 * graph.vertexCount(), "too many pieces are open");
    }
    Refuted.unless(
        open.size() == 1 && missingEdges.isEmpty(), "the pieces do not make the whole graph");
    Table<L> whole = take(open, Node.of(open.keySet().iterator().next()));
    Refuted.unless(
        closed.cardinality() == graph.vertexCount() - 2 && !whole.piece().odd(),
        "the pieces do not hold all vertices, or those are odd in number");
    return whole.kept().stream()
        .flatMap(label -> labels.value(label).stream())
        .min(Comparator.naturalOrder())
        .orElseThrow(() -> new Refuted("there is no perfect matching"));
  }

  private Table<L> leaf(Node line) {
    if (line.get("step").text().equals("gap")) {
      int last = graph.vertexCount() - 1;
      return new Table<>(
          Piece.between(line.get("u").integer(0, last), line.get("v").integer(0, last)),
          List.of(labels.gap()));
    }
    int edge = line.get("edge").count();
    Refuted.unless(missingEdges.get(edge), "that edge is in a piece already, or belongs in none");
    missingEdges.clear(edge);
    return new Table<>(Piece.between(graph.u(edge), graph.v(edge)), labels.edge(edge));
  }

  private Table<L> take(Map<Integer, Table<L>> open, Node number) {
    Table<L> table = open.remove(number.count());
    if (table == null || closed.get(table.piece().first()) || closed.get(table.piece().second())) {
      throw new Refuted("that piece is not open, or ends inside another");
    }
    return table;
  }

  /** Each pair of labels names the pair that covers it, and those that are named are kept. */
  private Table<L> join(Table<L> left, Table<L> right) {
    Piece piece = left.piece().join(right.piece());
    if (piece.middle() >= 0) {
      closed.set(piece.middle());
    }
    int width = right.kept().size();
    int pairs = Math.multiplyExact(left.kept().size(), width);
    IntFunction<Optional<L>> successor =
        pair ->
            labels.join(
                left.kept().get(pair / width), right.kept().get(pair % width), piece.splits());
    Map<Integer, L> kept = new TreeMap<>();
    for (int pair = 0; pair < pairs; ) {
      for (int by : lines.next("cover").get("by").indices(pairs)) {
        budget.check();
        Refuted.unless(pair < pairs, "there are not so many pairs of labels");
        Optional<L> label = successor.apply(pair++);
        if (label.isPresent()) {
          L better =
              kept.computeIfAbsent(
                  by,
                  named ->
                      successor
                          .apply(named)
                          .orElseThrow(() -> new Refuted("the named labels do not fit together")));
          Refuted.unless(
              labels.covers(better, label.get()),
              "a label is not covered by the one that it names");
        }
      }
    }
    return new Table<>(piece, List.copyOf(kept.values()));
  }
}
