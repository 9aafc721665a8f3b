package org.matchproof.fair.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;

/**
 * The binary variables of a program. Each is a <em>claim</em>, which grants one holder a bundle of
 * edges. No two granted claims share a vertex.
 */
public final class Claims {
  private final Graph graph;
  private final List<Bundle> bundles;

  /** Each holder's first claim, and then the number of claims. */
  private final int[] first;

  /** The bundles stand in the order of their holders. */
  Claims(Graph graph, int holders, List<Bundle> bundles) {
    this.graph = graph;
    this.bundles = bundles;
    this.first = new int[holders + 1];
    bundles.forEach(bundle -> first[bundle.holder() + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
  }

  /** Returns a claim for each of some agents on each edge that she values. */
  static Claims onEdges(Valuations valuations, IntPredicate counts) {
    Graph graph = valuations.graph();
    Budget.reserve(400L * valuations.agentCount() * graph.edgeCount());
    List<Bundle> bundles = new ArrayList<>();
    for (int agent = 0; agent < valuations.agentCount(); agent++) {
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (counts.test(agent) && valuations.of(agent).values(edge)) {
          bundles.add(new Bundle(agent, new int[] {edge}));
        }
      }
    }
    return new Claims(graph, valuations.agentCount(), bundles);
  }

  public Graph graph() {
    return graph;
  }

  public int size() {
    return bundles.size();
  }

  public int holders() {
    return first.length - 1;
  }

  public Bundle get(int claim) {
    return bundles.get(claim);
  }

  /** The edge of a claim that has only one. */
  public int edge(int claim) {
    return get(claim).edges()[0];
  }

  /** A holder's claims run from her first to the next holder's. */
  public int first(int holder) {
    return first[holder];
  }

  public IntStream of(int holder) {
    return IntStream.range(first[holder], first[holder + 1]);
  }

  /** Returns the edges of those among some claims on single edges that are a holder's. */
  public int[] edges(BitSet among, int holder) {
    IntList edges = new IntList();
    for (int claim = among.nextSetBit(first[holder]);
        claim >= 0 && claim < first[holder + 1];
        claim = among.nextSetBit(claim + 1)) {
      edges.add(edge(claim));
    }
    return edges.toArray();
  }

  /** Returns a box with a count for each holder, which {@link #countRows} ties to her claims. */
  Box countedBox() {
    return new Box(
        size(), IntStream.range(0, holders()).map(holder -> graph.vertexCount() / 2).toArray());
  }

  List<Row> countRows() {
    return IntStream.range(0, holders())
        .mapToObj(
            holder ->
                Row.equal(
                    new Form().plusEach(1, of(holder).toArray()).plus(-1, size() + holder), 0))
        .toList();
  }

  /** No vertex is matched twice. A leaf needs no row, and a lone edge only one. */
  List<Row> vertexRows() {
    List<IntList> at = Stream.generate(IntList::new).limit(graph.vertexCount()).toList();
    for (int claim = 0; claim < size(); claim++) {
      for (int edge : get(claim).edges()) {
        at.get(graph.u(edge)).add(claim);
        at.get(graph.v(edge)).add(claim);
      }
    }
    return IntStream.range(0, at.size())
        .filter(v -> graph.degree(v) > 1 || (graph.degree(v) == 1 && isLowerOfPair(v)))
        .mapToObj(v -> Row.atMost(at.get(v).toArray(), 1))
        .toList();
  }

  private boolean isLowerOfPair(int leaf) {
    int other = graph.head(graph.arcs(leaf)[0]);
    return leaf < other && graph.degree(other) == 1;
  }

  /** Of two holders who can change places, the first is worth no less. */
  Row orderRow(int richer, int poorer, IntFunction<BigInteger> worth) {
    Form form = new Form();
    of(richer).forEach(claim -> form.plus(worth.apply(claim), claim));
    of(poorer).forEach(claim -> form.plus(worth.apply(claim).negate(), claim));
    return Row.atLeast(form, 0);
  }

  /** The edges inside a set of vertices number at most half of them, rounded down. */
  Row oddSetRow(Node vertices) {
    BitSet set = new BitSet();
    Arrays.stream(vertices.indices(graph.vertexCount())).forEach(set::set);
    Form form = new Form();
    for (int claim = 0; claim < size(); claim++) {
      int inside = 0;
      for (int edge : get(claim).edges()) {
        inside += set.get(graph.u(edge)) && set.get(graph.v(edge)) ? 1 : 0;
      }
      form.plus(-inside, claim);
    }
    return Row.atLeast(form, -(set.cardinality() / 2));
  }
}
