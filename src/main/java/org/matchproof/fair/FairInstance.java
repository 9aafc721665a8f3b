package org.matchproof.fair;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;

/**
 * Goods to divide among agents, and a goal. The goods are the vertices of a graph, whose edges each
 * agent weighs for herself, or else items with additive values.
 */
public final class FairInstance {
  /** The most agents that an instance may have. */
  public static final int MAX_AGENTS = 1000;

  private final Goal goal;
  private final Names agents;
  private final Goods goods;
  private final List<List<Rational>> weights;
  private final Valuations valuations;
  private final List<Share> shares;

  /**
   * What is divided. Item {@code k} is the edge between the vertices {@code 2k} and {@code 2k + 1}.
   *
   * @param positions where to draw each vertex
   */
  record Goods(Names names, NamedGraph network, boolean areItems, Optional<Node> positions) {
    static Goods items(Names items) {
      int size = 2 * items.size();
      return new Goods(
          items,
          NamedGraph.numbered(Graph.of(size, IntStream.range(0, size).toArray())),
          true,
          Optional.empty());
    }

    static Goods vertices(NamedGraph network, Optional<Node> positions) {
      return new Goods(network.names(), network, false, positions);
    }
  }

  private FairInstance(
      Goal goal,
      Names agents,
      Goods goods,
      List<List<Rational>> weights,
      Valuations valuations,
      List<Share> shares) {
    this.goal = goal;
    this.agents = agents;
    this.goods = goods;
    this.weights = weights;
    this.valuations = valuations;
    this.shares = shares;
  }

  static FairInstance of(Goal goal, Names agents, Goods goods, List<List<Rational>> weights) {
    if (agents.size() < 1 || agents.size() > MAX_AGENTS) {
      throw new InputException("the number of agents must be from 1 to " + MAX_AGENTS);
    }
    Graph graph = goods.network().graph();
    if (weights.size() != agents.size()
        || weights.stream()
            .anyMatch(
                row ->
                    row.size() != graph.edgeCount()
                        || row.stream().anyMatch(weight -> weight.signum() < 0))) {
      throw new InputException(
          "every agent needs, for every "
              + (goods.areItems() ? "item" : "edge")
              + ", one number that is not negative");
    }
    return new FairInstance(
        goal,
        agents,
        goods,
        weights.stream().map(List::copyOf).toList(),
        Valuations.of(graph, weights),
        List.of());
  }

  /**
   * Divides the vertices of a graph. {@code weights.get(i).get(e)} is agent i's weight for edge e.
   */
  public static FairInstance of(
      Goal goal, Names agents, NamedGraph network, List<List<Rational>> weights) {
    return of(goal, agents, Goods.vertices(network, Optional.empty()), weights);
  }

  /** Divides items. {@code values.get(i).get(k)} is agent i's value for item k. */
  public static FairInstance additive(
      Goal goal, Names agents, Names items, List<List<Rational>> values) {
    return of(goal, agents, Goods.items(items), values);
  }

  public FairInstance withGoal(Goal other) {
    return new FairInstance(other, agents, goods, weights, valuations, List.of());
  }

  public Goal goal() {
    return goal;
  }

  public Names agents() {
    return agents;
  }

  /** The names of what bundles hold: the vertices, or the items. */
  public Names goods() {
    return goods.names();
  }

  public boolean isAdditive() {
    return goods.areItems();
  }

  /** The graph. With additive values it has one separate edge for each item. */
  public NamedGraph network() {
    return goods.network();
  }

  /**
   * Returns an agent's weight for each edge of the {@link #network}, or her value for each item.
   */
  public List<Rational> weights(int agent) {
    return weights.get(agent);
  }

  /** Returns what a bundle of {@link #goods} is worth to an agent. */
  public Rational utility(int agent, List<Integer> bundle) {
    return valuations.of(agent).of(vertices(bundle), Budget.unlimited());
  }

  @Internal
  public Valuations valuations() {
    return valuations;
  }

  /** Each agent's maximin share, once the instance is prepared for the goal {@code mms}. */
  @Internal
  public List<Share> shares() {
    return shares;
  }

  /** A bound relies on the upper ends of the shares, so its evidence is no stronger than theirs. */
  @Internal
  public Evidence withThatOfShares(Evidence own) {
    return shares.stream().map(share -> share.ceiling().evidence()).reduce(own, Evidence::weaker);
  }

  @Internal
  public FairInstance withShares(List<Share> found) {
    return new FairInstance(goal, agents, goods, weights, valuations, List.copyOf(found));
  }

  /** Returns the instance whose optimum is an agent's maximin share: everybody has her weights. */
  @Internal
  public FairInstance shareProblem(int agent) {
    return valuations.areIdentical()
        ? withGoal(Goal.MAX_MIN)
        : of(Goal.MAX_MIN, agents, goods, Collections.nCopies(agents.size(), weights(agent)));
  }

  /** Returns the vertices that make up some goods. */
  @Internal
  public BitSet vertices(List<Integer> bundle) {
    BitSet vertices = new BitSet();
    bundle.forEach(good -> vertices.set(good * width(), (good + 1) * width()));
    return vertices;
  }

  @Internal
  public List<BitSet> vertices(Allocation allocation) {
    return allocation.bundles().stream().map(this::vertices).toList();
  }

  /** Returns the goods that lie wholly in a set of vertices. */
  @Internal
  public List<Integer> goodsIn(BitSet vertices) {
    return vertices.stream()
        .filter(v -> v % width() == 0 && vertices.get(v + width() - 1))
        .mapToObj(v -> v / width())
        .toList();
  }

  /** Returns the name of the good to which a vertex belongs. */
  @Internal
  public String goodAt(int vertex) {
    return goods().get(vertex / width());
  }

  Optional<Node> positions() {
    return goods.positions();
  }

  /** Returns "vertex" or "item", for messages. */
  String noun() {
    return isAdditive() ? "item" : "vertex";
  }

  private int width() {
    return isAdditive() ? 2 : 1;
  }
}
