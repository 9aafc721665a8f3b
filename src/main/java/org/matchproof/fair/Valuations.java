package org.matchproof.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * The agents' utilities on one simple graph. It has no loop and no edge that nobody values, and of
 * parallel edges each agent keeps her heaviest. Its edges a-b have a &lt; b and stand in
 * lexicographic order.
 */
@Internal
public final class Valuations {
  private final Graph graph;
  private final List<Utility> utilities;
  private final int[] firstTwin;
  private final Utility best;

  private Valuations(Graph graph, List<Utility> utilities) {
    this.graph = graph;
    this.utilities = utilities;
    this.firstTwin = utilities.stream().mapToInt(utilities::indexOf).toArray();
    this.best =
        areIdentical()
            ? of(0)
            : of(0)
                .reweigh(
                    edge ->
                        utilities.stream()
                            .map(utility -> utility.weight(edge))
                            .reduce(Rational.ZERO, Rational::max));
  }

  /** Takes each agent's weight for each edge of any graph. */
  static Valuations of(Graph given, List<List<Rational>> weights) {
    long size = given.vertexCount();
    Map<Long, List<Integer>> parallel = new TreeMap<>();
    for (int e = 0; e < given.edgeCount(); e++) {
      int edge = e;
      if (!given.isLoop(edge) && weights.stream().anyMatch(row -> row.get(edge).signum() > 0)) {
        long ends =
            Math.min(given.u(edge), given.v(edge)) * size + Math.max(given.u(edge), given.v(edge));
        parallel.computeIfAbsent(ends, key -> new ArrayList<>(1)).add(edge);
      }
    }
    Graph graph =
        Graph.of(
            given.vertexCount(),
            parallel.keySet().stream()
                .flatMapToInt(ends -> IntStream.of((int) (ends / size), (int) (ends % size)))
                .toArray());
    Map<List<Rational>, Utility> distinct = new HashMap<>();
    List<Utility> utilities = new ArrayList<>();
    for (List<Rational> row : weights) {
      List<Rational> merged =
          parallel.values().stream()
              .map(edges -> edges.stream().map(row::get).reduce(Rational.ZERO, Rational::max))
              .toList();
      utilities.add(distinct.computeIfAbsent(merged, key -> new Utility(graph, key)));
    }
    return new Valuations(graph, utilities);
  }

  public Graph graph() {
    return graph;
  }

  public int agentCount() {
    return utilities.size();
  }

  public Utility of(int agent) {
    return utilities.get(agent);
  }

  /** Each edge at its highest weight. Its heaviest matching is the unconstrained optimum. */
  public Utility best() {
    return best;
  }

  /** Returns the lowest agent who has the same weights as this one. */
  public int firstTwin(int agent) {
    return firstTwin[agent];
  }

  /** Returns the nearest lower agent who has the same weights as this one. */
  public OptionalInt previousTwin(int agent) {
    return IntStream.range(0, agent).filter(other -> firstTwin[other] == firstTwin[agent]).max();
  }

  public boolean areIdentical() {
    return Arrays.stream(firstTwin).allMatch(twin -> twin == 0);
  }

  /** Whether all positive weights of all agents are equal. */
  public boolean areBinary() {
    return best.heaviest().isAtMost(step());
  }

  /** A number of which every weight is a whole multiple. */
  public Rational step() {
    return Grid.divisor(
        utilities.stream()
            .filter(utility -> utility.heaviest().signum() > 0)
            .map(Utility::step)
            .toList());
  }

  /** Returns each agent's utility for her own set. */
  public List<Rational> ofOwn(List<BitSet> bundles, Budget budget) {
    return IntStream.range(0, agentCount())
        .mapToObj(agent -> of(agent).of(bundles.get(agent), budget))
        .toList();
  }

  /** Returns the vertices of a set that can be reached from one of them without leaving it. */
  public BitSet component(int vertex, BitSet within) {
    BitSet reached = new BitSet();
    IntList open = new IntList();
    reached.set(vertex);
    open.add(vertex);
    while (!open.isEmpty()) {
      for (int arc : graph.arcs(open.pop())) {
        int next = graph.head(arc);
        if (within.get(next) && !reached.get(next)) {
          reached.set(next);
          open.add(next);
        }
      }
    }
    return reached;
  }

  /** Returns the ends of some edges. */
  public BitSet ends(int... edges) {
    BitSet ends = new BitSet();
    for (int edge : edges) {
      ends.set(graph.u(edge));
      ends.set(graph.v(edge));
    }
    return ends;
  }
}
