package org.matchproof.jgrapht;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.fair.Fair;
import org.matchproof.fair.Goal;
import org.matchproof.moa.Moa;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.Robust;
import org.matchproof.tjoin.TJoin;

/**
 * Makes instances of the four graph problems from undirected JGraphT graphs.
 *
 * <pre>{@code
 * GraphInstance<Set<V>> join = GraphInstances.tjoin(graph);
 * Set<V> chosen = join.solution(Study.of(join.instance()).solve()).orElseThrow();
 * }</pre>
 *
 * <p>A {@code double} stands for the decimal that Java prints for it, so 0.1 is 1/10. What a file
 * may not hold is refused here too, with an {@link org.matchproof.core.InputException}.
 */
public final class GraphInstances {
  private GraphInstances() {}

  /** The max-min T-join under the graph's weights. A solution is the chosen vertices. */
  public static <V, E> GraphInstance<Set<V>> tjoin(Graph<V, E> graph) {
    return tjoin(graph, Node.object());
  }

  /** The same with exactly so many pairs. */
  public static <V, E> GraphInstance<Set<V>> tjoin(Graph<V, E> graph, int pairs) {
    return tjoin(graph, Node.object().put("pairs", pairs));
  }

  private static <V, E> GraphInstance<Set<V>> tjoin(Graph<V, E> graph, Node.Builder keys) {
    Numbering<V, E> numbering = new Numbering<>(graph);
    return new GraphInstance<>(
        numbering.instance(new TJoin(), keys, numbering::name, numbering::weight),
        chosen -> numbering.vertices(chosen.vertices()));
  }

  /**
   * A market without sides under the graph's weights. A solution is the matched edges.
   *
   * @param organization gives each vertex something whose text names its organization
   */
  public static <V, E> GraphInstance<Set<E>> moa(Graph<V, E> graph, Function<V, ?> organization) {
    return moa(graph, organization, Rational.ONE);
  }

  /** The same, in which an organization needs only its stand-alone profit over {@code relax}. */
  public static <V, E> GraphInstance<Set<E>> moa(
      Graph<V, E> graph, Function<V, ?> organization, Rational relax) {
    return moa(graph, organization, vertex -> Optional.empty(), Node.object().put("relax", relax));
  }

  /** A market of buyers and sellers, in which a buyer gets this share of an edge's weight. */
  public static <V, E> GraphInstance<Set<E>> moa(
      Graph<V, E> graph,
      Function<V, ?> organization,
      Predicate<V> isBuyer,
      Rational buyerShare,
      Rational relax) {
    return moa(
        graph,
        organization,
        vertex -> Optional.of(Node.of(isBuyer.test(vertex) ? "buyer" : "seller")),
        Node.object().put("buyerShare", buyerShare).put("relax", relax));
  }

  private static <V, E> GraphInstance<Set<E>> moa(
      Graph<V, E> graph,
      Function<V, ?> organization,
      Function<V, Optional<Node>> side,
      Node.Builder keys) {
    Numbering<V, E> numbering = new Numbering<>(graph);
    Function<V, Node> client =
        vertex ->
            Node.object()
                .put("id", numbering.name(vertex))
                .put("org", organization.apply(vertex).toString())
                .put("side", side.apply(vertex))
                .build();
    return new GraphInstance<>(
        numbering.instance(new Moa(), keys, client, numbering::weight),
        trades -> numbering.edges(trades.edges()));
  }

  /**
   * A robust perfect matching. With two stages the graph's weights are the first stage's costs, and
   * a solution is the edges bought first; otherwise it is the matching.
   */
  public static <V, E> GraphInstance<Set<E>> robust(
      Graph<V, E> graph, Criterion criterion, EdgeCosts<E> costs) {
    Numbering<V, E> numbering = new Numbering<>(graph);
    Function<E, Node.Builder> attributes =
        edge ->
            criterion == Criterion.TWO_STAGE
                ? costs.of(edge).put("first", Numbering.exact(graph.getEdgeWeight(edge)))
                : costs.of(edge);
    return new GraphInstance<>(
        numbering.instance(
            new Robust(), costs.keys().put("criterion", criterion), numbering::name, attributes),
        matching -> numbering.edges(matching.edges()));
  }

  /** Identical agents, who go by the graph's weights. A solution is a bundle for each. */
  public static <V, E> GraphInstance<List<Set<V>>> fair(Graph<V, E> graph, Goal goal, int agents) {
    Numbering<V, E> numbering = new Numbering<>(graph);
    return fair(numbering, goal, agents, numbering::weight);
  }

  /**
   * Agents who each weigh the edges for themselves. A solution is their bundles, in their order.
   */
  public static <V, E> GraphInstance<List<Set<V>>> fair(
      Graph<V, E> graph, Goal goal, List<ToDoubleFunction<E>> agents) {
    return fair(
        new Numbering<>(graph),
        goal,
        agents.size(),
        edge -> Node.object().put("weights", Numbering.exact(agents, edge)));
  }

  private static <V, E> GraphInstance<List<Set<V>>> fair(
      Numbering<V, E> numbering, Goal goal, int agents, Function<E, Node.Builder> weights) {
    Node.Builder keys = Node.object().put("goal", goal).put("agents", agents);
    return new GraphInstance<>(
        numbering.instance(new Fair(), keys, numbering::name, weights),
        allocation -> allocation.bundles().stream().map(numbering::vertices).toList());
  }
}
