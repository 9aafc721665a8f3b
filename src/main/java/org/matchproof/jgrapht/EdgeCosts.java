package org.matchproof.jgrapht;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.matchproof.core.Node;

/** What the edges of a robust matching may cost. */
public final class EdgeCosts<E> {
  private final Node keys;
  private final Function<E, Node.Builder> attributes;

  private EdgeCosts(Node.Builder keys, Function<E, Node.Builder> attributes) {
    this.keys = keys.build();
    this.attributes = attributes;
  }

  /** Each edge costs anything from its low to its high cost. */
  public static <E> EdgeCosts<E> intervals(ToDoubleFunction<E> low, ToDoubleFunction<E> high) {
    return new EdgeCosts<>(
        Node.object().put("uncertainty", "interval"),
        edge ->
            Node.object()
                .put("low", Numbering.exact(low.applyAsDouble(edge)))
                .put("high", Numbering.exact(high.applyAsDouble(edge))));
  }

  /** At most so many edges cost more than their low cost. */
  public static <E> EdgeCosts<E> budgeted(
      ToDoubleFunction<E> low, ToDoubleFunction<E> high, int budget) {
    return new EdgeCosts<>(
        Node.object().put("uncertainty", "budgeted").put("budget", budget),
        intervals(low, high).attributes);
  }

  /** One of these scenarios sets all costs. */
  public static <E> EdgeCosts<E> discrete(List<ToDoubleFunction<E>> scenarios) {
    return new EdgeCosts<>(
        Node.object().put("uncertainty", "discrete"),
        edge -> Node.object().put("costs", Numbering.exact(scenarios, edge)));
  }

  Node.Builder keys() {
    return Node.object().putAll(keys);
  }

  Node.Builder of(E edge) {
    return attributes.apply(edge);
  }
}
